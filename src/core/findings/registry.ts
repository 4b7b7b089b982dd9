import { CHAIN_FINDINGS } from './chain.ts';
import type { FindingDefinition } from './definition.ts';
import { DOCUMENT_FINDINGS } from './documents.ts';
import { SPECIFICATION_FINDINGS } from './specification.ts';
import { STRUCTURE_FINDINGS } from './structure.ts';
import { VALUE_FINDINGS } from './values.ts';

export { SEVERITIES, type FindingDefinition, type Severity } from './definition.ts';

const DEFINITIONS = {
  ...SPECIFICATION_FINDINGS,
  ...STRUCTURE_FINDINGS,
  ...VALUE_FINDINGS,
  ...CHAIN_FINDINGS,
  ...DOCUMENT_FINDINGS,
};

export type FindingCode = keyof typeof DEFINITIONS;

export const FINDINGS: Readonly<Record<FindingCode, FindingDefinition>> = DEFINITIONS;
export const FINDING_CODES = Object.keys(DEFINITIONS) as FindingCode[];

export const FINDING_GROUPS = [
  { title: 'The specification’s conditions', definitions: SPECIFICATION_FINDINGS },
  { title: 'Structure', definitions: STRUCTURE_FINDINGS },
  { title: 'Values', definitions: VALUE_FINDINGS },
  { title: 'Between records', definitions: CHAIN_FINDINGS },
  { title: 'Files', definitions: DOCUMENT_FINDINGS },
].map(({ title, definitions }) => ({ title, codes: Object.keys(definitions) as FindingCode[] }));

export const isFindingCode = (code: string): code is FindingCode => Object.hasOwn(FINDINGS, code);

/** Errors decide verdicts and the specification's conditions are mandatory; the rest are a matter of choice. */
export const canDisable = (code: FindingCode): boolean =>
  FINDINGS[code].severity !== 'error' && !(code in SPECIFICATION_FINDINGS);
