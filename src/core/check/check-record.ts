import { isAccessClass, isProtected, shownClass, shownId, strictest, type Classes } from '../access/classes.ts';
import type { Classification } from '../access/classify.ts';
import { reportDenial, reportMixedClassification } from '../access/findings.ts';
import { inReadingOrder, toFinding } from '../findings/finding.ts';
import { interpret } from '../parse/values.ts';
import { fieldPath } from '../record/fields.ts';
import { dateOfId, isCalendarDate, isVersion } from '../record/ids.ts';
import type { ParsedField, RuleContext } from '../rules/context.ts';
import { passesAsUuid, uuidFields } from '../rules/uuids.ts';
import type { Verdict } from '../verdicts.ts';
import { listOf, quote } from '../wording.ts';
import type { CheckedRecord, Links, PlacedValue } from './checked.ts';
import { ACTIVE_SCHEMA, SCHEMA_HANDLERS, handlerFor } from './schemas.ts';

function verdictOf(context: RuleContext): Verdict {
  if (context.findings.some(({ severity }) => severity === 'error')) return 'rejected';
  const status = context.get('STATUS')?.value.text.toUpperCase();
  if (status !== undefined && status !== 'FINALIZED' && status !== 'SUPERSEDED') return 'withheld';
  if (context.fragment) return 'fragment';
  return status === 'SUPERSEDED' ? 'superseded' : 'accepted';
}

function linksOf(context: RuleContext, asShown: (id: string) => string): Links {
  const placed = (parsedField: ParsedField, value = parsedField.value.text): PlacedValue => {
    const { line, column, page } = context.locator.placeOf(parsedField.value.start);
    return { value, path: fieldPath(parsedField.field, parsedField.group.index), line, column, page };
  };
  const id = context.get('RECORD ID');
  const preceding = context.get('PRECEDING RECORD');
  const issued = context.get('ISSUED')?.value.text;
  const allValid = !context.findings.some(({ code }) => code === 'UUID_VALIDATION_FAILED');
  return {
    id: id?.value.text ? placed(id, asShown(id.value.text)) : undefined,
    preceding:
      preceding && interpret(preceding, preceding.value.text) !== null
        ? placed(preceding, asShown(preceding.value.text))
        : undefined,
    date: dateOfId(id?.value.text ?? '') ?? (issued && isCalendarDate(issued) ? issued : undefined),
    version: [context.get('VERSION')?.value.text ?? ''].find(isVersion),
    uuids: uuidFields(context)
      .filter(({ value }) => allValid || passesAsUuid(value.text))
      .map((parsedField) => placed(parsedField, parsedField.value.text.toLowerCase())),
  };
}

type Result = Pick<CheckedRecord, 'verdict' | 'extraction' | 'links'>;

function applyRules(context: RuleContext, classification: Classification, asShown: (id: string) => string): Result {
  const version = context.get('SCHEMA VERSION');
  const handler = version ? context.allValues('SCHEMA VERSION').map(handlerFor).find(Boolean) : ACTIVE_SCHEMA;
  if (handler) {
    for (const rule of handler.rules) rule(context);
    reportMixedClassification(context, classification);
    const verdict = verdictOf(context);
    const extraction = verdict === 'rejected' || verdict === 'withheld' ? null : handler.extract(context);
    return { verdict, extraction, links: linksOf(context, asShown) };
  }
  if (version) {
    const supported = listOf(SCHEMA_HANDLERS.map((known) => known.version));
    const message = `SCHEMA VERSION ${quote(version.value.text)} has no handler here. Only ${supported} can be checked.`;
    context.report('SCHEMA_MISMATCH', context.atValue(version), message);
  }
  return { verdict: 'rejected', extraction: null, links: null };
}

/** Of a field that is given twice, the value that matters most: an unknown one, or else the strictest. */
function statedClass({ stated }: Classification): string | null {
  if (stated.length === 0) return null;
  const unknown = stated.find((value) => !isAccessClass(value));
  return unknown === undefined ? strictest(stated as Classes) : shownClass(unknown);
}

/** Gives one record its verdict. Access comes first, so that no rule sees a denied record. */
export function checkRecord(context: RuleContext, classification: Classification, authorize: Classes): CheckedRecord {
  const { classes, markedAs } = classification;
  const isDenied = reportDenial(context, classification, authorize);
  // IDs go into logs, reports and other records' findings, none of which is guarded.
  const asShown = isDenied || classes.some(isProtected) ? shownId : (id: string): string => id;
  const { verdict, extraction, links }: Result = isDenied
    ? { verdict: 'denied', extraction: null, links: null }
    : applyRules(context, classification, asShown);
  const { start, end, contentEnd } = context.record;
  // Lines that a house style has cut out before the next record are still this one's.
  const lastLine = end === context.text.length ? context.lineOf(end) : context.lineOf(end) - 1;
  const statuses = context.allValues('STATUS');
  return {
    id: asShown(context.get('RECORD ID')?.value.text ?? '') || null,
    accessClass: statedClass(classification),
    classes,
    markedAs,
    isDraft: statuses.length > 0 && statuses.every((status) => status.toUpperCase() === 'DRAFT'),
    classPlace: context.locator.placeOf(context.get('ACCESS CLASSIFICATION')?.value.start ?? start),
    verdict,
    findings: (isDenied ? context.findings.map(toFinding) : context.findings).sort(inReadingOrder),
    extraction,
    links,
    firstLine: start === 0 ? 1 : context.lineOf(start),
    lastLine,
    lastValueLine: context.lineOf(contentEnd === context.text.length ? contentEnd : contentEnd - 1),
    // `reconcile` decides these. Its copy of a record is slow to make and to read if it has to add them.
    isInChain: false,
    isOverruled: false,
    hasOwnClass: false,
  };
}
