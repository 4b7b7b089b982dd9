import { interpret, readValue } from '../parse/values.ts';
import type { FragmentExtraction } from '../report.ts';
import type { RuleContext } from '../rules/context.ts';

type Properties = Record<string, unknown>;

/** The fields that a record has, under the specification's paths and in its order. */
export function extract({ record, fields }: Pick<RuleContext, 'record' | 'fields'>): FragmentExtraction {
  const header: Properties = {};
  const entries = record.entries.map((): { own: Properties; body: Properties } => ({ own: {}, body: {} }));
  for (const parsedField of fields) {
    const { field, group, value } = parsedField;
    const entry = group.index < 0 ? undefined : entries[group.index];
    const extracted = interpret(parsedField, value.text);
    if (extracted !== undefined)
      (entry ? (field.kind === 'body' ? entry.body : entry.own) : header)[field.key] = extracted;
  }
  return { record: header, entry: entries.map(({ own, body }) => Object.assign(own, { body })) };
}

/** For comparing. An anchor that is given twice has both of its values, so that a conflict differs from a sound copy. */
export function extractWithRepeats({ record, fields, source }: RuleContext): FragmentExtraction {
  const joined = fields.map((one) => {
    const slots = one.group.slots.filter(({ field }) => field === one.field);
    const text = [...new Set(slots.map((slot) => readValue(source, slot).text))].join('\n');
    return { ...one, value: { ...one.value, text } };
  });
  return extract({ record, fields: joined });
}
