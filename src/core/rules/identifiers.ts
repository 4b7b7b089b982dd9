import { interpret } from '../parse/values.ts';
import { dateOfId, isVersion, parseEntryId } from '../record/ids.ts';
import { count, quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';
import { isFilledIn } from './unfinished.ts';

export const recordIdAndVersion: RuleFunction = (context) => {
  const id = context.get('RECORD ID');
  const version = context.get('VERSION');
  if (isFilledIn(id) && dateOfId(id.value.text) === undefined) {
    context.report(
      'ID_FORMAT',
      context.atValue(id),
      `RECORD ID ${quote(id.value.text)} is not of the form AR-YYYY-MM-DD-Vn, with a real date.`,
    );
  }
  if (isFilledIn(version) && !isVersion(version.value.text)) {
    context.report(
      'VERSION_FORMAT',
      context.atValue(version),
      `VERSION ${quote(version.value.text)} should be two numbers and a point, such as 1.0.`,
    );
  }
};

export const entryIds: RuleFunction = (context) => {
  const recordId = context.get('RECORD ID')?.value.text ?? '';
  const used = new Set<number>();
  let previous = 0;
  for (const entry of context.record.entries) {
    const expected = ++previous;
    const id = context.get('ENTRY ID', entry);
    if (!isFilledIn(id)) continue;
    const parsed = parseEntryId(id.value.text);
    if (!parsed || (parsed.recordId !== recordId && dateOfId(parsed.recordId) === undefined)) {
      context.report(
        'ID_FORMAT',
        context.atValue(id),
        `ENTRY ID ${quote(id.value.text)} should be the RECORD ID followed by -E${expected}.`,
      );
      continue;
    }
    if (parsed.recordId !== recordId && dateOfId(recordId) !== undefined) {
      context.report(
        'ENTRY_ID_MISMATCH',
        context.atValue(id),
        `This ENTRY ID belongs to ${parsed.recordId}, but the record is ${recordId}.`,
      );
    }
    // After one mistyped number, the next is right if it matches its position.
    const follows = parsed.number === expected || parsed.number === entry.index + 1;
    if (!context.fragment && (!follows || used.has(parsed.number))) {
      const fault = used.has(parsed.number) ? `E${parsed.number} is used twice` : `This entry is E${parsed.number}`;
      context.report('ENTRY_NUMBERING', context.atValue(id), `${fault}, where E${expected} comes next.`);
    }
    used.add(parsed.number);
    previous = parsed.number;
  }
};

export const entryCount: RuleFunction = (context) => {
  const stated = context.get('ENTRY COUNT');
  if (!isFilledIn(stated)) return;
  const number = interpret(stated, stated.value.text);
  const { length } = context.record.entries;
  if (number === undefined) {
    context.report(
      'ENTRY_COUNT_MISMATCH',
      context.atValue(stated),
      `ENTRY COUNT ${quote(stated.value.text)} is not a whole number, so it was left out.`,
    );
  } else if (number !== length && length > 0 && !context.fragment) {
    context.report(
      'ENTRY_COUNT_MISMATCH',
      context.atValue(stated),
      `ENTRY COUNT says ${number}, but the record has ${count(length, 'entry', 'entries')}.`,
    );
  }
};
