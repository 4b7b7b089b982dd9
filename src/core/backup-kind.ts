export const BACKUP_KIND = 'aurigent-validator-backup';

/** A backup names its kind within this many bytes. */
export const BACKUP_HEAD_BYTES = 1_000;

const NAMES_KIND = new RegExp(`^\\W*\\{[^]*"format"\\s*:\\s*"${BACKUP_KIND}"`);

export const isBackup = (head: string): boolean => NAMES_KIND.test(head.replaceAll('\0', ''));
