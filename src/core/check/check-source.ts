import { endLastBody } from '../parse/body-end.ts';
import { isAuthorized, type Classes } from '../access/classes.ts';
import { Classifier } from '../access/classify.ts';
import { concealed } from '../access/conceal.ts';
import { withoutWhitespace } from '../chain/compare.ts';
import { createFinding, toFinding } from '../findings/finding.ts';
import type { HouseStyle } from '../house-style/house-style.ts';
import { offersFor } from '../house-style/offers.ts';
import { joinChecks } from '../house-style/styled-check.ts';
import { styledLinesOf } from '../house-style/styled-lines.ts';
import { styledSource } from '../house-style/styled-source.ts';
import { LIMITS } from '../limits.ts';
import { Marker } from '../pages/marker.ts';
import { cutAtNearMisses, findAbsences } from '../parse/absences.ts';
import { parseRecords } from '../parse/assemble.ts';
import { fieldPath } from '../record/fields.ts';
import { RuleContext } from '../rules/context.ts';
import { Locator } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { count } from '../wording.ts';
import { checkRecord } from './check-record.ts';
import type { CheckedRecord, CheckedSource, ShownSource } from './checked.ts';
import { extractWithRepeats } from './extract.ts';
import { noRecord } from './no-record.ts';
import { sourcesOf } from './sources.ts';

export interface SourceOptions {
  authorize: Classes;
  fragment: boolean;
  /** DEFINITION, STRUCTURE and EFFECT need no colon where they stand alone on a line. */
  bareLabels?: boolean;
  houseStyle?: HouseStyle;
  /** Also note what an editor and a ledger need beyond the report. */
  detail?: boolean;
  /** Note where each value stands. */
  sources?: boolean;
}

function shownSource(source: Source, locator: Locator, { bannerClasses }: Classifier): ShownSource {
  return {
    text: source.text,
    pages: source.pages.map(({ offset, page }) => ({ line: locator.lineOf(offset), page })),
    dividers: [...source.dividers].map(([offset, kind]) => ({ line: locator.lineOf(offset), kind })),
    setAside: source.setAside.map(({ text, page, reason, offset, areas }) => {
      const line = offset === undefined ? null : locator.lineOf(offset);
      return { text, page, reason, line, hasNoBox: !areas?.length };
    }),
    hiddenAt: [...new Set(source.hidden.map(({ offset }) => locator.lineOf(offset)))],
    unreadPages: source.obstacle
      ? 'all'
      : source.findings.flatMap(({ code, page }) => (code === 'PAGE_WITHOUT_TEXT' && page ? page : [])),
    bannerClasses,
  };
}

function withoutRecord(source: Source, locator: Locator, classifier: Classifier, authorize: Classes): CheckedSource {
  const finding = noRecord(source, locator);
  // The finding has a line only where labels were made out.
  const classification = classifier.classifyWithoutRecord(finding.line !== null);
  const isDenied = !isAuthorized(classification.classes, authorize);
  return concealed({
    findings: [isDenied ? toFinding(finding) : finding],
    records: [],
    source: shownSource(source, locator, classifier),
    unrecognized: { ...classification, isDenied },
  });
}

export function* contextsOf(
  source: Source,
  locator: Locator,
  fragment: boolean,
  bareLabels = false,
): Generator<RuleContext, undefined> {
  for (const record of parseRecords(source, bareLabels)) {
    endLastBody(record, source);
    const absences = findAbsences(source.text, record);
    if (!fragment) cutAtNearMisses(record, absences);
    yield new RuleContext(source, locator, record, absences, fragment);
  }
}

function addDetail(record: CheckedRecord, context: RuleContext): void {
  const { fields, locator } = context;
  for (const finding of record.findings) {
    const offers = offersFor(context, finding);
    if (offers) finding.offers = offers;
  }
  const byPath = <Value>(at: (offset: number) => Value): Record<string, Value> =>
    Object.fromEntries(fields.map(({ field, group, slot }) => [fieldPath(field, group.index), at(slot.start)]));
  record.fieldLines = byPath((offset) => locator.lineOf(offset));
  if (context.source.pages.length > 0) record.fieldPages = byPath((offset) => locator.placeOf(offset).page);
  if (record.extraction) return;
  record.wording = withoutWhitespace(fields.map(({ field, value }) => `${field.anchor}:${value.text}`).join());
  record.unextracted = extractWithRepeats(context);
}

function checkAsItStands(unsorted: Source, options: SourceOptions): CheckedSource {
  const source = { ...unsorted, findings: unsorted.findings.toSorted((a, b) => (a.offset ?? -1) - (b.offset ?? -1)) };
  const locator = new Locator(source);
  const records: CheckedRecord[] = [];
  const marker = options.detail && source.printed.length > 0 ? new Marker(source, locator) : undefined;
  const classifier = new Classifier(source);
  const contexts = contextsOf(source, locator, options.fragment, options.bareLabels);
  let previous: RuleContext | undefined;
  for (let context = contexts.next().value; context;) {
    if (records.length === LIMITS.recordsPerFile) {
      const message = `The file holds more than ${count(LIMITS.recordsPerFile, 'record')}. Split it into smaller files.`;
      return { findings: [createFinding('LIMIT_EXCEEDED', message)], records: [], source: null };
    }
    const next = contexts.next().value;
    const checked = checkRecord(context, classifier.classify(context, previous, next), options.authorize);
    if (checked.verdict !== 'denied') {
      if (options.detail) addDetail(checked, context);
      if (options.sources && checked.extraction) checked.sources = sourcesOf(context);
      marker?.addRecord(context, records.length);
    }
    records.push(checked);
    previous = context;
    context = next;
  }
  if (records.length === 0) return withoutRecord(source, locator, classifier, options.authorize);

  const findings = source.findings
    .filter(({ offset }) => offset === undefined)
    .map(({ code, message, page }) => createFinding(code, message, { page }));
  return concealed({
    findings,
    records,
    source: { ...shownSource(source, locator, classifier), marks: marker?.finish() },
  });
}

/** Parses and checks every record of a source on its own. What lies between records is `reconcile`'s job. */
export function checkSource(source: Source, options: SourceOptions): CheckedSource {
  const { houseStyle, authorize } = options;
  const lines = houseStyle ? styledLinesOf(source, houseStyle) : [];
  if (lines.length === 0) return checkAsItStands(source, options);
  const styled = checkAsItStands(styledSource(source, lines), options);
  return joinChecks(checkAsItStands(source, options), styled, { lines, locator: new Locator(source), authorize });
}
