import type { AccessClass } from '../access/classes.ts';
import { ACTIVE_SCHEMA } from '../check/schemas.ts';
import { parseRecords } from '../parse/assemble.ts';
import { slotOf, type Group } from '../parse/model.ts';
import { readValue, type Value } from '../parse/values.ts';
import { ENTRY_FIELDS, FIELD, RECORD_FIELDS, type AnchorName, type Field } from '../record/fields.ts';
import { parseEntryId } from '../record/ids.ts';
import { Locator } from '../text/locator.ts';
import { sourceFromText } from '../text/source.ts';

export interface DraftStart {
  id: string;
  date: string;
  precedingId: string | undefined;
  accessClass: AccessClass;
}

function write(fields: readonly Field[], values: Partial<Record<AnchorName, string>>, underscored = false): string {
  const line = ({ anchor, kind }: Field): string =>
    `${underscored ? anchor.replace(' ', '_') : anchor}:${kind === 'body' ? '\n' : ' '}${values[anchor] ?? `[Insert ${anchor.toLowerCase()}]`}`;
  return fields
    .filter(({ required }) => required)
    .map(line)
    .join('\n');
}

/** A record to fill in. It is a DRAFT, so that it cannot be indexed before its author says so. */
export function newDraft({ id, date, precedingId, accessClass }: DraftStart, uuid: () => string): string {
  const header = write(RECORD_FIELDS, {
    TYPE: 'AR',
    'RECORD ID': id,
    'PRECEDING RECORD': precedingId ?? 'NONE',
    'RECORD SIGNATURE': uuid(),
    VERSION: '1.0',
    STATUS: 'DRAFT',
    ISSUED: date,
    'RETENTION PERIOD': 'PERMANENT',
    'SCHEMA VERSION': ACTIVE_SCHEMA.version,
    'ACCESS CLASSIFICATION': accessClass,
  });
  return `${header}\n\n${write(ENTRY_FIELDS, { 'ENTRY ID': `${id}-E1`, 'INGESTION ID': uuid() })}\n`;
}

/** The text with one more entry to fill in, in the record at a line or else the last. Undefined without a RECORD ID. */
export function withNextEntry(
  written: string,
  uuid: () => string,
  line = Infinity,
): { text: string; line: number } | undefined {
  const source = sourceFromText(written);
  const { text } = source;
  const offset = new Locator(source).startOf(line);
  const record = [...parseRecords(source)].findLast(({ start }) => start <= offset);
  const valueOf = (group: Group, anchor: AnchorName): Value | undefined => {
    const slot = slotOf(group, FIELD[anchor]);
    return slot && readValue(source, slot);
  };
  const id = record && valueOf(record.header, 'RECORD ID')?.text;
  if (!record || !id) return undefined;

  const highest = record.entries.reduce(
    (most, entry) => Math.max(most, parseEntryId(valueOf(entry, 'ENTRY ID')?.text ?? '')?.number ?? 0),
    record.entries.length,
  );
  const underscored = slotOf(record.header, FIELD['RECORD ID'])?.underscored;
  const entry = write(ENTRY_FIELDS, { 'ENTRY ID': `${id}-E${highest + 1}`, 'INGESTION ID': uuid() }, underscored);
  const content = text.slice(0, record.contentEnd).trimEnd();
  const stated = valueOf(record.header, 'ENTRY COUNT');
  // A count that was already wrong may be the only sign of a lost entry, so it stays.
  const before =
    stated?.text === String(record.entries.length)
      ? `${content.slice(0, stated.start)}${record.entries.length + 1}${content.slice(stated.end)}`
      : content;
  return { text: `${before}\n\n${entry}${text.slice(content.length) || '\n'}`, line: before.split('\n').length + 2 };
}
