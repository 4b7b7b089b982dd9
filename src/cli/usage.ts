import { parseArgs, type ParseArgsConfig } from 'node:util';
import { listOf, messageOf } from '../core/wording.ts';
import { printable } from '../reports/escape.ts';

export const EXIT = { passed: 0, failed: 1, usage: 2 } as const;

export const HELP = `Validates and extracts Aurigent Research records (schema v3.2).

Usage
  aurigent check <file | folder | -> ... [options]
  aurigent serve [--port N] [--host H]     serve the page, on 127.0.0.1 unless told otherwise
  aurigent page [--policy FILE] [--known FILE] [--house-style FILE]
                                           print the page for an intranet, with a policy and known IDs
  aurigent mcp [--root FOLDER] [--known FILE] [--audit-log FILE] [--bare-labels] [--house-style FILE]
                                           serve a folder's EXECUTIVE records to an assistant, on stdio
  aurigent rules [--format text|json]      list the finding codes
  aurigent schema                          print the report's JSON Schema
  aurigent --version

Options of check
  --format text|json|csv|sarif|jsonl
                                 the report on stdout (default: text); jsonl is the index feed
  --fragment                     check parts of records: missing anchors are not reported
  --bare-labels                  body labels that stand alone on a line need no colon
  --house-style FILE             lines of the issuer's design that are no part of a record
  --sources                      in the JSON report, give each value's line, page and boxes
  --known FILE                   RECORD IDs that count as known, one a line
  --authorize CLASS,...          of EXECUTIVE, RESTRICTED, INTERNAL (default: all three)
  --fail-on error|warning|none   what makes the exit code 1 (default: error)
  --disable CODE,...             warnings and notes to leave out; see aurigent rules
  --audit-log FILE               append a JSON line for each denied access

Exit codes
  0  nothing at or above --fail-on
  1  something is, unreadable files included
  2  bad usage, or a missing path
`;

export const warn = (message: string): void => console.error(`aurigent: ${printable(message)}`);

export class UsageError extends Error {}

export function parse<Config extends ParseArgsConfig>(config: Config): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}. See aurigent --help.`);
  }
}

export function oneOf<const Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((one) => one === value);
  if (!choice) throw new UsageError(`${flag} takes ${listOf(choices, 'or')}, not “${value}”.`);
  return choice;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
  EFBIG: 'the file is over its size limit',
  EISDIR: 'it is a folder',
  EADDRINUSE: 'the port is in use; choose another with --port',
};

/** Turns a failed system call into a usage error that says what was being tried. */
export const failedTo =
  (attempt: string) =>
  (error: unknown): never => {
    throw new UsageError(
      `Cannot ${attempt}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error).replace(/\.$/, '')}.`,
    );
  };
