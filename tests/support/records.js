import { readFileSync } from 'node:fs';
import { ACCESS_CLASSES } from '../../src/core/access/classes.ts';
import { declaredOnly } from '../../src/core/chain/known.ts';
import { reconcile } from '../../src/core/chain/reconcile.ts';
import { checkSource } from '../../src/core/check/check-source.ts';
import { allFindings } from '../../src/core/check/to-report.ts';
import { sourceFromText } from '../../src/core/text/source.ts';
import { seeded } from '../generator/random.js';
import { asPlainText, idOfDay, inventRecord } from '../generator/records.js';

/** A conforming EXECUTIVE record of two entries, and the first of its chain. */
export const SAMPLE = readFileSync(new URL('../../src/ui/samples/record.txt', import.meta.url), 'utf8');

/** The text with the first `from` replaced. It throws if there is none, so that no test passes on an unchanged text. */
export function swap(text, from, to) {
  if (typeof from === 'string' ? !text.includes(from) : !from.test(text)) throw new Error(`The text has no ${from}`);
  return text.replace(from, () => to);
}

/** The text with other values on the first lines of these anchors. Null removes the line. */
export const withValues = (values, text = SAMPLE) =>
  Object.entries(values).reduce(
    (changed, [anchor, value]) =>
      swap(changed, new RegExp(`^${anchor}:.*\n`, 'm'), value === null ? '' : `${anchor}: ${value}\n`),
    text,
  );

/** The text of the record issued on `day`, which follows that of day `follows`. */
export function recordOfDay(day, follows = null, options = {}) {
  const preceding = follows === null ? null : idOfDay(follows);
  return asPlainText(inventRecord(seeded(day), { day, preceding, entries: 2, accessClass: 'EXECUTIVE', ...options }));
}

/** Texts as one batch, with all that the core knows of them: fixes, and the source as it may be shown. */
export function checkTexts(texts, { authorize = ACCESS_CLASSES, fragment = false, known = [], disable = [] } = {}) {
  const documents = texts.map((text, index) => ({
    name: `${index}.txt`,
    format: 'text',
    sha256: null,
    pdfa: null,
    ...checkSource(sourceFromText(text), { authorize, fragment, detail: true }),
  }));
  return reconcile(documents, declaredOnly(known), { authorize, disable });
}

export const documentOf = (text, options) => checkTexts([text], options)[0];

export function recordOf(text, options) {
  const { records } = documentOf(text, options);
  if (records.length !== 1) throw new Error(`Expected one record, and found ${records.length}`);
  return records[0];
}

export const findingsOf = (text, options) => allFindings(checkTexts([text], options));

export const codesOf = ({ findings }) => findings.map(({ code }) => code);

export const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
