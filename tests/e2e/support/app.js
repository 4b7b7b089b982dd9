import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';
import { startSite } from './site.js';

export { expect };

export const SAMPLE = readFileSync(new URL('../../../src/ui/samples/record.txt', import.meta.url), 'utf8');

export const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export const fileOf = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

export const fixture = (path) => ({
  name: basename(path),
  mimeType: 'application/octet-stream',
  buffer: readFileSync(new URL(`../../../fixtures/${path}`, import.meta.url)),
});

/** The page as a user handles it. */
export class App {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole('textbox', { name: 'Record text' });
    this.status = page.getByRole('status');
    this.result = page.getByRole('region', { name: 'Result' });
    this.findings = page.getByRole('list', { name: 'Findings' }).getByRole('listitem');
    this.message = page.getByRole('region', { name: 'Messages' });
  }

  async open(url) {
    await this.page.goto(url);
    await expect(this.page.getByRole('navigation', { name: 'Views' })).toBeVisible();
    return this;
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  goTo(view) {
    return this.page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: view }).click();
  }

  async remember(isOn) {
    await this.goTo('Settings');
    await this.page.getByRole('switch', { name: 'Remember records' }).setChecked(isOn);
    await this.goTo('Validate');
  }

  choose(...files) {
    return this.page.getByLabel('Choose files').setInputFiles(files.flat());
  }

  /** Outside the editor, unless a target is given. */
  paste(text, { html, target = this.page.locator('body') } = {}) {
    return target.evaluate(
      (element, [text, html]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        if (html) clipboardData.setData('text/html', html);
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      },
      [text, html],
    );
  }

  drop(files, target = this.page.locator('body')) {
    return target.evaluate(
      (element, files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, base64] of files) dataTransfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
        element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      files.map(({ name, buffer }) => [name, buffer.toString('base64')]),
    );
  }

  /**
   * Selects with keys, as `replaceWord` does. A selection made by a script, such as `fill`'s, reaches the editor
   * a moment later, and is lost if the editor redraws in between.
   */
  async replaceText(text) {
    await this.editor.press('ControlOrMeta+A');
    await (text === '' ? this.page.keyboard.press('Delete') : this.page.keyboard.insertText(text));
  }

  async replaceWord(word, replacement) {
    const { keyboard } = this.page;
    const line = this.editor.locator('.cm-line', { hasText: word }).first();
    const column = (await line.textContent()).indexOf(word);
    await line.click();
    await keyboard.press('Home');
    for (let step = 0; step < column; step++) await keyboard.press('ArrowRight');
    for (let step = 0; step < word.length; step++) await keyboard.press('Shift+ArrowRight');
    await expect.poll(() => this.page.evaluate(() => getSelection().toString())).toBe(word);
    await keyboard.insertText(replacement);
  }

  /** The lines that the editor has drawn. */
  async text() {
    return (await this.page.locator('.cm-line').allTextContents()).join('\n');
  }

  async pick(menu, item) {
    await this.button(menu).first().click();
    await this.page.getByRole('list', { name: menu }).getByRole('button', { name: item }).click();
  }

  /** The file that an action downloads. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
  }

  /** Reads the system clipboard by pasting, which plain http allows. */
  async clipboard() {
    const box = await this.page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
    await box.focus();
    await this.page.keyboard.press('ControlOrMeta+V');
    return box.evaluate((element) => (element.remove(), element.value));
  }

  /** Only colours differ in the dark theme, so only they are checked again there. */
  async expectAccessible({ bothThemes = true } = {}) {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(axe.source);
    const themes = { light: {}, ...(bothThemes && { dark: { runOnly: ['color-contrast', 'link-in-text-block'] } }) };
    for (const [colorScheme, options] of Object.entries(themes)) {
      await this.page.emulateMedia({ colorScheme });
      const faults = await this.page.evaluate(async (options) => {
        const { violations } = await window.axe.run({ ...options, resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      }, options);
      expect(faults, colorScheme).toEqual([]);
    }
  }
}

/**
 * `app` is the built page, opened on plain http; `unopened` is for a test that opens it in its own way.
 * `test.use({ policy })` deploys it with another policy.
 */
export const test = base.extend({
  policy: [undefined, { option: true }],
  /** An idle page prepares a reader, which costs a second. Only the tests that are about that let it. */
  isEverIdle: [false, { option: true }],
  context: async ({ context, isEverIdle }, use) => {
    if (!isEverIdle) await context.addInitScript(() => (window.requestIdleCallback = () => {}));
    await use(context);
    await context.setOffline(false);
    context.removeAllListeners('request');
  },
  site: async ({ policy }, use) => {
    const site = Object.assign(await startSite(), { policy });
    await use(site);
    site.close();
  },
  unopened: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await use(new App(page));
    page.removeAllListeners();
    expect(errors).toEqual([]);
  },
  app: async ({ unopened, site }, use) => use(await unopened.open(site.url)),
});
