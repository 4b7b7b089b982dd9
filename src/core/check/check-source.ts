import { isAuthorized, type Classes } from '../access/classes.ts';
import { classify, classifyWithoutRecord, outerMarksOf, type OuterMarks } from '../access/classify.ts';
import { shownSource } from '../access/conceal.ts';
import { partlyShown } from '../access/pictures.ts';
import { withoutWhitespace } from '../chain/compare.ts';
import { createFinding, toFinding } from '../findings/finding.ts';
import { LIMITS } from '../limits.ts';
import { Marker } from '../pages/marker.ts';
import { cutAtNearMisses, findAbsences } from '../parse/absences.ts';
import { parseRecords } from '../parse/assemble.ts';
import type { Span } from '../parse/scan.ts';
import { fieldPath } from '../record/fields.ts';
import { RuleContext } from '../rules/context.ts';
import { Locator } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { count } from '../wording.ts';
import { checkRecord } from './check-record.ts';
import type { CheckedDocument, CheckedRecord } from './checked.ts';
import { noRecord } from './no-record.ts';
import { sourcesOf } from './sources.ts';

export interface SourceOptions {
  authorize: Classes;
  fragment: boolean;
  /** DEFINITION, STRUCTURE and EFFECT need no colon where they stand alone on a line. */
  bareLabels?: boolean;
  /** Also note what an editor and a ledger need beyond the report. */
  detail?: boolean;
  /** Note where each value stands. */
  sources?: boolean;
  /** The classes of the document that the text was taken from, where the text does not show them. */
  inherited?: Classes;
}

export type CheckedSource = Pick<CheckedDocument, 'findings' | 'records' | 'source' | 'unrecognized'>;

function withoutRecord(source: Source, locator: Locator, outer: OuterMarks, authorize: Classes): CheckedSource {
  const finding = noRecord(source, locator);
  // The finding has a line only where labels were made out.
  const classes = classifyWithoutRecord(source.text, finding.line !== null, outer);
  const isDenied = !isAuthorized(classes, authorize);
  return {
    findings: [isDenied ? toFinding(finding) : finding],
    records: [],
    source: shownSource(source, locator, isDenied ? [{ start: 0, end: source.text.length }] : [], outer),
    unrecognized: { classes, isDenied },
  };
}

export function* contextsOf(
  source: Source,
  locator: Locator,
  fragment: boolean,
  bareLabels = false,
): Generator<RuleContext, undefined> {
  for (const record of parseRecords(source, bareLabels)) {
    const absences = findAbsences(source.text, record);
    if (!fragment) cutAtNearMisses(record, absences);
    yield new RuleContext(source, locator, record, absences, fragment);
  }
}

function addDetail(record: CheckedRecord, { fields, locator }: RuleContext): void {
  record.fieldLines = Object.fromEntries(
    fields.map(({ field, group, slot }) => [fieldPath(field, group.index), locator.lineOf(slot.start)]),
  );
  if (!record.extraction)
    record.wording = withoutWhitespace(fields.map(({ field, value }) => `${field.anchor}:${value.text}`).join());
}

/** Parses and checks every record of a source on its own. What lies between records is `reconcile`'s job. */
export function checkSource(unsorted: Source, options: SourceOptions): CheckedSource {
  const source = { ...unsorted, findings: unsorted.findings.toSorted((a, b) => (a.offset ?? -1) - (b.offset ?? -1)) };
  const locator = new Locator(source);
  const records: CheckedRecord[] = [];
  const [denied, concealed]: [Span[], Span[]] = [[], []];
  const marker = options.detail && source.printed.length > 0 ? new Marker(source, locator) : undefined;
  const outer = outerMarksOf(source, options.inherited);
  const contexts = contextsOf(source, locator, options.fragment, options.bareLabels);
  let previous: RuleContext | undefined;
  for (let context = contexts.next().value; context;) {
    if (records.length === LIMITS.recordsPerFile) {
      const message = `The file holds more than ${count(LIMITS.recordsPerFile, 'record')}. Split it into smaller files.`;
      return { findings: [createFinding('LIMIT_EXCEEDED', message)], records: [], source: null };
    }
    const next = contexts.next().value;
    const checked = checkRecord(context, classify(context, { previous, next }, outer), options.authorize);
    if (checked.verdict === 'denied') {
      denied.push({ start: context.record.start, end: context.record.end });
      // What stands between two records may be the second one's title.
      concealed.push({ start: previous?.record.contentEnd ?? 0, end: context.record.end });
    } else {
      if (options.detail) addDetail(checked, context);
      if (options.sources && checked.extraction) checked.sources = sourcesOf(context);
      marker?.addRecord(context, records.length);
    }
    records.push(checked);
    [previous, context] = [context, next];
  }
  if (records.length === 0) return withoutRecord(source, locator, outer, options.authorize);

  // A denied record's finding stands alone.
  const findings = (records.every(({ verdict }) => verdict === 'denied') ? [] : source.findings)
    .filter(({ offset }) => offset === undefined)
    .map(({ code, message, page }) => createFinding(code, message, { page }));
  const shown = shownSource(source, locator, concealed, outer);
  if (marker) shown.marks = marker.finish(concealed);
  if (denied.length > 0) shown.partlyShown = partlyShown(source, denied, concealed);
  return { findings, records, source: shown };
}
