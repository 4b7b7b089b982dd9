import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fixture } from '../../tests/e2e/support/app.js';
import { startSite } from '../../tests/e2e/support/site.js';
import { median } from './measure.js';
import { openProfile } from './profile.js';

const ROUNDS = 7;
const IDLE_MS = 3000;
/** Not the file that the page prepares its reader with, nor one from the same producer. */
const FILE = fixture('corpus/pdf/libreoffice-pdfa.pdf');

/** Runs in the page. Times from the next `event` until the selector matches, and that is painted. */
function startClock([event, selector]) {
  window.elapsed = new Promise((resolve) => {
    const onEvent = async () => {
      const start = performance.now();
      resolve((await window.whenPainted(() => document.querySelector(selector))) - start);
    };
    addEventListener(event, onEvent, { capture: true, once: true });
  });
}

async function timed(page, event, selector, act) {
  await page.evaluate(startClock, [event, selector]);
  await act();
  return page.evaluate(() => window.elapsed);
}

async function timeVisit(folder, url) {
  const app = await openProfile(folder, url);
  const { page } = app;
  await page.waitForTimeout(IDLE_MS);
  const check = () => timed(page, 'change', 'article', () => app.choose(FILE));
  const first = await check();
  await page.waitForTimeout(500);
  const drawing = await timed(page, 'click', '.picture[aria-busy=false]', () => app.button('Original pages').click());
  await app.button('Text as read').click();
  await app.button('Clear').click();
  const again = await check();
  await page.context().close();
  return { first, again, drawing };
}

export async function firstPdfRows() {
  const [site, folder, visits] = [await startSite(), mkdtempSync(join(tmpdir(), 'aurigent-bench-')), []];
  try {
    for (let round = 0; round < ROUNDS; round++) visits.push(await timeVisit(folder, site.url));
  } finally {
    site.close();
    rmSync(folder, { recursive: true });
  }
  const [first, again, drawing] = ['first', 'again', 'drawing'].map((key) => median(visits.map((visit) => visit[key])));
  return [
    { work: 'The first PDF on an idle page', beside: 'the same file again', ours: first, theirs: again, target: 2 },
    { work: 'Drawing its first page', beside: 'that first check', ours: drawing, theirs: first, target: 2 },
  ];
}
