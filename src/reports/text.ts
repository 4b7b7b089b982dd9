import { allFindings } from '../core/check/to-report.ts';
import type { FindingCode, Severity } from '../core/findings/registry.ts';
import type { DocumentReport, Finding, RecordReport, Report } from '../core/report.ts';
import { describeTally, outcomesOf, tally } from '../core/tally.ts';
import type { Verdict } from '../core/verdicts.ts';
import { count, placeOf } from '../core/wording.ts';
import { printable } from './escape.ts';

export interface TextOptions {
  /** Each document's text as read, by its position in the report. Without it, offending lines are not shown. */
  sources?: readonly (string | undefined)[];
  colour?: boolean;
}

/** Closing text and a divider's title may be the title of a record that is denied. */
const NEVER_QUOTED: readonly FindingCode[] = ['ACCESS_VIOLATION', 'CLOSING_TEXT', 'DIVIDER_TITLE'];
const EXCERPT_WIDTH = 100;
const BOLD = 1;
const DIM = 2;
const RED = 31;
const GREEN = 32;
const YELLOW = 33;
const CYAN = 36;
const COLOURS: Record<Severity | Verdict, number> = {
  error: RED,
  warning: YELLOW,
  info: CYAN,
  accepted: GREEN,
  superseded: YELLOW,
  fragment: CYAN,
  withheld: YELLOW,
  rejected: RED,
  denied: RED,
};

type Paint = (code: number, text: string) => string;

/** The offending line with a caret under the place, cut to fit a terminal. */
function excerpt({ line, column }: Finding, lines: readonly string[], paint: Paint): string[] {
  const text = line === null ? undefined : lines[line - 1];
  if (!text?.trim()) return [];
  const at = (column ?? 1) - 1;
  const from = at < EXCERPT_WIDTH - 20 ? 0 : at - EXCERPT_WIDTH / 2;
  const before = (from > 0 ? '…' : '') + printable(text.slice(from, at));
  const after = printable(text.slice(at, from + EXCERPT_WIDTH)) + (text.length > from + EXCERPT_WIDTH ? '…' : '');
  const gutter = String(line).padStart(8);
  return [
    `${paint(DIM, `${gutter} |`)} ${before}${after}`,
    `${paint(DIM, `${' '.repeat(gutter.length)} |`)} ${' '.repeat(before.length)}^`,
  ];
}

function describeFinding(finding: Finding, lines: readonly string[], paint: Paint): string[] {
  const place = placeOf(finding);
  const heading = `    ${paint(COLOURS[finding.severity], `${finding.severity} ${finding.code}`)}${place && paint(DIM, ` at ${place}`)}`;
  const quotesLine = !NEVER_QUOTED.includes(finding.code);
  return [heading, `      ${printable(finding.message)}`, ...(quotesLine ? excerpt(finding, lines, paint) : [])];
}

function describeRecord({ verdict, id, access_class, handled_as, extraction }: RecordReport, paint: Paint): string {
  const facts = [
    id ?? '(no RECORD ID)',
    access_class,
    handled_as && handled_as !== access_class && `(handled as ${handled_as})`,
    extraction && count(extraction.entry.length, 'entry', 'entries'),
  ];
  return `  ${paint(BOLD, paint(COLOURS[verdict], verdict))}  ${printable(facts.filter(Boolean).join('  '))}`;
}

function describeDocument(document: DocumentReport, source: string | undefined, paint: Paint): string {
  const lines = allFindings([document]).length > 0 ? (source?.split('\n') ?? []) : [];
  const describe = (findings: readonly Finding[]): string[] =>
    findings.flatMap((finding) => describeFinding(finding, lines, paint));
  return [
    `${paint(BOLD, printable(document.name))} ${paint(DIM, `(${document.pdfa ? `pdf, claims PDF/A-${document.pdfa}` : document.format})`)}`,
    ...describe(document.findings),
    ...document.records.flatMap((record) => [describeRecord(record, paint), ...describe(record.findings)]),
  ].join('\n');
}

function summaryOf({ documents }: Report): string {
  const findings = allFindings(documents);
  const total = (severity: Severity, name: string): string =>
    count(findings.filter((finding) => finding.severity === severity).length, name);
  const outcomes = describeTally(tally(outcomesOf(documents))) || 'nothing to check';
  return `${count(documents.length, 'file')}: ${outcomes}. ${total('error', 'error')}, ${total('warning', 'warning')}, ${total('info', 'note')}.`;
}

export function toText(report: Report, { sources = [], colour = false }: TextOptions = {}): string {
  const paint: Paint = (code, text) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const documents = report.documents.map((document, index) => describeDocument(document, sources[index], paint));
  return `${[report.notice, ...documents, summaryOf(report)].filter(Boolean).join('\n\n')}\n`;
}
