import { BACKUP_KIND } from '../../core/backup-kind.ts';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { describeIssue } from '../../core/access/policy.ts';
import { upgradeRows } from '../migration/upgrade-rows.ts';
import { FORMAT_VERSION, heldSchema, idClassesSchema, trailSchema, versionSchema } from '../storage/format.ts';

const contentSchema = z.object({
  versions: z.array(versionSchema),
  declared: z.array(z.string().min(1)),
  held: z.array(heldSchema),
  idClasses: z.array(idClassesSchema).default([]),
  trail: trailSchema,
  otherTrails: z.array(trailSchema),
});

const envelopeSchema = z.object({
  format: z.literal(BACKUP_KIND),
  format_version: z.int().min(1),
  sha256: z.unknown().optional(),
  ledger: z.unknown().optional(),
});

export type BackupContent = z.infer<typeof contentSchema>;

/** Keys are sorted, so that a tool that reformats the file does not spoil its checksum. */
const canonicalJson = (content: unknown): string =>
  JSON.stringify(content, (_, value: unknown) =>
    value === null || typeof value !== 'object' || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))),
  );

type Rows = Iterable<unknown> | AsyncIterable<unknown>;

const CHARACTERS_A_PART = 1 << 20;

/** Hands a ledger's canonical JSON to `take` a part at a time, so that it is never in memory whole. Returns its SHA-256. */
async function serialize(ledger: object, take: (part: Uint8Array<ArrayBuffer>) => void): Promise<string> {
  const hash = sha256.create();
  let pending = '';
  const write = (text: string, isLast = false): void => {
    pending += text;
    if (pending.length < CHARACTERS_A_PART && !isLast) return;
    const bytes = utf8ToBytes(pending) as Uint8Array<ArrayBuffer>;
    hash.update(bytes);
    take(bytes);
    pending = '';
  };
  const sections = Object.entries(ledger).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [index, [name, section]] of sections.entries()) {
    write(`${index === 0 ? '{' : ','}${JSON.stringify(name)}:`);
    if (!(Array.isArray(section) || section?.[Symbol.asyncIterator])) {
      write(canonicalJson(section));
      continue;
    }
    let separator = '';
    write('[');
    for await (const row of section as Rows) {
      write(separator + canonicalJson(row));
      separator = ',';
    }
    write(']');
  }
  write('}', true);
  return bytesToHex(hash.digest());
}

/** `notice` is asked for last, when it is known what the rows held. */
export async function writeBackupFile(
  ledger: Omit<BackupContent, 'versions'> & { versions: Rows },
  created: string,
  notice: () => string | null,
): Promise<{ file: Blob; checksum: string }> {
  const parts: Blob[] = [];
  const checksum = await serialize(ledger, (part) => parts.push(new Blob([part])));
  const head = {
    notice: notice() ?? undefined,
    format: BACKUP_KIND,
    format_version: FORMAT_VERSION,
    created,
    sha256: checksum,
  };
  return { file: new Blob([`${JSON.stringify(head).slice(0, -1)},"ledger":`, ...parts, '}\n']), checksum };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file.
    throw new Error(
      text.includes(BACKUP_KIND) ? 'The backup is damaged or cut short.' : 'This file is not a ledger backup.',
    );
  }
}

/** Checks all of a backup, and throws an error that tells a user what is wrong with it. */
export async function readBackupFile(text: string): Promise<{ content: BackupContent; checksum: string }> {
  const envelope = envelopeSchema.safeParse(parseJson(text)).data;
  if (!envelope) throw new Error('This file is not a ledger backup.');
  if (envelope.format_version > FORMAT_VERSION)
    throw new Error(
      `The backup has format version ${envelope.format_version}, which needs a newer version of this page.`,
    );
  const { data, error } = contentSchema.safeParse(envelope.ledger);
  if (error) throw new Error(`The backup is damaged at ${describeIssue(error)}.`);
  const checksum = await serialize(envelope.ledger as object, () => {});
  if (envelope.sha256 !== checksum)
    throw new Error('The backup fails its checksum: it has been changed or damaged since it was made.');
  const format = envelope.format_version;
  return {
    content: format < FORMAT_VERSION ? { ...data, ...upgradeRows(data, format, data.trail.events) } : data,
    checksum,
  };
}
