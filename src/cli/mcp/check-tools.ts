import * as z from 'zod';
import { strictest } from '../../core/access/classes.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { FINDINGS, SEVERITIES, isFindingCode } from '../../core/findings/registry.ts';
import { OUTCOMES, describeTally, outcomesOf, tally } from '../../core/tally.ts';
import { count, quote } from '../../core/wording.ts';
import { UsageError } from '../usage.ts';
import { PAGING, clipped, defineTool, pageOf, paged } from './tool.ts';

const MOST_FINDINGS = 8;
const LONGEST_ID = 80;
const LONGEST_MESSAGE = 400;

const finding = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  line: z.int().nullable(),
  page: z.int().nullable(),
});

export const checkFiles = defineTool({
  name: 'check_files',
  description:
    'Checks files or folders against schema v3.2, as one batch. Gives each record’s verdict and its gravest findings. A predecessor that is not among these files shows as CHAIN_BROKEN: use check_chain for the whole folder.',
  input: z.strictObject({
    paths: z.array(z.string().min(1)).min(1).max(100).describe('From the root folder. “.” is all of it'),
    ...PAGING,
  }),
  output: z.object({
    summary: z.string(),
    ...paged(
      z.object({
        file: z.string(),
        record_id: z.string().nullable(),
        handled_as: z.string().nullable(),
        verdict: z.enum(OUTCOMES),
        findings: z.array(finding),
        more_findings: z.int(),
      }),
    ),
  }),
  async run({ paths, ...paging }, archive, call) {
    const documents = await archive.check(paths, call);
    const rows = documents.flatMap((document) =>
      (document.records.length > 0 ? document.records : [undefined]).map((record) => ({ document, record })),
    );
    const page = pageOf(rows, paging, ({ document, record }) => {
      const findings = [...(record?.findings ?? []), ...(record?.verdict === 'denied' ? [] : document.findings)].sort(
        (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
      );
      return {
        file: document.name,
        record_id: record?.id ? clipped(record.id, LONGEST_ID) : null,
        handled_as: record ? strictest(record.classes) : null,
        verdict: record?.verdict ?? ('unreadable' as const),
        findings: findings.slice(0, MOST_FINDINGS).map(({ code, severity, message, line, page }) => ({
          code,
          severity,
          message: clipped(message, LONGEST_MESSAGE),
          line,
          page,
        })),
        more_findings: Math.max(0, findings.length - MOST_FINDINGS),
      };
    });
    return { summary: describeTally(tally(outcomesOf(documents))) || 'No files', ...page };
  },
});

/** A file that was read and holds no record, such as a note, hides none. */
const mayHideRecord = ({ records, findings }: CheckedDocument): boolean =>
  records.length === 0 && findings.some(({ code, line }) => code !== 'NO_RECORD' || line !== null);

export const checkChain = defineTool({
  name: 'check_chain',
  description:
    'Says whether the chain of all records in the root folder is whole, and lists its breaks, forks and conflicts.',
  input: z.strictObject(PAGING),
  output: z.object({
    is_whole: z
      .boolean()
      .describe('There is a chain, every file could be read, and no record that may be read lacks its predecessor'),
    records: z.int().describe('In the chain: accepted or superseded'),
    denied: z.int().describe('They count as predecessors, but their own links are not checked'),
    rejected: z.int().describe('They are not in the chain'),
    unreadable: z.int().describe('Files that may hold a record, but could not be read. check_files says why'),
    summary: z.string(),
    ...paged(
      z.object({
        record_id: z.string(),
        code: z.string(),
        message: z.string(),
        predecessor_is_denied: z
          .boolean()
          .describe('It is in the folder and may not be read here. That alone is no break'),
      }),
    ),
  }),
  async run(paging, archive, call) {
    const documents = await archive.all(call);
    const records = documents.flatMap((document) => document.records);
    const denied = new Set(records.flatMap(({ id, verdict }) => (verdict === 'denied' ? [id] : [])));
    const faults = records.flatMap((record) =>
      record.findings
        .filter(({ code }) => code === 'RECORD_CONFLICT' || (record.isInChain && code.startsWith('CHAIN_')))
        .map(({ code, message }) => ({
          record_id: clipped(record.id ?? '', LONGEST_ID),
          code,
          message: clipped(message, LONGEST_MESSAGE),
          predecessor_is_denied: code === 'CHAIN_BROKEN' && denied.has(record.links?.preceding?.value ?? ''),
        })),
    );
    const inChain = records.filter(({ isInChain }) => isInChain).length;
    const breaks = faults.filter(({ code }) => code === 'CHAIN_BROKEN').length;
    const unreadable = documents.filter(mayHideRecord).length;
    const summary = [
      inChain === 0
        ? 'No record is in the chain.'
        : `${count(inChain, 'record')} in the chain, with ${count(breaks, 'break')}.`,
      unreadable > 0 &&
        `${count(unreadable, 'file')} could not be read, so it is not known whether the chain is whole.`,
    ];
    return {
      is_whole: inChain > 0 && breaks + unreadable === 0,
      records: inChain,
      denied: denied.size,
      rejected: records.filter(({ verdict }) => verdict === 'rejected').length,
      unreadable,
      summary: summary.filter(Boolean).join(' '),
      ...pageOf(faults, paging, (fault) => fault),
    };
  },
});

export const explainFinding = defineTool({
  name: 'explain_finding',
  description: 'Says what a finding’s code means and why it matters, with a right and a wrong example.',
  input: z.strictObject({ code: z.string().describe('Such as CHAIN_BROKEN') }),
  output: z.object({
    code: z.string(),
    severity: z.enum(SEVERITIES),
    title: z.string(),
    clause: z.string().nullable().describe('Of the specification'),
    explanation: z.string(),
    right: z.string(),
    wrong: z.string(),
  }),
  run(input) {
    const code = input.code.trim().toUpperCase();
    if (!isFindingCode(code))
      throw new UsageError(`${quote(input.code)} is not a finding code. Use one that check_files gave.`);
    return { code, ...FINDINGS[code] };
  },
});
