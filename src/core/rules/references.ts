import { nearMissAt } from '../parse/near-miss.ts';
import { anchorAt } from '../record/anchors.ts';
import { FIELD, fieldPath } from '../record/fields.ts';
import { parseEntryId } from '../record/ids.ts';
import { lineEndAt } from '../text/locator.ts';
import type { RuleFunction, RuleContext } from './context.ts';

// A full ENTRY ID, or the short form "entry E3".
const CITATION = /(AR-\d{4}-\d\d-\d\d-V\d{1,9})-E(\d{1,9})\b|\b[Ee]ntry E(\d{1,9})\b(?! (?:of|in|from)\b)/g;
const LONGEST_LEAD = 40;

/** Such a line has a finding of its own, and cites nothing. */
function isMistypedEntryId(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LONGEST_LEAD), offset);
  const lineStart = offset - before.length + before.lastIndexOf('\n') + 1;
  if (text[lineStart - 1] !== '\n' || nearMissAt(text, lineStart)?.field !== FIELD['ENTRY ID']) return false;
  return anchorAt(text, lineEndAt(text, offset) + 1)?.field === FIELD['INGESTION ID'];
}

/** An ENTRY ID that is missing, or of another form, has its own finding. Its entry counts by position. */
function entryNumbers(context: RuleContext): Set<number> {
  const written = new Map(context.inEntries('ENTRY ID').map(({ group, value }) => [group, parseEntryId(value.text)]));
  return new Set(context.record.entries.map((entry) => written.get(entry)?.number ?? entry.index + 1));
}

export const references: RuleFunction = (context) => {
  const recordId = context.get('RECORD ID')?.value.text;
  if (context.fragment || !recordId) return;
  let numbers: Set<number> | undefined;
  for (const { field, group, value } of context.fields) {
    if (field.kind !== 'body' || !(value.text.includes('-E') || value.text.includes('y E'))) continue;
    for (const { 0: cited, 1: citedRecord, 2: long, 3: short, index } of value.text.matchAll(CITATION)) {
      numbers ??= entryNumbers(context);
      const number = Number(long ?? short);
      if ((citedRecord ?? recordId) !== recordId || numbers.has(number)) continue;
      const start = value.start + index;
      if (isMistypedEntryId(context.text, start)) continue;
      const target = { start, end: start + cited.length, path: fieldPath(field, group.index) };
      context.report(
        'BROKEN_REFERENCE',
        target,
        `${field.anchor} cites ${cited}, but this record has no entry E${number}.`,
      );
    }
  }
};
