import { fieldPath } from '../fields.ts';
import { parseEntryId } from '../ids.ts';
import type { Rule } from './context.ts';

// A full ENTRY ID, or the short form "entry E3".
const CITATION = /(AR-\d{4}-\d\d-\d\d-V\d{1,9})-E(\d{1,9})\b|\b[Ee]ntry E(\d{1,9})\b(?! (?:of|in|from)\b)/g;

export const references: Rule = (context) => {
  const recordId = context.get('RECORD ID')?.value.text;
  if (context.fragment || !recordId) return;
  let numbers: Set<number | undefined> | undefined;
  for (const { field, group, value } of context.fields) {
    if (field.kind !== 'body' || !(value.text.includes('-E') || value.text.includes('y E'))) continue;
    for (const { 0: cited, 1: citedRecord, 2: long, 3: short, index } of value.text.matchAll(CITATION)) {
      numbers ??= new Set(context.inEntries('ENTRY ID').map((id) => parseEntryId(id.value.text)?.number));
      const number = Number(long ?? short);
      if ((citedRecord ?? recordId) !== recordId || numbers.has(number)) continue;
      const start = value.start + index;
      const target = { start, end: start + cited.length, path: fieldPath(field, group.index) };
      context.report(
        'BROKEN_REFERENCE',
        target,
        `${field.anchor} cites ${cited}, but this record has no entry E${number}.`,
      );
    }
  }
};
