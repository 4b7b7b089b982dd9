import type { RuleKind } from '../house-style/house-style.ts';
import type { Finding } from '../report.ts';
import type { Place } from '../text/locator.ts';
import { FINDINGS, type FindingCode } from './registry.ts';

/** The one safe repair of a fault. Whole lines are replaced, so it also fits text that was not yet normalized. */
export interface Fix {
  title: string;
  edits: { line: number; text: string }[];
}

/** A finding, with what an editor needs beyond the report. */
export interface EditorFinding extends Finding {
  /** How many characters to underline. Without it, the rest of the line. */
  length?: number;
  fix?: Fix;
  /** The option for bare labels would read its line as an anchor. */
  isBareLabel?: boolean;
  /** The rules of a house style that would settle it. Only with `detail`. */
  offers?: Partial<Record<RuleKind, string>>;
}

export function createFinding(
  code: FindingCode,
  message: string,
  at: Partial<Place> & { path?: string } = {},
): EditorFinding {
  const { path = null, line = null, column = null, page = null } = at;
  return { code, severity: FINDINGS[code].severity, message, path, line, column, page };
}

export const toFinding = ({ code, severity, message, path, line, column, page }: Finding): Finding => ({
  code,
  severity,
  message,
  path,
  line,
  column,
  page,
});

/** The finding in words that hold nothing of the record. */
export function withoutExcerpt(finding: Finding): Finding {
  if (finding.code === 'ACCESS_VIOLATION') return toFinding(finding);
  return {
    ...toFinding(finding),
    message: `${FINDINGS[finding.code].title}${finding.path ? ` (${finding.path})` : ''}.`,
  };
}

export const inReadingOrder = (a: Finding, b: Finding): number =>
  (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);

/** What follows a record's end may be the title of one that is denied. */
const NEVER_QUOTED: readonly FindingCode[] = [
  'ACCESS_VIOLATION',
  'CLOSING_TEXT',
  'DIVIDER_TITLE',
  'HOUSE_STYLE_APPLIED',
];

export const mayQuoteLine = ({ code }: Finding): boolean => !NEVER_QUOTED.includes(code);
