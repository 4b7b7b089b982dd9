import { quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';

const CONSEQUENCES = new Map([
  ['DRAFT', 'STATUS is DRAFT. A draft is checked and retained, but not extracted until it is FINALIZED.'],
  ['SUPERSEDED', 'STATUS is SUPERSEDED. The record is retained, but is not part of the active set.'],
]);

export const status: RuleFunction = (context) => {
  const parsedField = context.get('STATUS');
  const value = parsedField?.value.text.toUpperCase();
  if (!parsedField || value === undefined || value === 'FINALIZED') return;
  const message =
    CONSEQUENCES.get(value) ??
    `STATUS ${quote(parsedField.value.text)} is none of DRAFT, FINALIZED and SUPERSEDED, so the record is not extracted.`;
  context.report('STATUS_INELIGIBLE', context.atValue(parsedField), message);
};

export const valueCase: RuleFunction = (context) => {
  for (const parsedField of [context.get('STATUS'), context.get('ACCESS CLASSIFICATION')]) {
    if (!parsedField) continue;
    const { field, value } = parsedField;
    const capitals = value.text.toUpperCase();
    const isUnknownStatus = field.anchor === 'STATUS' && capitals !== 'FINALIZED' && !CONSEQUENCES.has(capitals);
    if (capitals === value.text || isUnknownStatus) continue;
    const fix = { title: `Write ${capitals}`, edits: [context.edit(value, capitals)] };
    context.report(
      'VALUE_CASE',
      context.atValue(parsedField),
      `${field.anchor} ${quote(value.text)} should be in capitals. It was read as ${capitals}.`,
      fix,
    );
  }
};
