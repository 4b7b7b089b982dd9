import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mail, outlookFile, part } from '../../generator/mail-file.js';
import { idOfDay } from '../../generator/records.js';
import { idOf, record } from '../../support/ferry-records.js';
import { SAMPLE, fileOf, fixture } from '../support/app.js';
import { DIST } from '../support/site.js';
import { expect, test } from './ledger.js';

test('a colleague’s page comes with the ledger’s IDs, and takes records as they arrive', async ({
  app,
  page,
  site,
}, info) => {
  await app.add(record(1), record(2, { after: 1 }));
  await app.tab('Chain');
  writeFileSync(
    info.outputPath('ids.txt'),
    (await app.download(() => app.button('Export all known IDs').click())).text,
  );
  const command = [fileURLToPath(new URL('node/cli.js', DIST)), 'page', '--known', info.outputPath('ids.txt')];
  const deployed = execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e8 });
  site.edit = () => deployed;
  // Another origin has a ledger of its own.
  await app.open(site.url.replace('intranet.test', 'colleague.test'));

  const inWindows1252 = (day) =>
    Buffer.from(record(day, { after: day - 1 }).replace('in spring', 'for \x805'), 'latin1');
  await app.choose(
    fileOf('a.eml', mail(part('text/plain; charset=windows-1252', inWindows1252(3)))),
    fileOf('b.msg', outlookFile({ '1000001E': inWindows1252(4) })),
    fixture('signed/twice.pdf'),
  );
  await expect(app.status).toContainText(/3 accepted.*No break in the chain/s);
  await page.getByRole('button', { name: 'twice.pdf' }).click();
  await expect(app.findings.filter({ hasText: 'SIGNED' })).toHaveText([/RSA-desk.*matches/s, /P256-desk.*matches/s]);

  await app.tab('Chain');
  await expect(app.counts).toContainText('2 came with this page');
  await expect(app.link(2)).toContainText('came with this page');
  await app.tab('Search');
  await page.getByRole('searchbox').fill('€5');
  await expect(app.entries).toHaveCount(2);
  const { text } = await app.download(() => app.pick('Export the results', 'Index feed'));
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).id),
  ).toEqual([`${idOf(4)}-E1`, `${idOf(3)}-E1`]);
});

test('bare labels are offered at the finding, once or as a setting', async ({ app, page }) => {
  const bare = (day) => record(day).replace(/^EFFECT:\s/m, 'EFFECT\n');
  await app.choose(fileOf('a.txt', bare(1)));
  await app.button('Allow bare labels this time').click();
  await expect(app.findings).toHaveText([/BARE_LABELS/]);
  await expect(app.result).toContainText('Saved to the ledger');
  await app.paste(bare(2));
  await app.button('Always allow them').click();
  await expect(app.status).toContainText('accepted');
  await app.add(bare(3));
  await expect(app.status).toContainText(new RegExp(`accepted.*${idOf(3)}`, 's'));
  await app.tab('Review');
  await expect(page.getByRole('link', { name: /waiting/ })).toHaveCount(0);
  await app.goTo('Settings');
  await expect(page.getByRole('checkbox', { name: 'Allow bare labels' })).toBeChecked();
});

test('the whole chain shows breaks that lie beyond the first page, and lists what is missing', async ({
  app,
  page,
}) => {
  await app.add(record(2, { after: 1 }), record(5, { after: 4 }), SAMPLE.replace('VERSION: 1.0', 'VERSION: one'));
  await app.declare(...Array.from({ length: 60 }, (_, at) => idOfDay(10_000 + at)));
  await expect(app.link(5)).toHaveCount(0);
  await expect(
    page.getByRole('group', { name: 'The whole chain' }).getByRole('button', { name: /Go to.*break/ }),
  ).not.toHaveCount(0);
  for (const day of [5, 2, 5]) {
    await app.button('Next break').click();
    await expect(app.link(day)).toHaveAttribute('aria-current', 'true');
  }
  await app.button('Copy the missing IDs').click();
  await expect(app.message).toContainText('Copied');
  expect(await app.clipboard()).toBe(`${idOf(1)}\n${idOf(4)}\n`);

  await app.button('Next to look at').click();
  await page.locator('li[aria-current]').filter({ hasText: 'needs a look' }).getByRole('button').click();
  await app.button('Confirm this reading').click();
  await expect(app.main).toContainText('The reading was confirmed');
});
