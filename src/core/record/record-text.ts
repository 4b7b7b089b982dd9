import { parseRecords } from '../parse/assemble.ts';
import { isRule, isSectionTitle } from '../parse/dividers.ts';
import { readValue } from '../parse/values.ts';
import type { FragmentExtraction } from '../report.ts';
import { sourceFromText } from '../text/source.ts';
import { anchorAt } from './anchors.ts';
import { asText, entryFields, headerFields, type ExtractedField } from './field-values.ts';

function writeField({ field, value }: ExtractedField): string {
  const text = asText(value);
  const [firstLine = ''] = text.split('\n', 1);
  // At the start of a line, such an opening would be read as an anchor or a divider.
  const mustFollowLabel =
    anchorAt(firstLine) !== undefined || isRule(firstLine.trim()) || isSectionTitle(firstLine.trim());
  if (text === '') return `${field.anchor}:`;
  return `${field.anchor}:${field.kind === 'body' && !mustFollowLabel ? '\n' : ' '}${text}`;
}

const writeFields = (fields: readonly ExtractedField[]): string => fields.map(writeField).join('\n');

const ordersOf = <T>(items: readonly T[]): T[][] =>
  items.length < 2
    ? [[...items]]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

function readsBack(bodies: readonly ExtractedField[]): boolean {
  const source = sourceFromText(`ENTRY ID:\n${writeFields(bodies)}`);
  const [record] = parseRecords(source);
  const slots = record?.entries[0]?.slots.slice(1) ?? [];
  return bodies.every(({ value }, index) => slots[index] && readValue(source, slots[index]).text === value);
}

/** Bodies that came out of order may quote each other's labels. Those stay text only in some orders. */
function inReadableOrder(fields: readonly ExtractedField[]): ExtractedField[] {
  const bodies = fields.filter(({ field }) => field.kind === 'body');
  const quotesLabel = bodies.some(({ value }) => /(?:STRUCTURE|EFFECT):/.test(asText(value)));
  const ordered = (quotesLabel && ordersOf(bodies).find(readsBack)) || bodies;
  return [...fields.filter(({ field }) => field.kind !== 'body'), ...ordered];
}

/** An extraction as canonical structured text, which reads back as the same record. */
export function toRecordText(extraction: FragmentExtraction): string {
  const groups = [headerFields(extraction), ...extraction.entry.map(entryFields).map(inReadableOrder)];
  return `${groups.map(writeFields).filter(Boolean).join('\n\n')}\n`;
}
