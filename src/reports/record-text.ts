import { anchorAt } from '../core/anchors.ts';
import { asText, entryFields, headerFields, type ExtractedField } from '../core/field-values.ts';
import { isRule, isSectionTitle } from '../core/parse/dividers.ts';
import type { FragmentExtraction } from '../core/report.ts';

function writeField({ field, value }: ExtractedField): string {
  const text = asText(value);
  const [firstLine = ''] = text.split('\n', 1);
  // At the start of a line, such an opening would be read as an anchor or a divider.
  const mustFollowLabel =
    anchorAt(firstLine) !== undefined || isRule(firstLine.trim()) || isSectionTitle(firstLine.trim());
  if (text === '') return `${field.anchor}:`;
  return `${field.anchor}:${field.kind === 'body' && !mustFollowLabel ? '\n' : ' '}${text}`;
}

/** An extraction as canonical structured text, which reads back as the same record. */
export function toRecordText(extraction: FragmentExtraction): string {
  const groups = [headerFields(extraction), ...extraction.entry.map(entryFields)].filter((fields) => fields.length > 0);
  return `${groups.map((fields) => fields.map(writeField).join('\n')).join('\n\n')}\n`;
}
