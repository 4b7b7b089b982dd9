import { parseArgs, type ParseArgsConfig } from 'node:util';
import { listOf, messageOf } from '../core/wording.ts';
import { printable } from '../reports/escape.ts';

export const EXIT = { passed: 0, failed: 1, usage: 2 } as const;

export const HELP = `Validates and extracts Aurigent Research records (schema v3.2).

Usage
  aurigent check <file | folder | -> ... [options]
  aurigent compare <file | folder> ... [--format text|json] [options]
                                           say whether the files of each record agree
  aurigent serve [--port N] [--host H]     serve the page, on 127.0.0.1 unless told otherwise
  aurigent page [--policy FILE] [--known FILE] [--house-style FILE] [--output FILE]
                                           print the page for an intranet, with a policy and known IDs
  aurigent mcp [--root FOLDER] [--known FILE] [--audit-log FILE] [--bare-labels] [--house-style FILE]
                                           serve a folder's EXECUTIVE records to an assistant, on stdio
  aurigent rules [--format text|json]      list the finding codes
  aurigent schema                          print the report's JSON Schema
  aurigent --version

Options of check and compare
  --output FILE                  write there, in UTF-8, whole or not at all
  --bare-labels                  body labels that stand alone on a line need no colon
  --house-style FILE             lines of the issuer's design that are no part of a record
  --authorize CLASS,...          of EXECUTIVE, RESTRICTED, INTERNAL (default: all three)
  --audit-log FILE               append a JSON line for each denied access

Options of check
  --format text|json|csv|sarif|jsonl
                                 the report (default: text); jsonl is the index feed
  --fragment                     check parts of records: missing anchors are not reported
  --sources                      in the JSON report, give each value's line, page and boxes
  --known FILE                   RECORD IDs that count as known, one a line
  --fail-on error|warning|none   what makes the exit code 1 (default: error)
  --fail-on CODE,...             these findings do too, as in --fail-on CHAIN_BROKEN
  --baseline REPORT              an earlier JSON report, whose findings fail no more
  --quiet                        print only what needs attention, and whether the chain is whole
  --disable CODE,...             warnings and notes to leave out; see aurigent rules

Exit codes
  0  check: nothing new that --fail-on names; compare: all files agree
  1  check: something is, unreadable files included; compare: they differ, or nothing was compared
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
