import { checkSource } from '../core/check/check-source.ts';
import type { Format } from '../core/verdicts.ts';
import { detectFormat } from '../readers/detect.ts';
import { READERS } from '../readers/index.ts';
import { mailKindOf } from '../readers/mail/kind.ts';
import { startDeadline } from '../readers/reader.ts';
import { digestOf, unreadable, type FileChecker, type FileBytes } from './documents.ts';

export const checkFile: FileChecker = async ({ name, bytes }, options) => {
  const digest = digestOf(bytes);
  let format: Format = 'unknown';
  try {
    if (mailKindOf(bytes)) return await (await import('./mail/check-mail.ts')).checkMail({ name, bytes }, options);
    format = detectFormat(name, bytes);
    const { source, pdfa = null } = await READERS[format](bytes, startDeadline());
    const checked = checkSource(source, options);
    return [{ name, format, sha256: await digest, pdfa, ...checked }];
  } catch (error) {
    return [unreadable(name, error, { format, sha256: await digest })];
  }
};

/** Whether reading the file takes a third-party parser, which could hang or run out of memory. */
export function needsIsolation({ name, bytes }: FileBytes): boolean {
  try {
    return mailKindOf(bytes) !== undefined || detectFormat(name, bytes) !== 'text';
  } catch {
    return false;
  }
}
