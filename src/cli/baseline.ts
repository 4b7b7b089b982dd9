import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { describeIssue } from '../core/access/policy.ts';
import type { Report } from '../core/report.ts';
import { textOfFile } from '../pipeline/documents.ts';
import { UsageError, failedTo } from './usage.ts';

// Only what a finding is known by, so that the report of any release will do.
const findings = z.array(z.object({ code: z.string(), path: z.string().nullable() }));
const baselineSchema = z.object({
  report_version: z.literal(1),
  documents: z.array(
    z.object({
      name: z.string(),
      sha256: z.string().nullable(),
      findings,
      records: z.array(z.object({ id: z.string().nullable(), findings })),
    }),
  ),
});

export async function readBaseline(path: string): Promise<Report> {
  const json = textOfFile(await readFile(path).catch(failedTo(`read the baseline ${path}`)));
  const refusal = (cause: string): UsageError =>
    new UsageError(`${path} is no baseline: ${cause}. Make one with aurigent check --format json --output FILE.`);
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    // The parser's message would quote the file, which may be a record.
    throw refusal('it is not JSON, or is cut short');
  }
  const { data, error } = baselineSchema.safeParse(parsed);
  if (!data) throw refusal(`it is not a report (${describeIssue(error)})`);
  return data as Report;
}
