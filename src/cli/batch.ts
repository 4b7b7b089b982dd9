// What the commands that read a batch of files have in common.
import { resolve } from 'node:path';
import { NewDenials } from '../core/access/denials.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { checkFiles, faultInOptions, type CheckOptions } from '../pipeline/check.ts';
import { AuditLog } from './audit-log.ts';
import { findFiles } from './files.ts';
import { readHouseStyle } from './house-style.ts';
import './no-inlining.ts';
import { progressOn } from './progress.ts';
import { readingApart } from './reading-apart.ts';
import { UsageError } from './usage.ts';

export const BATCH_FLAGS = {
  format: { type: 'string', default: 'text' },
  output: { type: 'string' },
  'bare-labels': { type: 'boolean', default: false },
  'house-style': { type: 'string' },
  authorize: { type: 'string', multiple: true },
  'audit-log': { type: 'string' },
} as const;

interface BatchValues {
  output?: string;
  baseline?: string;
  'bare-labels': boolean;
  'house-style'?: string;
  authorize?: string[];
  'audit-log'?: string;
}

export const namesIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.flatMap((list) => list.toUpperCase().split(/[\s,]+/)).filter(Boolean);

/** A report or a house style may lie in the folder that is checked. It is no document, and a record is never written over. */
function withoutOwnFiles(documents: CheckedDocument[], values: BatchValues): CheckedDocument[] {
  const own = [values.output, values.baseline, values['house-style']].map((path) => path && resolve(path));
  if (!own.some(Boolean)) return documents;
  if (documents.some(({ name, records }) => records.length > 0 && resolve(name) === own[0]))
    throw new UsageError(`${values.output} holds a record. Choose another file for --output.`);
  return documents.filter(({ name, records }) => records.length > 0 || !own.includes(resolve(name)));
}

export async function checkPaths(
  paths: readonly string[],
  values: BatchValues,
  more: CheckOptions & { detail?: boolean },
): Promise<CheckedDocument[]> {
  const options = {
    ...more,
    authorize: namesIn(values.authorize) as CheckOptions['authorize'],
    bareLabels: values['bare-labels'],
    houseStyle: await readHouseStyle(values['house-style']),
  };
  const fault = paths.length === 0 ? 'Name a file or folder, or - for standard input.' : faultInOptions(options);
  if (fault) throw new UsageError(fault);
  const files = await findFiles(paths);
  const auditLog = new AuditLog(values['audit-log']);
  const denials = new NewDenials();
  const reading = readingApart(files.length);
  const progress = progressOn(process.stderr);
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
  return withoutOwnFiles(documents, values);
}
