import { readFile } from 'node:fs/promises';
import type { CheckedDocument } from '../core/check/checked.ts';
import { allFindings, toReport } from '../core/check/to-report.ts';
import { checkFiles, faultInOptions, type CheckOptions } from '../pipeline/check.ts';
import { readIdList } from '../pipeline/documents.ts';
import { jsonPieces } from '../reports/json.ts';
import { toText } from '../reports/text.ts';
import { appendToLog, logDenials } from './audit-log.ts';
import { findFiles } from './files.ts';
import { readingOnThreads } from './threads.ts';
import { EXIT, UsageError, failedTo, oneOf, parse } from './usage.ts';

const FLAGS = {
  format: { type: 'string', default: 'text' },
  fragment: { type: 'boolean', default: false },
  sources: { type: 'boolean', default: false },
  known: { type: 'string', multiple: true },
  authorize: { type: 'string', multiple: true },
  'fail-on': { type: 'string', default: 'error' },
  disable: { type: 'string', multiple: true },
  'audit-log': { type: 'string' },
} as const;

const FORMATS = ['text', 'json', 'csv', 'sarif'] as const;
const FAILING = { error: ['error'], warning: ['error', 'warning'], none: [] as string[] };

const namesIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.flatMap((list) => list.toUpperCase().split(/[\s,]+/)).filter(Boolean);

async function render(
  format: (typeof FORMATS)[number],
  documents: readonly CheckedDocument[],
): Promise<Iterable<string>> {
  const report = toReport(documents);
  if (format === 'json') return jsonPieces(report);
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

  if (values.sources && format !== 'json') throw new UsageError('--sources goes with --format json.');

  const lists = await Promise.all((values.known ?? []).map((path) => readFile(path).catch(failedTo(`read ${path}`))));
  const files = await findFiles(positionals);
  // Nothing is read unless a denial could be logged.
  if (values['audit-log'] !== undefined) await appendToLog(values['audit-log'], '');

  const reading = readingOnThreads(files.length);
  const options = {
    ...(named as CheckOptions),
    fragment: values.fragment,
    sources: values.sources,
    known: lists.flatMap(readIdList),
  };
  const documents = await checkFiles(files, options, reading).finally(reading.close);
  await logDenials(documents, values['audit-log']);
  for (const piece of await render(format, documents)) process.stdout.write(piece);
  return allFindings(documents).some(({ severity }) => failing.includes(severity)) ? EXIT.failed : EXIT.passed;
}
