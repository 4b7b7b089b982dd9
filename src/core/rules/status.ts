import { quote } from '../wording.ts';
import type { Rule } from './context.ts';

const CONSEQUENCES = new Map([
  ['DRAFT', 'STATUS is DRAFT. A draft is checked and retained, but not extracted until it is FINALIZED.'],
  ['SUPERSEDED', 'STATUS is SUPERSEDED. The record is retained, but is not part of the active set.'],
]);

export const status: Rule = (context) => {
  const present = context.get('STATUS');
  const value = present?.value.text.toUpperCase();
  if (!present || value === undefined || value === 'FINALIZED') return;
  const message =
    CONSEQUENCES.get(value) ??
    `STATUS ${quote(present.value.text)} is none of DRAFT, FINALIZED and SUPERSEDED, so the record is not extracted.`;
  context.report('STATUS_INELIGIBLE', context.atValue(present), message);
};

export const valueCase: Rule = (context) => {
  for (const present of [context.get('STATUS'), context.get('ACCESS CLASSIFICATION')]) {
    if (!present) continue;
    const { field, value } = present;
    const capitals = value.text.toUpperCase();
    const isUnknownStatus = field.anchor === 'STATUS' && capitals !== 'FINALIZED' && !CONSEQUENCES.has(capitals);
    if (capitals === value.text || isUnknownStatus) continue;
    const fix = { title: `Write ${capitals}`, edits: [context.edit(value, capitals)] };
    context.report(
      'VALUE_CASE',
      context.atValue(present),
      `${field.anchor} ${quote(value.text)} should be in capitals. It was read as ${capitals}.`,
      fix,
    );
  }
};
