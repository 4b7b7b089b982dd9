import { ENTRY_FIELDS, FIELD, RECORD_FIELDS, type Field } from '../record/fields.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import { groupsOf, slotOf, type Absence, type Group, type ParsedRecord } from './model.ts';
import { nearMissesIn, type NearMiss } from './near-miss.ts';

function missingFields(record: ParsedRecord, group: Group): Field[] {
  if (group !== record.header) return ENTRY_FIELDS.filter((field) => !slotOf(group, field));
  const missing = RECORD_FIELDS.filter((field) => field.required && !slotOf(group, field));
  // A record without entries has one fault, not eleven.
  return record.entries.length === 0 ? [...missing, FIELD['ENTRY ID']] : missing;
}

const slipCount = ({ slips }: NearMiss): number => slips.length + (slips.includes('spelling') ? 1 : 0);

/** Every required anchor that a record lacks, with whatever in its text could explain that. */
export function findAbsences(text: string, record: ParsedRecord): Absence[] {
  const absences: Absence[] = [];
  for (const group of groupsOf(record)) {
    const missing = missingFields(record, group);
    if (missing.length === 0) continue;
    const nearMisses = [...nearMissesIn(text, group)].sort((a, b) => slipCount(a) - slipCount(b));
    const hosts = group === record.header ? record.entries : [group];
    const literals = hosts.flatMap(({ slots }) => slots.flatMap((slot) => slot.literals ?? []));
    for (const field of missing) {
      absences.push({
        field,
        group,
        nearMisses: nearMisses.filter((miss) => miss.field === field),
        literal: literals.find((token) => token.field === field),
      });
    }
  }
  return absences;
}

/**
 * Ends each value, and each stretch of loose text, at the near miss inside it. What follows was meant as another
 * field, and the missing anchor's finding is the only one that this fault should give.
 */
export function cutAtNearMisses(record: ParsedRecord, absences: readonly Absence[]): void {
  const misses = absences.flatMap(({ nearMisses }) => nearMisses.slice(0, 1));
  if (misses.length === 0) return;
  const stretches = [...groupsOf(record).flatMap(({ slots }) => slots), ...record.orphans, ...record.gaps];
  const opening = (stretch: (typeof stretches)[number]): number =>
    ('divider' in stretch ? stretch.divider : stretch).start;
  stretches.sort((a, b) => opening(a) - opening(b));
  for (const miss of misses) {
    const stretch = stretches[lastAtOrBefore(stretches, miss.start, opening)];
    // In a body, only the next label would have ended it.
    const isProse = stretch && 'field' in stretch && stretch.field.kind === 'body' && miss.field.kind !== 'body';
    if (stretch && !isProse) stretch.end = Math.max(stretch.start, Math.min(stretch.end, miss.start));
  }
}
