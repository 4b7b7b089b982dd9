import { ACCESS_CLASSES } from '../access/classes.ts';
import type { Part } from '../chain/compare.ts';
import { checkSource, contextsOf, type SourceOptions } from '../check/check-source.ts';
import { allFindings } from '../check/to-report.ts';
import type { FindingCode } from '../findings/registry.ts';
import { interpret } from '../parse/values.ts';
import { asText } from '../record/field-values.ts';
import { fieldPath } from '../record/fields.ts';
import { Locator } from '../text/locator.ts';
import { sourceFromText } from '../text/source.ts';
import { applyFixes } from './fixes.ts';

/** One fix can uncover the next, as when quoting hid a misspelt anchor. */
const MOST_ROUNDS = 10;

export function fixAll(original: string, options: SourceOptions, disabled: readonly FindingCode[] = []): string {
  let text = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const findings = allFindings([checkSource(sourceFromText(text), options)]);
    const fixes = findings.flatMap(({ code, fix }) => (fix && !disabled.includes(code) ? fix : []));
    if (fixes.length === 0) break;
    text = applyFixes(text, fixes);
  }
  return text;
}

/** What a record says in spite of its errors: every value that has none, once the safe fixes are made. */
export function soundValuesOf(text: string): Part[] {
  const options = { authorize: ACCESS_CLASSES, fragment: false };
  const source = sourceFromText(fixAll(text, options));
  const errors = allFindings([checkSource(source, options)]).filter(({ severity }) => severity === 'error');
  const faulty = new Set(errors.map(({ path }) => path));
  const [context] = contextsOf(source, new Locator(source), false);
  return (context?.fields ?? []).flatMap((parsed) => {
    const path = fieldPath(parsed.field, parsed.group.index);
    const value = interpret(parsed, parsed.value.text);
    return faulty.has(path) || value === undefined ? [] : { path, label: parsed.field.anchor, text: asText(value) };
  });
}
