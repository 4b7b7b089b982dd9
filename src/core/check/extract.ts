import { interpret } from '../parse/values.ts';
import type { FragmentExtraction } from '../report.ts';
import type { RuleContext } from '../rules/context.ts';

type Properties = Record<string, unknown>;

/** The fields that a record has, under the specification's paths and in its order. */
export function extract({ record, fields }: RuleContext): FragmentExtraction {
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
