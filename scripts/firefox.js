// Usage: npm run test:firefox [-- URL]. Tries the main job, the original pages and the ledger in an installed Firefox.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { DIST, startSite } from '../tests/e2e/support/site.js';
import { onPath } from '../tests/support/browser.js';
import { FILES } from './trial-files.js';

const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox') ?? onPath('firefox-esr');
assert.ok(executablePath, 'Firefox was not found. Install it, or set FIREFOX_PATH.');

/** Runs in the page: whether the picture has dark pixels under the mark of the RECORD ID. */
function hasInk() {
  const [mark, canvas] = ['[data-path="record.id"][data-kind=value]', 'canvas'].map((one) =>
    document.querySelector(one),
  );
  if (!mark || !canvas?.width) return false;
  const [box, whole] = [mark, canvas].map((one) => one.getBoundingClientRect());
  const area = [box.x - whole.x, box.y - whole.y, box.width, box.height].map(
    (length) => (length * canvas.width) / whole.width,
  );
  return canvas
    .getContext('2d')
    .getImageData(...area)
    .data.some((level) => level < 150);
}

async function visit(userDataDir, url, work) {
  const extraPrefsFirefox = { 'network.dns.localDomains': 'intranet.test' };
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, userDataDir, extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    // Polled from here, because the page's policy forbids the eval that Puppeteer's own waiting uses.
    const see = async (words) => {
      for (let tries = 0; tries < 600; tries++) {
        if ((await page.evaluate(() => document.body.innerText)).toLowerCase().includes(words.toLowerCase())) return;
        await setTimeout(100);
      }
      assert.fail(`“${words}” did not appear at ${url}:\n${await page.evaluate(() => document.body.innerText)}`);
    };
    const press = async (name) => {
      await see(name);
      await page.evaluate(
        (name) => [...document.querySelectorAll('button, a')].find((each) => each.textContent.includes(name)).click(),
        name,
      );
    };
    await see('Choose a folder');
    const choose = async (files = FILES) => (await page.$('input[type=file]')).uploadFile(...files);
    const seeInk = async () => {
      for (let tries = 0; tries < 600 && !(await page.evaluate(hasInk)); tries++) await setTimeout(100);
      assert.ok(await page.evaluate(hasInk), `No page was drawn at ${url}`);
    };
    await work({ see, press, choose, seeInk });
    return await browser.version();
  } finally {
    await browser.close();
  }
}

const site = await startSite();
try {
  for (const url of process.argv[2] ? [process.argv[2]] : [site.url, new URL('index.html', DIST).href]) {
    const profile = mkdtempSync(join(tmpdir(), 'aurigent-firefox-'));
    await visit(profile, url, async ({ see, press, choose, seeInk }) => {
      await press('A record with faults');
      await see('3 errors');
      await press('Fix all');
      await see('No findings');
      await choose();
      await see('5 accepted');
      await see('5 saved to the ledger');
      await press('Original pages');
      await seeInk();
      await choose([fileURLToPath(new URL('../fixtures/signed/ecdsa-cades.pdf', import.meta.url))]);
      await see('matches the bytes');
      await seeInk();
      await press('Conformance');
      await see('48 of 48');
    });
    const version = await visit(profile, url, async ({ see, press, choose }) => {
      await choose();
      await see('5 already in the ledger');
      await press('Ledger');
      await see('AR-2025-10-07-V1');
      await press('Audit');
      await press('Verify');
      await see('intact');
    });
    rmSync(profile, { recursive: true });
    console.log(`${version} at ${url}: passed`);
  }
} finally {
  site.close();
}
