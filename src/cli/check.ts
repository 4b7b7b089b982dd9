import type { CheckedDocument } from '../core/check/checked.ts';
import { toReport } from '../core/check/to-report.ts';
import { isFindingCode, type FindingCode } from '../core/findings/registry.ts';
import type { Report } from '../core/report.ts';
import { describeTally, outcomesOf, tally } from '../core/tally.ts';
import { failingFindings, knownFindings, type FailOn } from '../reports/gate.ts';
import { jsonPieces } from '../reports/json.ts';
import { describeKnown, toText, type TextOptions } from '../reports/text.ts';
import { BATCH_FLAGS, checkPaths, namesIn } from './batch.ts';
import { readKnownIds } from './id-lists.ts';
import { outputTo, writeOutput } from './output.ts';
import { EXIT, UsageError, oneOf, parse, warn } from './usage.ts';

const FLAGS = {
  ...BATCH_FLAGS,
  fragment: { type: 'boolean', default: false },
  sources: { type: 'boolean', default: false },
  known: { type: 'string', multiple: true },
  'fail-on': { type: 'string', multiple: true },
  baseline: { type: 'string' },
  quiet: { type: 'boolean', default: false },
  disable: { type: 'string', multiple: true },
} as const;

const FORMATS = ['text', 'json', 'csv', 'sarif', 'jsonl'] as const;
const LEVELS = ['error', 'warning', 'none'] as const;

/** Of several levels the last one holds, so that a script's own default can be overridden. */
function failOnIn(lists: readonly string[] | undefined, disable: readonly string[]): FailOn[] {
  const names = namesIn(lists) ?? ['ERROR'];
  const levelOf = (name: string): FailOn | undefined => LEVELS.find((level) => level === name.toLowerCase());
  const unknown = names.length === 0 ? '' : names.find((name) => !levelOf(name) && !isFindingCode(name));
  if (unknown !== undefined)
    throw new UsageError(
      `--fail-on takes error, warning or none, and finding codes, not “${unknown}”. See aurigent rules.`,
    );
  const disabled = names.find((name) => disable.includes(name));
  if (disabled) throw new UsageError(`--fail-on names ${disabled}, which --disable leaves out.`);
  const levelsOf = (list: string): FailOn[] => namesIn([list])?.flatMap((name) => levelOf(name) ?? []) ?? [];
  return [...(lists?.map(levelsOf).findLast(({ length }) => length > 0) ?? []), ...names.filter(isFindingCode)];
}

/** The feed has no place for findings, so what it lacks because of them is said on stderr. */
async function feedOf(report: Report, known: readonly string[]): Promise<string[]> {
  const { activeEntries, feedLineOf } = await import('../reports/feed.ts');
  const faulty = tally(outcomesOf(report.documents)).filter(
    ([outcome]) => outcome === 'rejected' || outcome === 'unreadable',
  );
  if (faulty.length > 0) warn(`Not in the feed: ${describeTally(faulty)}. --format text says why.`);
  return activeEntries(report, { known }).map(feedLineOf);
}

async function asData(
  format: Exclude<(typeof FORMATS)[number], 'text'>,
  report: Report,
  known: readonly string[],
): Promise<Iterable<string>> {
  if (format === 'json') return jsonPieces(report);
  if (format === 'jsonl') return feedOf(report, known);
  if (format === 'csv') return [(await import('../reports/csv.ts')).toCsv(report)];
  return [(await import('../reports/sarif.ts')).toSarif(report)];
}

const textsOf = (documents: readonly CheckedDocument[]): TextOptions['sources'] =>
  documents.map(({ source }) => source?.text);

export async function runCheck(args: string[]): Promise<number> {
  const { values, positionals } = parse({ args, options: FLAGS, allowPositionals: true });
  const { fragment, sources, quiet, output } = values;
  const format = oneOf('--format', values.format, FORMATS);
  const disable = (namesIn(values.disable) ?? []) as FindingCode[];
  const failOn = failOnIn(values['fail-on'], disable);
  if (sources && format !== 'json') warn('--sources adds to the JSON report only.');
  const baseline =
    values.baseline === undefined ? undefined : await (await import('./baseline.ts')).readBaseline(values.baseline);
  const known = await readKnownIds(values.known);
  const write = outputTo(output);

  const documents = await checkPaths(positionals, values, { fragment, sources, known, disable });
  const report = toReport(documents);
  const asText = (isShown: boolean): string => {
    const colour = isShown && process.stdout.isTTY && process.stdout.hasColors();
    return toText(report, { sources: textsOf(documents), colour, quiet, failOn, baseline });
  };
  write(format === 'text' ? [asText(output === undefined)] : await asData(format, report, known));
  // A job keeps the report in a file, and mails what it prints.
  if (quiet && output !== undefined) writeOutput([asText(true)]);
  else if (quiet && format !== 'text') process.stderr.write(asText(false));
  else if (baseline && format !== 'text') warn(describeKnown(knownFindings(report, baseline).size));
  return failingFindings(report, { failOn, baseline }).length > 0 ? EXIT.failed : EXIT.passed;
}
