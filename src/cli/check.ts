import { NewDenials } from '../core/access/denials.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { allFindings, toReport } from '../core/check/to-report.ts';
import type { Report } from '../core/report.ts';
import { describeTally, outcomesOf, tally } from '../core/tally.ts';
import { checkFiles, faultInOptions, type CheckOptions } from '../pipeline/check.ts';
import { jsonPieces } from '../reports/json.ts';
import { toText } from '../reports/text.ts';
import { AuditLog } from './audit-log.ts';
import { findFiles } from './files.ts';
import { readHouseStyle } from './house-style.ts';
import { readKnownIds } from './id-lists.ts';
import { writeOutput } from './output.ts';
import { progressOn } from './progress.ts';
import { readingApart } from './reading-apart.ts';
import { EXIT, UsageError, oneOf, parse, warn } from './usage.ts';

const FLAGS = {
  format: { type: 'string', default: 'text' },
  fragment: { type: 'boolean', default: false },
  'bare-labels': { type: 'boolean', default: false },
  'house-style': { type: 'string' },
  sources: { type: 'boolean', default: false },
  known: { type: 'string', multiple: true },
  authorize: { type: 'string', multiple: true },
  'fail-on': { type: 'string', default: 'error' },
  disable: { type: 'string', multiple: true },
  'audit-log': { type: 'string' },
} as const;

const FORMATS = ['text', 'json', 'csv', 'sarif', 'jsonl'] as const;
const FAILING = { error: ['error'], warning: ['error', 'warning'], none: [] as string[] };

const namesIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.flatMap((list) => list.toUpperCase().split(/[\s,]+/)).filter(Boolean);

/** The feed has no place for findings, so what it lacks because of them is said on stderr. */
async function feedOf(report: Report): Promise<string[]> {
  const { activeEntries, feedLineOf } = await import('../reports/feed.ts');
  const faulty = tally(outcomesOf(report.documents)).filter(
    ([outcome]) => outcome === 'rejected' || outcome === 'unreadable',
  );
  if (faulty.length > 0) warn(`Not in the feed: ${describeTally(faulty)}. --format text says why.`);
  return activeEntries(report).map(feedLineOf);
}

async function render(
  format: (typeof FORMATS)[number],
  documents: readonly CheckedDocument[],
): Promise<Iterable<string>> {
  const report = toReport(documents);
  if (format === 'json') return jsonPieces(report);
  if (format === 'jsonl') return feedOf(report);
  if (format === 'csv') return [(await import('../reports/csv.ts')).toCsv(report)];
  if (format === 'sarif') return [(await import('../reports/sarif.ts')).toSarif(report)];
  const colour = process.stdout.isTTY && process.stdout.hasColors();
  return [toText(report, { sources: documents.map(({ source }) => source?.text), colour })];
}

export async function runCheck(args: string[]): Promise<number> {
  const { values, positionals } = parse({ args, options: FLAGS, allowPositionals: true });
  const format = oneOf('--format', values.format, FORMATS);
  const failing = FAILING[oneOf('--fail-on', values['fail-on'], ['error', 'warning', 'none'])];
  const named = { authorize: namesIn(values.authorize), disable: namesIn(values.disable) };
  const fault =
    positionals.length === 0 ? 'Name a file or folder to check, or - for standard input.' : faultInOptions(named);
  if (fault) throw new UsageError(fault);

  if (values.sources && format !== 'json') warn('--sources adds to the JSON report only.');

  const known = await readKnownIds(values.known);
  const houseStyle = await readHouseStyle(values['house-style']);
  const files = await findFiles(positionals);
  const auditLog = new AuditLog(values['audit-log']);
  const denials = new NewDenials();

  const reading = readingApart(files.length);
  const progress = progressOn(process.stderr);
  const { fragment, sources, 'bare-labels': bareLabels } = values;
  const options = { ...(named as CheckOptions), fragment, sources, bareLabels, known, houseStyle };
  const onChecked = (document: CheckedDocument, done: number, total: number): void => {
    auditLog.add(denials.in(document, done - 1));
    progress.show(done, total);
  };
  const documents = await checkFiles(files, options, { ...reading, onChecked }).finally(() => {
    reading.close();
    progress.end();
  });
  // Another copy of a record may have denied it since.
  auditLog.add(documents.flatMap((document, index) => denials.in(document, index)));
  writeOutput(await render(format, documents));
  return allFindings(documents).some(({ severity }) => failing.includes(severity)) ? EXIT.failed : EXIT.passed;
}
