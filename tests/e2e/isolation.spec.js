import { readFileSync } from 'node:fs';
import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';
import { DIST } from './support/site.js';

const FORMATS = ['pdf/predefined-cmap.pdf', 'docx/runs.docx', 'html/site-chrome.html', 'rules/plain.txt'];

/** Has each reader run `misbehave` on a file named trap.txt. */
function withTrap(misbehave) {
  const trap = `addEventListener('message', ({ ports: [port] }) => port?.addEventListener('message', (event) => {
    if (event.data.file?.name === 'trap.txt') { event.stopImmediatePropagation(); ${misbehave} }
  }));`;
  return (html) => html.replace('<script type="text/plain" id="readers">', (tag) => tag + trap);
}

test('nothing is requested after the page has loaded, or runs into the Content-Security-Policy', async ({
  unopened: app,
  page,
  site,
}) => {
  const [requests, complaints] = [[], []];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await app.open(site.url);
  page.context().on('request', (request) => /^https?:/.test(request.url()) && requests.push(request.url()));
  const linking = `<html><link rel="stylesheet" href="${site.url}a.css"><img src="${site.url}a.png"><pre>${SAMPLE}</pre>`;
  await app.choose(...FORMATS.map((path) => fixture(`corpus/${path}`)), textFile('links.html', linking));
  await expect(app.status).toContainText('5 accepted');
  for (const view of ['Ledger', 'Settings', 'Conformance']) await app.goTo(view);
  await expect(page.getByText('behave as expected')).toBeVisible();
  expect([requests, complaints]).toEqual([[], []]);
  expect(site.requests).toEqual(['/tools/validator/']);
});

test('neither the page nor any worker can reach even its own server', async ({ app, page, site }) => {
  await test.step('a pasted text starts no file reader', async () => {
    await app.paste(SAMPLE);
    await expect(app.result).toContainText('Saved to the ledger');
    expect(page.workers()).toHaveLength(1);
  });
  await app.choose(fixture('corpus/pdf/reportlab.pdf'));
  await expect(app.button('Edit as text')).toBeVisible();
  const workers = page.workers();
  expect((await Promise.all(workers.map((worker) => worker.evaluate(() => self.name)))).sort()).toEqual([
    'reader',
    'session',
  ]);
  for (const place of [page, ...workers]) {
    const attempt = (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'blocked',
      );
    expect(await place.evaluate(attempt, `${site.url}leak`)).toBe('blocked');
  }
  expect(site.requests).toEqual(['/tools/validator/']);
});

test('the built file has no WASM, and its policy allows no eval', () => {
  const html = readFileSync(new URL('index.html', DIST), 'utf8');
  const [, policy] = /Content-Security-Policy" content="([^"]+)/.exec(html);
  expect(policy).toMatch(/script-src 'sha256-[^']+';/);
  expect(policy).toContain("connect-src 'none'");
  expect(html.match(/WebAssembly\.\w+\(/g)).toBeNull();
});

test('markup in a record or a file name shows as text', async ({ app, page }) => {
  const markup = '<img src=x onerror="document.title=1"><b>bold</b>';
  const text = SAMPLE.replace('YARD AUTOMATION', markup).replace('VERSION: 1.0', `VERSION: ${markup}`);
  await app.choose(textFile('<b>a.txt', text));
  await app.result.locator('summary', { hasText: 'fields' }).click();
  await expect(app.result.getByRole('definition').filter({ hasText: markup })).toHaveCount(2);
  await expect(app.findings.first()).toContainText('<img src=x');
  await expect(page.getByRole('heading', { name: '<b>a.txt' })).toBeVisible();
  await expect(page.locator('main').locator('img[src=x], b')).toHaveCount(0);
});

test('a file that kills its reader gets an error, and the next is checked', async ({ unopened: app, site }) => {
  site.edit = withTrap("throw new Error('dead');");
  await app.open(site.url);
  await app.choose(textFile('trap.txt', SAMPLE));
  await expect(app.findings).toHaveText([/VALIDATOR_FAILED.*stopped unexpectedly/s]);
  await app.choose(textFile('trap.txt', SAMPLE), textFile('next.txt', SAMPLE));
  await expect(app.status).toContainText('1 accepted, 1 unreadable');
});

test('a file that hangs its reader gets an error, and the next is checked', async ({ unopened: app, page, site }) => {
  site.edit = withTrap('for (;;);');
  await app.open(site.url);
  await expect.poll(() => page.workers().length).toBe(1);
  // Only the first file's minute is cut short.
  await page.workers()[0].evaluate(() => {
    const { setTimeout } = self;
    self.setTimeout = (run, delay) => {
      if (delay === 60_000) self.setTimeout = setTimeout;
      return setTimeout(run, delay === 60_000 ? 1500 : delay);
    };
  });
  await app.choose(textFile('trap.txt', SAMPLE), textFile('next.txt', SAMPLE));
  await expect(app.status).toContainText('1 accepted, 1 unreadable');
  await expect(app.findings).toHaveText([/LIMIT_EXCEEDED/]);
});

test('cancelling a batch keeps what was checked, and the page works on', async ({ unopened: app, page, site }) => {
  site.edit = withTrap('for (;;);');
  await app.open(site.url);
  await app.choose(textFile('first.txt', SAMPLE), textFile('trap.txt', SAMPLE), textFile('last.txt', SAMPLE));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('row', { name: /first\.txt/ })).toContainText('accepted');
  await app.button('Cancel').click();
  await expect(app.status).toContainText('Stopped after 1 of 3 files');
  await expect(app.status).not.toContainText('No break');
  await app.choose(fixture('corpus/pdf/reportlab.pdf'));
  await expect(app.status).toContainText('accepted');
});

test('a batch that something else interrupts says so', async ({ unopened: app, page, site }) => {
  site.edit = withTrap('for (;;);');
  await app.open(site.url);
  await app.choose(textFile('first.txt', SAMPLE), textFile('trap.txt', SAMPLE));
  await expect(page.getByRole('row', { name: /first\.txt/ })).toBeVisible();
  await app.drop([textFile('other.txt', SAMPLE)]);
  await expect(app.message).toContainText('stopped after 1 of 2 files');
  await expect(app.status).toContainText('accepted');
});
