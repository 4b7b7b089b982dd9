import {
  FINDINGS,
  FINDING_CODES,
  FINDING_GROUPS,
  canDisable,
  type FindingCode,
  type FindingDefinition,
} from '../core/findings/registry.ts';

export interface Rule extends FindingDefinition {
  code: FindingCode;
  can_disable: boolean;
}

/** Every finding code, with its meaning. */
export const listRules = (): Rule[] =>
  FINDING_CODES.map((code) => ({ code, ...FINDINGS[code], can_disable: canDisable(code) }));

export function rulesAsText(): string {
  const width = Math.max(...FINDING_CODES.map(({ length }) => length));
  const row = (code: FindingCode): string =>
    `  ${code.padEnd(width)} ${canDisable(code) ? ' ' : '*'} ${FINDINGS[code].severity.padEnd(8)} ${FINDINGS[code].title}`;
  const groups = FINDING_GROUPS.map(({ title, codes }) => [title, ...codes.map(row)].join('\n'));
  return `${groups.join('\n\n')}\n\n* cannot be disabled. --format json adds explanations and examples.\n`;
}
