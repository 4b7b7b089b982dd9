import * as z from 'zod';
import { describeIssue } from '../core/policy.ts';
import { digest } from './digest.ts';
import { FORMAT_VERSION, heldSchema, trailSchema, versionSchema } from './format.ts';

const KIND = 'aurigent-validator-backup';

const contentSchema = z.object({
  versions: z.array(versionSchema),
  declared: z.array(z.string().min(1)),
  held: z.array(heldSchema),
  trail: trailSchema,
  otherTrails: z.array(trailSchema),
});

const envelopeSchema = z.object({
  format: z.literal(KIND),
  format_version: z.int(),
  sha256: z.unknown().optional(),
  ledger: z.unknown().optional(),
});

export type BackupContent = z.infer<typeof contentSchema>;

/** Keys are sorted, so that a tool that reformats the file does not spoil it. */
const checksumOf = (content: unknown): string =>
  digest(
    JSON.stringify(content, (_, value: unknown) =>
      value === null || typeof value !== 'object' || Array.isArray(value)
        ? value
        : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))),
    ),
  );

export function writeBackupFile(ledger: BackupContent, created: string, notice: string | null): string {
  const head = { ...(notice !== null && { notice }), format: KIND, format_version: FORMAT_VERSION, created };
  return `${JSON.stringify({ ...head, sha256: checksumOf(ledger), ledger })}\n`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file.
    throw new Error(text.includes(KIND) ? 'The backup is damaged or cut short.' : 'This file is not a ledger backup.');
  }
}

/** Checks all of a backup, and throws an error that tells a user what is wrong with it. */
export function readBackupFile(text: string): BackupContent {
  const envelope = envelopeSchema.safeParse(parseJson(text)).data;
  if (!envelope) throw new Error('This file is not a ledger backup.');
  if (envelope.format_version !== FORMAT_VERSION)
    throw new Error(
      `The backup has format version ${envelope.format_version}, which needs a newer version of this page.`,
    );
  const { data, error } = contentSchema.safeParse(envelope.ledger);
  if (error) throw new Error(`The backup is damaged at ${describeIssue(error)}.`);
  if (envelope.sha256 !== checksumOf(envelope.ledger))
    throw new Error('The backup fails its checksum: it has been changed or damaged since it was made.');
  return data;
}
