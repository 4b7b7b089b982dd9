import { BACKUP_V1, DATABASE_V1 } from '../../support/frozen-ledgers.js';
import { expect, openOnDatabase, test } from './ledger.js';

async function expectWhole(app) {
  await app.tab('Chain');
  await expect(app.counts).toHaveText(/7 accepted.*1 superseded.*131 declared.*2 breaks.*1 fork/s);
  await app.expectVerified();
  const { versions, declared, held, otherTrails } = JSON.parse(BACKUP_V1).ledger;
  const { text } = await app.backup('It stays on this system');
  expect(JSON.parse(text).ledger).toMatchObject({ versions, declared, held, otherTrails });
}

test('a database of format 1 opens whole', async ({ page, site }) => {
  await expectWhole(await openOnDatabase(page, site, DATABASE_V1));
});

test('a backup of format 1 restores whole', async ({ app }) => {
  await app.restore(BACKUP_V1);
  await expect(app.main).toContainText('Restored 8 records');
  await expectWhole(app);
});
