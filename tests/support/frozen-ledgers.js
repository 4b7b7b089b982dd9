import { readFileSync } from 'node:fs';

const frozen = (name) => readFileSync(new URL(`../../fixtures/ledger/${name}`, import.meta.url), 'utf8');

export const DATABASE_V1 = JSON.parse(frozen('database-v1.json'));
export const BACKUP_V1 = frozen('backup-v1.json');
export const LEAKY_DATABASE_V1 = JSON.parse(frozen('database-v1-leaky.json'));
export const LEAKY_BACKUP_V1 = frozen('backup-v1-leaky.json');
export const DATABASE_V2 = JSON.parse(frozen('database-v2.json'));
export const BACKUP_V2 = frozen('backup-v2.json');
export const DATABASE_V3 = JSON.parse(frozen('database-v3.json'));
export const BACKUP_V3 = frozen('backup-v3.json');
