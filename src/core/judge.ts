import { handlingClass, isAccessClass, strictest, type AccessClass } from './access.ts';
import type { CheckedRecord, Links, PlacedValue } from './checked.ts';
import { FIELD, fieldPath } from './fields.ts';
import { inReadingOrder, withoutExcerpt } from './findings/diagnostic.ts';
import { dateOfId, isCalendarDate } from './ids.ts';
import { interpret } from './parse/values.ts';
import type { Present, RuleContext } from './rules/context.ts';
import { passesAsUuid, uuidFields } from './rules/uuids.ts';
import { ACTIVE_SCHEMA, SCHEMA_HANDLERS, handlerFor } from './schemas.ts';
import type { Verdict } from './verdicts.ts';
import { listOf, quote } from './wording.ts';

interface Access {
  named: string[];
  /** The classification that this system may not read, if there is one. */
  refused: string | undefined;
  denied: boolean;
}

function assessAccess(context: RuleContext, authorize: readonly AccessClass[]): Access {
  const mayRead = (name: string): boolean => isAccessClass(name) && authorize.includes(name);
  const named = context.allValues('ACCESS CLASSIFICATION').map((value) => value.toUpperCase());
  if (named.length > 0) {
    const refused = named.find((name) => !mayRead(name));
    return { named, refused, denied: refused !== undefined };
  }
  // A slip in the anchor must not open a record that its classification would have closed.
  const absence = context.absences.find(({ field }) => field === FIELD['ACCESS CLASSIFICATION']);
  const nearlyNamed = absence?.nearMisses.map(({ value }) => value.toUpperCase()).filter(isAccessClass) ?? [];
  const presumed =
    nearlyNamed.length > 0 ? nearlyNamed : context.fragment && authorize.length > 0 ? [] : ['RESTRICTED'];
  const refused = presumed.find((name) => !mayRead(name));
  return { named, refused, denied: refused !== undefined && (context.fragment || authorize.length === 0) };
}

const PROTECTED_CLASS = /CLASSIFICATION:[\s>]{0,200}(RESTRICTED|INTERNAL)/g;
const TWO_RECORD_IDS = /RECORD.ID:.*?RECORD.ID:/s;

/** A record that quotes a protected one, as an e-mail reply does, would carry it past the export guard. */
function handlingOf({ text, record }: RuleContext, accessClass: string | null): AccessClass {
  if (accessClass !== 'EXECUTIVE') return handlingClass(accessClass);
  const whole = text.slice(record.start, record.end);
  const quoted = Array.from(whole.matchAll(PROTECTED_CLASS), ([, name = '']) => name);
  return quoted.length > 0 && TWO_RECORD_IDS.test(whole) ? handlingClass(strictest(quoted) ?? null) : accessClass;
}

function deny(context: RuleContext, refused: string): void {
  const present = context.get('ACCESS CLASSIFICATION');
  const start = context.fields[0]?.slot.start ?? context.record.start;
  const target = present ? context.atValue(present) : { start, end: start, path: 'record.access_class' };
  const reason = isAccessClass(refused)
    ? `This system is not authorized for ${refused} records`
    : `ACCESS CLASSIFICATION ${quote(refused)} is none of EXECUTIVE, RESTRICTED and INTERNAL`;
  context.report('ACCESS_VIOLATION', target, `${reason}, so the record was not read.`);
}

function verdictOf(context: RuleContext): Verdict {
  if (context.diagnostics.some(({ severity }) => severity === 'error')) return 'rejected';
  const status = context.get('STATUS')?.value.text.toUpperCase();
  if (status !== undefined && status !== 'FINALIZED' && status !== 'SUPERSEDED') return 'withheld';
  if (context.fragment) return 'fragment';
  return status === 'SUPERSEDED' ? 'superseded' : 'accepted';
}

function linksOf(context: RuleContext): Links {
  const placed = (present: Present, value = present.value.text): PlacedValue => {
    const { line, column, page } = context.locator.placeOf(present.value.start);
    return { value, path: fieldPath(present.field, present.group.index), line, column, page };
  };
  const [id, preceding, issued] = [
    context.get('RECORD ID'),
    context.get('PRECEDING RECORD'),
    context.get('ISSUED')?.value.text,
  ];
  const allValid = !context.diagnostics.some(({ code }) => code === 'UUID_VALIDATION_FAILED');
  return {
    id: id?.value.text ? placed(id) : undefined,
    preceding: preceding && interpret(preceding, preceding.value.text) !== null ? placed(preceding) : undefined,
    date: dateOfId(id?.value.text ?? '') ?? (issued && isCalendarDate(issued) ? issued : undefined),
    uuids: uuidFields(context)
      .filter(({ value }) => allValid || passesAsUuid(value.text))
      .map((present) => placed(present, present.value.text.toLowerCase())),
  };
}

type Outcome = Pick<CheckedRecord, 'verdict' | 'extraction' | 'links'>;

function examine(context: RuleContext): Outcome {
  const version = context.get('SCHEMA VERSION');
  const handler = version ? context.allValues('SCHEMA VERSION').map(handlerFor).find(Boolean) : ACTIVE_SCHEMA;
  if (handler) {
    for (const rule of handler.rules) rule(context);
    const verdict = verdictOf(context);
    const extraction = verdict === 'rejected' || verdict === 'withheld' ? null : handler.extract(context);
    return { verdict, extraction, links: linksOf(context) };
  }
  if (version) {
    const supported = listOf(SCHEMA_HANDLERS.map((known) => known.version));
    const message = `SCHEMA VERSION ${quote(version.value.text)} has no handler here. Only ${supported} can be checked.`;
    context.report('SCHEMA_MISMATCH', context.atValue(version), message);
  }
  return { verdict: 'rejected', extraction: null, links: null };
}

/** Gives one record its verdict. Access comes first, so that a denied record is not even examined. */
export function judge(context: RuleContext, authorize: readonly AccessClass[]): CheckedRecord {
  const { named, refused, denied } = assessAccess(context, authorize);
  if (denied) deny(context, refused ?? '');
  const { verdict, extraction, links }: Outcome = denied
    ? { verdict: 'denied', extraction: null, links: null }
    : examine(context);
  const concealed = refused !== undefined;
  const { start, end } = context.record;
  const accessClass = (named.length > 0 ? (refused ?? strictest(named)) : undefined) ?? null;
  return {
    id: context.get('RECORD ID')?.value.text || null,
    accessClass,
    handling: handlingOf(context, accessClass),
    concealed,
    verdict,
    findings: (concealed ? context.diagnostics.map(withoutExcerpt) : context.diagnostics).sort(inReadingOrder),
    extraction,
    links: concealed ? null : links,
    firstLine: context.lineOf(start),
    lastLine: context.lineOf(end === context.text.length ? end : end - 1),
  };
}
