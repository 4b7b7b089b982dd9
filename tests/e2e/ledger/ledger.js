import { idOf, record, rejected } from '../../support/ferry-records.js';
import { dumpDatabase, loadDatabase } from '../../support/raw-database.js';
import { App, expect, test as base, textFile } from '../support/app.js';

export { expect };

export const asFiles = (texts) => texts.flat().map((text, at) => textFile(`record-${at + 1}.txt`, text));

/** One of everything: a fork at day 6, a break at day 9, two versions of day 3, and three held records. */
export const ARCHIVE = [
  record(2, { after: 1, status: 'SUPERSEDED', word: 'plover' }),
  record(3, { after: 2 }),
  record(3, { after: 2, version: '1.1', entries: 2 }).replace('in spring', 'in autumn'),
  record(4, { after: 3, access: 'RESTRICTED', word: 'osprey', geography: 'CHILE' }),
  record(5, { after: 4, word: 'crane', subjectClass: 'PERMIT', functionalDomain: 'SENSING' }),
  record(6, { after: 4, access: 'INTERNAL', word: 'merlin' }),
  record(9, { after: 8, word: 'egret' }),
  record(9, { after: 8, word: 'stork' }),
  rejected(10, { after: 9, access: 'RESTRICTED', word: 'osprey' }),
  record(11, { after: 9, status: 'DRAFT', word: 'tern' }),
];

/** The page with its Ledger view, as a user handles it. */
export class Ledger extends App {
  constructor(page) {
    super(page);
    this.links = page.getByRole('list', { name: 'The chain, newest first' }).getByRole('listitem');
    this.counts = page.getByRole('list', { name: 'In the ledger' });
    this.entries = page.getByRole('list', { name: 'Entries' }).locator('> li');
    this.queue = page.getByRole('region', { name: 'Review queue' });
    this.events = page.getByRole('list', { name: 'Events' }).getByRole('listitem');
    this.dialog = page.getByRole('dialog');
    this.main = page.locator('.view');
  }

  async tab(name) {
    await this.goTo('Ledger');
    await this.page.getByRole('navigation', { name: 'Ledger' }).getByRole('link', { name }).click();
  }

  /** Pastes the texts, which starts no file reader, and so is much the quicker way to fill a ledger. */
  add(...texts) {
    return this.#store(() => this.paste(texts.flat().join('\n')));
  }

  addAsFiles(...texts) {
    return this.#store(() => this.drop(asFiles(texts)));
  }

  /** Waits for the page to say what became of the records. */
  async #store(deliver) {
    const note = this.page.getByText(/saved (to|as)|already in the|retained, not|put in the review queue/i);
    await note.evaluateAll((earlier) => earlier.forEach((element) => element.setAttribute('data-earlier', '')));
    await deliver();
    await expect(note.and(this.page.locator(':not([data-earlier])'))).toBeVisible();
  }

  async declare(...ids) {
    await this.tab('Chain');
    await this.page.getByLabel('IDs, one a line').fill(ids.join('\n'));
    await this.button('Declare').click();
    await expect(this.page.getByText(/IDs? declared\./)).toBeVisible();
  }

  async fill() {
    await this.add(ARCHIVE);
    await this.declare(idOf(1));
  }

  link(day) {
    return this.links.filter({ has: this.button(idOf(day)) });
  }

  async openRecord(day) {
    await this.tab('Chain');
    await this.link(day).getByRole('button').click();
    await expect(this.page.getByRole('heading', { name: idOf(day), level: 2 })).toBeFocused();
  }

  answer(name) {
    return this.dialog.getByRole('button', { name }).click();
  }

  async backup(answer) {
    await this.tab('Backup');
    return this.download(async () => {
      await this.button('Download a backup').click();
      if (answer) await this.answer(answer);
    });
  }

  async restore(text) {
    await this.tab('Backup');
    await this.page.getByLabel('Restore from a backup').setInputFiles(textFile('backup.json', text));
  }

  async expectVerified(words = 'The trail is intact') {
    await this.tab('Audit');
    await this.button('Verify').click();
    await expect(this.main).toContainText(words);
  }

  async switchAccess(name, isOn) {
    await this.goTo('Settings');
    await this.page.getByRole('checkbox', { name, exact: true }).setChecked(isOn);
  }

  dump() {
    return this.page.evaluate(dumpDatabase);
  }

  async anotherTab(url = this.page.url()) {
    return new Ledger(await this.page.context().newPage()).open(url);
  }
}

export const test = base.extend({ unopened: ({ unopened }, use) => use(new Ledger(unopened.page)) });

/** Opens the page in a browser that already has this database. */
export async function openOnDatabase(page, site, dump, beforeOpening) {
  const { edit } = site;
  site.edit = () => '<title>Blank</title>';
  await page.goto(site.url);
  await page.evaluate(loadDatabase, dump);
  await beforeOpening?.();
  site.edit = edit;
  return new Ledger(page).open(site.url);
}
