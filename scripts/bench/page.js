import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { textFile } from '../../tests/e2e/support/app.js';
import { startSite } from '../../tests/e2e/support/site.js';
import { seeded } from '../../tests/generator/random.js';
import { asPlainText, idOfDay, inventRecord } from '../../tests/generator/records.js';
import { chain, filesOf } from './inputs.js';
import { median } from './measure.js';
import { openProfile } from './profile.js';

const ROUNDS = 7;

async function timePaste([text, id]) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const [shown, start] = [window.whenStatusHas(`${id} · No findings`), performance.now()];
  document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  return (await shown) - start;
}

async function knownIdRows(folder, url) {
  const apps = [];
  for (const known of [100_000, 100]) {
    const app = await openProfile(folder, `${url}#/ledger`);
    const ids = Array.from({ length: known }, (_, day) => idOfDay(day));
    await app.page.getByLabel('Import a list').setInputFiles(textFile('ids.txt', ids.join('\n')));
    await app.page
      .getByText(`${known.toLocaleString('en-GB')} IDs`)
      .first()
      .waitFor();
    apps.push(Object.assign(app, { times: { editor: [], first: [], paste: [] } }));
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, times } of apps) {
      const pasting = (day) => {
        const record = inventRecord(seeded(day), { day, entries: 10, preceding: idOfDay(day - 1) });
        return page.evaluate(timePaste, [asPlainText(record), record.record.id]);
      };
      await page.goto('about:blank');
      await page.goto(url);
      const editor = await page.evaluate(() => window.editorShown);
      times.editor.push(editor);
      times.first.push(editor + (await pasting(1 + 2 * round)));
      await page.getByText('Saved to the ledger').waitFor();
      times.paste.push(await pasting(2 + 2 * round));
    }
  }
  for (const { page } of apps) await page.context().close();
  const [many, few] = apps.map(({ times }) => times);
  const compared = (key) => ({ beside: 'with 100', ours: median(many[key]), theirs: median(few[key]), target: 2 });
  return [
    { work: 'Navigation to a usable editor', ours: median(few.editor) },
    { work: 'Paste to verdict, 10 entries', ours: median(few.paste) },
    { work: 'A chain check with 100,000 known IDs', ...compared('paste') },
    { work: 'Opening the page, to a first verdict, with 100,000', ...compared('first') },
  ];
}

async function timeBatch(folder, url, paths, threads) {
  const app = await openProfile(folder, url, threads);
  await app.page.evaluate((words) => {
    window.longestTask = 0;
    const onChoose = async () => {
      const start = performance.now();
      // The first task counts from here. Before that, the browser itself was opening the files.
      const note = ({ startTime, duration }) =>
        (window.longestTask = Math.max(window.longestTask, startTime + duration - Math.max(startTime, start)));
      new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type: 'longtask' });
      window.finish((await window.whenStatusHas(words)) - start);
    };
    window.batchTime = new Promise((resolve) => (window.finish = resolve));
    addEventListener('change', onChoose, { capture: true, once: true });
  }, '1,000 files');
  await app.choose(paths);
  const result = await app.page.evaluate(async () => ({ time: await window.batchTime, longest: window.longestTask }));
  await app.page.context().close();
  return result;
}

async function batchRows(folder, url) {
  const kinds = [await filesOf('pdf'), await filesOf('docx'), await filesOf('html')];
  const texts = chain({ most: 250 }).map(({ content }) => ({ name: 'a.txt', content }));
  const paths = Array.from({ length: 1000 }, (_, index) => {
    const files = kinds[index % 4] ?? texts;
    const { name, content } = files[(index >> 2) % files.length];
    const path = join(folder, `${index}${extname(name)}`);
    writeFileSync(path, content);
    return path;
  });
  const [pool, single] = [[], []];
  for (let round = 0; round < 3; round++) {
    pool.push(await timeBatch(folder, url, paths));
    single.push(await timeBatch(folder, url, paths, 1));
  }
  const [ours, theirs] = [pool, single].map((runs) => median(runs.map(({ time }) => time)));
  const longest = median(pool.map((run) => run.longest));
  return [
    { work: '1,000 mixed files on a pool of workers', beside: 'one worker', ours, theirs, target: 1 / 1.5 },
    { work: 'Longest main-thread task then (only those over 50 ms show)', ours: longest, target: 50 },
  ];
}

export async function pageRows() {
  const [site, folder] = [await startSite(), mkdtempSync(join(tmpdir(), 'aurigent-bench-'))];
  try {
    return [...(await knownIdRows(folder, site.url)), ...(await batchRows(folder, site.url))];
  } finally {
    site.close();
    rmSync(folder, { recursive: true });
  }
}
