import * as z from 'zod';
import { ACCESS_CLASSES } from '../core/access.ts';
import { extractionSchema, findingSchema } from '../core/report.ts';

/** Of the database and of backups. Changing a shape below takes a new number, a migration and new frozen samples. */
export const FORMAT_VERSION = 1;

const accessClass = z.enum(ACCESS_CLASSES);
const arrival = { savedAt: z.string(), file: z.string() };

/** One version of an accepted or superseded record. */
export const versionSchema = z
  .object({
    id: z.string().min(1),
    /** From 1, in the order of arrival. */
    number: z.int().min(1),
    accessClass,
    verdict: z.enum(['accepted', 'superseded']),
    precedingId: z.string().nullable(),
    date: z.string().nullable(),
    uuids: z.array(z.string()),
    ...arrival,
    extraction: extractionSchema.nullable(),
    /** Stands in for an extraction that may not be kept. */
    fingerprint: z.array(z.object({ path: z.string(), label: z.string(), text: z.string() })).nullable(),
  })
  .refine(({ extraction, fingerprint }) => (extraction === null) !== (fingerprint === null), {
    error: 'A version holds either an extraction or a fingerprint',
  })
  .refine(
    ({ id, accessClass, extraction }) =>
      !extraction ||
      // An EXECUTIVE record that quotes a protected one is kept under the stricter class.
      (extraction.record.id === id && [accessClass, 'EXECUTIVE'].includes(extraction.record.access_class)),
    { error: 'The ID or classification differs from that of the record' },
  );

/** A record's place in the chain. Derived from its latest version, so that chain checks read no text. */
export const linkSchema = z.object({
  id: z.string(),
  accessClass,
  verdict: z.enum(['accepted', 'superseded']),
  precedingId: z.string().nullable(),
  date: z.string().nullable(),
  uuids: z.array(z.string()),
  versions: z.int().min(1),
  /** The preceding ID again, if it does not sort before this one. Every cycle has such a link. */
  climbsTo: z.string().optional(),
});

export const declaredRunSchema = z.array(z.string());

/** A record outside the chain: withheld, or waiting for review. */
export const heldSchema = z.object({
  /** A digest of its wording, so that another copy adds nothing. */
  key: z.string(),
  reason: z.enum(['withheld', 'rejected', 'conflict']),
  id: z.string().nullable(),
  /** What a good version will be known by: the ID, or failing that a digest of the signature. */
  awaits: z.string().nullable(),
  accessClass,
  ...arrival,
  findings: z.array(findingSchema),
  text: z.string().nullable(),
});

const EVENT_TYPES = ['added', 'removed', 'denied', 'exported', 'settings', 'restored'] as const;

export const eventSchema = z.object({
  number: z.int().min(1),
  time: z.string(),
  type: z.enum(EVENT_TYPES),
  recordId: z.string().nullable(),
  accessClass: z.string().nullable(),
  /** In our own words, never the record's. */
  detail: z.string(),
  previous: z.string(),
  hash: z.string(),
});

/** The latest event. Kept apart from the events, so that taking some off the end shows. */
export const headSchema = z.object({ number: z.int().min(0), hash: z.string() });

export const trailSchema = z.object({ head: headSchema, events: z.array(eventSchema) });

export const backupStateSchema = z.object({
  lastTime: z.string().nullable(),
  wasPartial: z.boolean(),
  additionsSince: z.int(),
});

export type StoredVersion = z.infer<typeof versionSchema>;
export type StoredLink = z.infer<typeof linkSchema>;
export type HeldRecord = z.infer<typeof heldSchema>;
export type AuditEvent = z.infer<typeof eventSchema>;
export type TrailHead = z.infer<typeof headSchema>;
export type Trail = z.infer<typeof trailSchema>;
export type BackupState = z.infer<typeof backupStateSchema>;

/** The rows that have the right shape. A damaged row is passed over, never deleted. */
export const intact = <Row>(schema: z.ZodType<Row>, rows: readonly unknown[]): Row[] =>
  rows.flatMap((row) => schema.safeParse(row).data ?? []);
