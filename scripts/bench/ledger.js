// A ledger of full records, in the built page.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSite } from '../../tests/e2e/support/site.js';
import { chain } from './inputs.js';
import { median } from './measure.js';
import { openProfile } from './profile.js';

const ROUNDS = 7;
const [RECORDS_A_FILE, ENTRIES] = [500, 8];
const WORDS = ['norway', 'robotics', 'deployment', 'fleet', 'chile', 'regulation', 'storage'];

/** Runs in the page: does something, and resolves when the search's answer is painted. */
async function timeSearch([word, opensTab]) {
  const start = performance.now();
  if (opensTab) {
    const isOpen = window.whenPainted(() => document.querySelector('form[role=search]'));
    location.hash = '#/ledger/search';
    await isOpen;
  }
  const count = () => document.querySelector('p.amount')?.textContent ?? '';
  const before = count();
  const answered = window.whenPainted(() => count().includes('among') && count() !== before);
  const box = Object.assign(document.querySelector('form[role=search] input'), { value: word });
  box.dispatchEvent(new Event('input', { bubbles: true }));
  return (await answered) - start;
}

/** Runs in the page: reads the rows that a search is of, and does nothing with them. */
async function timeBareRead() {
  const start = performance.now();
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await answer(indexedDB.open('aurigent-validator'));
  const stores = ['links', 'versions'];
  const transaction = database.transaction(stores);
  await Promise.all(stores.map((name) => answer(transaction.objectStore(name).getAll())));
  database.close();
  return performance.now() - start;
}

async function leaveSearch(app) {
  await app.goTo('Validate');
  await app.page.getByRole('search').waitFor({ state: 'detached' });
}

async function fill(app, folder, records) {
  const paths = [];
  for (let from = 0; from < records.length; from += RECORDS_A_FILE) {
    paths.push(join(folder, `${from}.txt`));
    writeFileSync(
      paths.at(-1),
      Buffer.concat(records.slice(from, from + RECORDS_A_FILE).map(({ content }) => content)),
    );
  }
  await app.choose(paths);
  await app.page.getByText(`${records.length} saved to the ledger`).waitFor();
  await app.button('Clear').click();
}

/** The resident memory of all the browser's processes, in MB. Linux only. */
function memoryOf(profile) {
  const processes = execFileSync('pgrep', ['-f', profile], { encoding: 'utf8' }).split('\n').filter(Boolean);
  const family = execFileSync('pgrep', ['-g', processes[0]], { encoding: 'utf8' }).split('\n').filter(Boolean);
  const kilobytes = (id) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1] ?? 0);
  return family.reduce((sum, id) => sum + kilobytes(id), 0) / 1024;
}

async function backupRow(app, url) {
  await app.page.goto('about:blank');
  await app.page.goto(`${url}#/ledger/backup`);
  await app.page.getByText('not been backed up').waitFor();
  await app.page.waitForTimeout(3000);
  const before = memoryOf(app.profile);
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, memoryOf(app.profile))), 100);
  const downloading = app.page.waitForEvent('download');
  await app.button('Download a backup').click();
  await app.button('It stays on this system').click();
  const size = statSync(await (await downloading).path()).size / 2 ** 20;
  clearInterval(sampler);
  return {
    work: 'Extra memory for a backup of 10,000 records',
    beside: 'its size',
    ours: peak - before,
    theirs: size,
    unit: 'MB',
    target: 4,
  };
}

export async function ledgerRows() {
  const [site, folder] = [await startSite(), mkdtempSync(join(tmpdir(), 'aurigent-bench-'))];
  const records = chain({ most: 10_000 + ROUNDS, entries: ENTRIES, sentences: 1 });
  const apps = [];
  try {
    for (const amount of [10_000, 1_000]) {
      apps.push(Object.assign(await openProfile(folder, site.url), { amount, first: [], bare: [] }));
      await fill(apps.at(-1), folder, records.slice(0, amount));
    }
    // A bare read of 1,000 records varies by half, so its median needs more rounds.
    for (const word of [...WORDS, ...WORDS, ...WORDS]) {
      for (const { page, first, bare } of apps) {
        const reopen = async () => {
          await page.goto('about:blank');
          await page.goto(site.url);
          await page.getByText('Latest record').waitFor();
        };
        await reopen();
        bare.push(await page.evaluate(timeBareRead));
        await reopen();
        first.push(await page.evaluate(timeSearch, [word, true]));
      }
    }
    const [large] = apps;
    const [afterAddition, repeated] = [[], []];
    for (const [round, word] of WORDS.entries()) {
      await leaveSearch(large);
      await large.paste(String(records[10_000 + round].content));
      await large.page.getByText('Saved to the ledger').waitFor();
      afterAddition.push(await large.page.evaluate(timeSearch, [word, true]));
      await leaveSearch(large);
      repeated.push(await large.page.evaluate(timeSearch, [word, true]));
    }
    return [
      ...apps.map(({ amount, first, bare }) => ({
        work: `First search of ${amount.toLocaleString('en-GB')} records`,
        beside: 'a bare read of their rows',
        ours: median(first),
        theirs: median(bare),
        target: 2,
      })),
      {
        work: 'A later search of 10,000',
        beside: 'that bare read',
        ours: median(repeated),
        theirs: median(large.bare),
        target: 1,
      },
      {
        work: 'A search of them after an addition',
        beside: 'that bare read',
        ours: median(afterAddition),
        theirs: median(large.bare),
        target: 1,
      },
      ...(process.platform === 'linux' ? [await backupRow(large, site.url)] : []),
    ];
  } finally {
    for (const { page } of apps) await page.context().close();
    site.close();
    rmSync(folder, { recursive: true });
  }
}
