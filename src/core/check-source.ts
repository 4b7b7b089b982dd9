import type { AccessClass } from './access.ts';
import { withoutWhitespace } from './chain/compare.ts';
import type { CheckedDocument, CheckedRecord } from './checked.ts';
import { namesRefusedClass, shownSource } from './conceal.ts';
import { fieldPath } from './fields.ts';
import { diagnostic } from './findings/diagnostic.ts';
import { judge } from './judge.ts';
import { LIMITS } from './limits.ts';
import { Locator } from './locator.ts';
import { noRecord } from './no-record.ts';
import { cutAtNearMisses, findAbsences } from './parse/absences.ts';
import { parseRecords } from './parse/assemble.ts';
import type { Span } from './parse/scan.ts';
import { RuleContext } from './rules/context.ts';
import type { Source } from './source.ts';
import { count } from './wording.ts';

export interface SourceOptions {
  authorize: readonly AccessClass[];
  fragment: boolean;
  /** Also note what an editor and a ledger need beyond the report. */
  detail?: boolean;
}

export type CheckedSource = Pick<CheckedDocument, 'findings' | 'records' | 'source'>;

function withoutRecord(source: Source, locator: Locator, { authorize }: SourceOptions): CheckedSource {
  const { fix, ...finding } = noRecord(source.text, locator);
  const concealed = namesRefusedClass(source.text, authorize) ? [{ start: 0, end: source.text.length }] : [];
  const mayFix = fix !== undefined && concealed.length === 0;
  return {
    findings: [mayFix ? { ...finding, fix } : finding],
    records: [],
    source: shownSource(source, locator, concealed),
  };
}

function addDetail(record: CheckedRecord, { fields, locator }: RuleContext): void {
  record.fieldLines = Object.fromEntries(
    fields.map(({ field, group, slot }) => [fieldPath(field, group.index), locator.lineOf(slot.start)]),
  );
  if (!record.extraction)
    record.wording = withoutWhitespace(fields.map(({ field, value }) => `${field.anchor}:${value.text}`).join());
}

/** Parses and judges every record of a source on its own. What lies between records is `reconcile`'s job. */
export function checkSource(unsorted: Source, options: SourceOptions): CheckedSource {
  const source = { ...unsorted, notices: unsorted.notices.toSorted((a, b) => (a.offset ?? -1) - (b.offset ?? -1)) };
  const locator = new Locator(source);
  const records: CheckedRecord[] = [];
  const concealed: Span[] = [];
  let previousContentEnd = 0;
  for (const record of parseRecords(source)) {
    if (records.length === LIMITS.recordsPerFile) {
      const message = `The file holds more than ${count(LIMITS.recordsPerFile, 'record')}. Split it into smaller files.`;
      return { findings: [diagnostic('LIMIT_EXCEEDED', message)], records: [], source: null };
    }
    const absences = findAbsences(source.text, record);
    if (!options.fragment) cutAtNearMisses(record, absences);
    const context = new RuleContext(source, locator, record, absences, options.fragment);
    const checked = judge(context, options.authorize);
    // What stands between two records may be the second one's title.
    if (checked.concealed) concealed.push({ start: previousContentEnd, end: record.end });
    else if (options.detail) addDetail(checked, context);
    records.push(checked);
    previousContentEnd = record.contentEnd;
  }
  if (records.length === 0) return withoutRecord(source, locator, options);

  // A denied record's finding stands alone.
  const notices = records.every(({ verdict }) => verdict === 'denied') ? [] : source.notices;
  const findings = notices
    .filter(({ offset }) => offset === undefined)
    .map(({ code, message, page }) => diagnostic(code, message, { page }));
  return { findings, records, source: shownSource(source, locator, concealed) };
}
