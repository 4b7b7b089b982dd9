import { opensClosingMatter, readsAsNotice } from '../../core/parse/closing-words.ts';
import { endsSentence } from '../../core/text/sentences.ts';
import { isProtected, type Classes } from '../../core/access/classes.ts';
import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
import { createFinding } from '../../core/findings/finding.ts';
import { allFields, asText } from '../../core/record/field-values.ts';
import { listOf } from '../../core/wording.ts';

const faultsIn = ({ records }: CheckedDocument): number =>
  records.reduce((sum, { findings }) => sum + findings.filter(({ severity }) => severity === 'error').length, 0);

const twinOf = (record: CheckedRecord, { records }: CheckedDocument): CheckedRecord | undefined =>
  records.find(({ id }) => id === record.id) ??
  (records.length === 1 && (record.id === null || records[0]?.id === null) ? records[0] : undefined);

const holdsAllOf = (one: CheckedDocument, other: CheckedDocument): boolean =>
  one.records.length >= other.records.length && other.records.every((record) => twinOf(record, one));

/** Of a mail's HTML and its plain text, the one that stands for both. Undefined if each has a record that the other lacks. */
export function betterOf(html: CheckedDocument, plain: CheckedDocument): CheckedDocument | undefined {
  const inOrder = faultsIn(plain) < faultsIn(html) ? [plain, html] : [html, plain];
  return inOrder.find((one) => holdsAllOf(one, one === html ? plain : html));
}

/** What the other part marks a record with. That must not be lost with that part. */
export const classesOfTwin = (record: CheckedRecord | undefined, other: CheckedDocument): Classes =>
  (record && twinOf(record, other)?.markedAs.filter(isProtected)) ?? [];

/** A mail program writes bullets, stars for bold, capitals for headings and the addresses of links and pictures into the plain text. */
const wordsOf = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[<([] ?(?:https?|mailto|cid|image):[^>)\]\n]{0,2000}[>)\]]|https?:\/\/\S+/g, '')
    .replace(/[\s*_•·>#|=^[\]\p{Pd}\p{Quotation_Mark}]+/gu, '');

const PARAGRAPH_BREAK = /\n\s*\n/;

/** Plain text has no markup to set a footer or the next heading apart, which then ends up in an entry's last body. */
function isSameButForTail(chosen: string, other: string, hasClosingText: boolean): boolean {
  const paragraphs = other.split(PARAGRAPH_BREAK);
  const kept = chosen.split(PARAGRAPH_BREAK).length;
  const next = paragraphs[kept] ?? '';
  return (
    (hasClosingText || readsAsNotice(next) || opensClosingMatter(next) || !endsSentence(next)) &&
    wordsOf(paragraphs.slice(0, kept).join(' ')) === wordsOf(chosen)
  );
}

/** Warns of each record whose values differ between the two parts. */
export function withDifferencesNoted(chosen: CheckedDocument, other: CheckedDocument): CheckedDocument {
  const records = chosen.records.map((record) => {
    const twin = twinOf(record, other)?.extraction;
    if (!record.extraction || !twin) return record;
    const own = allFields(record.extraction);
    const others = allFields(twin);
    const values = new Map(others.map(({ path, value }) => [path, asText(value)]));
    const closedPath = record.findings.some(({ code }) => code === 'CLOSING_TEXT') && own.at(-1)?.path;
    const differing = own.filter(({ field, path, value }) => {
      const twinValue = values.get(path);
      if (twinValue === undefined) return true;
      return (
        wordsOf(twinValue) !== wordsOf(asText(value)) &&
        !(field.anchor === 'EFFECT' && isSameButForTail(asText(value), twinValue, path === closedPath))
      );
    });
    if (differing.length === 0 && own.length === others.length) return record;
    const names = listOf([...new Set(differing.map(({ field }) => field.anchor))]) || 'the number of entries';
    const message = `The mail’s plain text and its HTML differ in ${names}. The ${chosen.format === 'html' ? 'HTML' : 'plain text'} was read.`;
    const path = differing[0]?.path;
    const at = { line: record.fieldLines?.[path ?? ''] ?? record.firstLine, column: 1, path };
    return { ...record, findings: [...record.findings, createFinding('LAYOUT_UNCERTAIN', message, at)] };
  });
  return { ...chosen, records };
}
