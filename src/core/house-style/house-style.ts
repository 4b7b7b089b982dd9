// What a user has said of the issuer's design. It is checked by hand, since plain text never waits for zod to load.
import { messageOf } from '../wording.ts';

/** Plain text, in which `#` stands for any number. Spacing and letter case are free. */
export interface HouseStyle {
  /** Whole lines that are never part of a record. */
  ignore?: readonly string[];
  /** A line that starts with one of these ends the body above it. */
  closing?: readonly string[];
}

export const RULE_KINDS = ['ignore', 'closing'] as const;

export type RuleKind = (typeof RULE_KINDS)[number];

export const LONGEST_RULE = 300;
export const MOST_RULES = 500;

function faultInRules(kind: RuleKind, rules: unknown): string | undefined {
  if (!Array.isArray(rules) || !rules.every((rule) => typeof rule === 'string'))
    return `“${kind}” takes an array of strings.`;
  if (rules.length > MOST_RULES) return `“${kind}” holds more than ${MOST_RULES} lines.`;
  const unfit = rules.findIndex((rule) => rule.trim() === '' || rule.length > LONGEST_RULE || /[\r\n]/.test(rule));
  return unfit < 0 ? undefined : `Item ${unfit + 1} of “${kind}” must be one line of 1 to ${LONGEST_RULE} characters.`;
}

/** What is wrong with a style that came from outside the type system, if anything is. */
export function faultInHouseStyle(style: unknown): string | undefined {
  if (typeof style !== 'object' || style === null || Array.isArray(style))
    return 'It must be an object with the lists “ignore” and “closing”.';
  for (const [key, rules] of Object.entries(style)) {
    // An export from the page has its classification marking there.
    if (key === 'notice' || rules === undefined) continue;
    const kind = RULE_KINDS.find((name) => name === key);
    const fault = kind ? faultInRules(kind, rules) : `“${key}” is not known. It may have “ignore” and “closing”.`;
    if (fault) return fault;
  }
  return undefined;
}

export function parseHouseStyle(json: string): { style: HouseStyle; fault?: string } {
  try {
    const parsed = JSON.parse(json) as HouseStyle;
    const fault = faultInHouseStyle(parsed);
    return fault ? { style: {}, fault } : { style: { ignore: parsed.ignore ?? [], closing: parsed.closing ?? [] } };
  } catch (error) {
    return { style: {}, fault: `It is not valid JSON: ${messageOf(error)}` };
  }
}

/** A line or a rule, as the two are compared. */
export const compacted = (text: string): string => text.normalize('NFC').toLowerCase().replace(/\s+/g, '');

const ANY_NUMBER = String.raw`\d+(?!\d)(?:[.,]\d+(?!\d)){0,3}`;

/** Gives the place of the first rule that a line meets, or -1. */
export function matcherOf(style: HouseStyle, kind: RuleKind): (line: string) => number {
  const patterns = (style[kind] ?? []).map((rule) => {
    const source = compacted(rule)
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/#+/g, () => `(?:#|${ANY_NUMBER})`);
    return new RegExp(`^${source}${kind === 'ignore' ? '$' : ''}`);
  });
  return (line) => {
    if (patterns.length === 0 || (kind === 'ignore' && line.length > LONGEST_RULE * 2)) return -1;
    const compact = compacted(line.slice(0, LONGEST_RULE * 2));
    return patterns.findIndex((pattern) => pattern.test(compact));
  };
}

const LONGEST_OPENING = 48;

/** The rule that a line gives. Its numbers are left open, since they change from page to page and from week to week. */
export function ruleFrom(line: string, kind: RuleKind): string {
  const rule = line.trim().replace(/\s+/g, ' ').replace(/\d+/g, '#');
  if (kind === 'ignore' || rule.length <= LONGEST_OPENING) return rule;
  const end = rule.lastIndexOf(' ', LONGEST_OPENING);
  return rule.slice(0, end > 0 ? end : LONGEST_OPENING);
}
