import { allFindings } from '../core/check/to-report.ts';
import { mayQuoteLine } from '../core/findings/finding.ts';
import type { Severity } from '../core/findings/registry.ts';
import type { DocumentReport, Finding, RecordReport, Report } from '../core/report.ts';
import { describeTally, outcomesOf, tally } from '../core/tally.ts';
import type { Verdict } from '../core/verdicts.ts';
import { count, placeOf } from '../core/wording.ts';
import { describeChain } from './chain-summary.ts';
import { printable } from './escape.ts';
import { failingFindings, knownFindings, type GateOptions } from './gate.ts';

export interface TextOptions extends GateOptions {
  /** Each document's text as read, by its position in the report. Without it, offending lines are not shown. */
  sources?: readonly (string | undefined)[];
  colour?: boolean;
  /** Only what needs attention, and a last line on the chain. */
  quiet?: boolean;
}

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

interface Look {
  paint: Paint;
  /** The findings that the baseline has too. */
  known: ReadonlySet<Finding>;
}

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

function describeFinding(finding: Finding, lines: readonly string[], { paint, known }: Look): string[] {
  const place = placeOf(finding);
  const heading = `    ${paint(COLOURS[finding.severity], `${finding.severity} ${finding.code}`)}${place && paint(DIM, ` at ${place}`)}`;
  const quotesLine = mayQuoteLine(finding);
  return [
    heading + (known.has(finding) ? paint(DIM, ' (in the baseline)') : ''),
    `      ${printable(finding.message)}`,
    ...(quotesLine ? excerpt(finding, lines, paint) : []),
  ];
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

function describeDocument(document: DocumentReport, source: string | undefined, look: Look): string {
  const { paint } = look;
  const lines = allFindings([document]).length > 0 ? (source?.split('\n') ?? []) : [];
  const describe = (findings: readonly Finding[]): string[] =>
    findings.flatMap((finding) => describeFinding(finding, lines, look));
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

export const describeKnown = (amount: number): string =>
  `${count(amount, 'finding is', 'findings are')} in the baseline.`;

/** A document with only what fails the run, and the other errors and warnings that are new. */
function needingAttention(document: DocumentReport, failing: ReadonlySet<Finding>, { known }: Look): DocumentReport {
  const pressing = (findings: readonly Finding[], verdict?: Verdict): Finding[] =>
    findings.filter((one) => {
      // A superseded record is retained, and so has its warning for ever.
      const isRoutine = one.severity === 'info' || (one.code === 'STATUS_INELIGIBLE' && verdict === 'superseded');
      return failing.has(one) || !(isRoutine || known.has(one));
    });
  const records = document.records.map((record) => ({
    ...record,
    findings: pressing(record.findings, record.verdict),
  }));
  return {
    ...document,
    findings: pressing(document.findings),
    records: records.filter(({ findings }) => findings.length > 0),
  };
}

export function toText(report: Report, options: TextOptions = {}): string {
  const { sources = [], colour = false, quiet = false, baseline } = options;
  const paint: Paint = (code, text) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const look = { paint, known: knownFindings(report, baseline) };
  const failing = new Set(quiet ? failingFindings(report, options) : []);
  const documents = report.documents.map((whole, index) => {
    const document = quiet ? needingAttention(whole, failing, look) : whole;
    return quiet && allFindings([document]).length === 0 ? '' : describeDocument(document, sources[index], look);
  });
  const summary = [summaryOf(report), baseline && describeKnown(look.known.size)].filter(Boolean).join(' ');
  const ending = quiet ? `${summary}\n${printable(describeChain(report))}` : summary;
  return `${[report.notice, ...documents, ending].filter(Boolean).join('\n\n')}\n`;
}
