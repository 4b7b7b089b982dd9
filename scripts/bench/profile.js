import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { App } from '../../tests/e2e/support/app.js';
import { findBrowser } from '../../tests/support/browser.js';

/** Runs in the page, before its own script. Times are taken there, so that the driver's delays are left out. */
function instrument(threads) {
  if (threads) Object.defineProperty(navigator, 'hardwareConcurrency', { value: threads });
  window.whenPainted = (isThere) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isThere()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, {
        childList: true,
        subtree: true,
        characterData: true,
        attributeFilter: ['aria-busy'],
      });
    });
  window.whenStatusHas = (words) =>
    window.whenPainted(() => document.querySelector('[role=status]').textContent.includes(words));
  window.editorShown = window.whenPainted(() => document.querySelector('.cm-content'));
}

/** A browser with a profile on disk, as users have. */
export async function openProfile(folder, url, threads) {
  const profile = mkdtempSync(join(folder, 'profile-'));
  const context = await chromium.launchPersistentContext(profile, {
    ...(await findBrowser()),
    args: ['--host-resolver-rules=MAP intranet.test 127.0.0.1'],
    viewport: { width: 1360, height: 860 },
  });
  context.setDefaultTimeout(600_000);
  await context.addInitScript(instrument, threads);
  return Object.assign(await new App(context.pages()[0]).open(url), { profile });
}
