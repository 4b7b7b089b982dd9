import * as z from 'zod';
import { ACCESS_CLASSES, shownId, unionOf, type AccessClass } from '../../core/access/classes.ts';
import { extractionSchema, findingSchema } from '../../core/report.ts';

/** Of the database and of backups. Changing a shape below takes a new number, a migration and new frozen samples. */
export const FORMAT_VERSION = 3;

// What has a default below is absent from a row of an earlier format.

/** `classes` has every class that a row is handled as, and `accessClass` the strictest. They only ever get stricter. */
const handling = { accessClass: z.enum(ACCESS_CLASSES), classes: z.array(z.enum(ACCESS_CLASSES)).default([]) };
const withAllClasses = <Row extends { accessClass: AccessClass; classes: AccessClass[] }>(row: Row): Row => ({
  ...row,
  classes: unionOf(row.classes, [row.accessClass]),
});

const provenance = { savedAt: z.string(), file: z.string(), sha256: z.string().nullable().default(null) };

const place = {
  verdict: z.enum(['accepted', 'superseded']),
  precedingId: z.string().nullable(),
  date: z.string().nullable(),
  uuids: z.array(z.string()),
};

/** One version of an accepted or superseded record. */
export const versionSchema = z
  .object({
    id: z.string().min(1),
    /** From 1, in the order of arrival. It says nothing about which version is the later. */
    number: z.int().min(1),
    ...handling,
    ...place,
    ...provenance,
    /** The warnings that it had when it was read, apart from those about other records. */
    findings: z.array(findingSchema).default([]),
    /** Set once the user has confirmed the reading in spite of warnings with these codes. */
    confirmed: z.object({ time: z.string(), codes: z.array(z.string()) }).optional(),
    extraction: extractionSchema.nullable(),
    /** Stands in for an extraction that may not be kept. */
    fingerprint: z.array(z.object({ path: z.string(), label: z.string(), text: z.string() })).nullable(),
    /** Set once the user has taken it out of force. It is then only history. */
    retired: z
      .object({ reason: z.enum(['replaced', 'withdrawn']), time: z.string() })
      .nullable()
      .default(null),
    /** When the user last put it back in force. A restore goes by the later of two decisions. */
    reinstatedAt: z.string().optional(),
  })
  .transform(withAllClasses)
  .refine(({ extraction, fingerprint }) => (extraction === null) !== (fingerprint === null), {
    error: 'A version holds either an extraction or a fingerprint',
  })
  .refine(
    ({ id, classes, extraction }) =>
      !extraction ||
      ([extraction.record.id, shownId(extraction.record.id)].includes(id) &&
        [...classes, 'EXECUTIVE'].includes(extraction.record.access_class)),
    { error: 'The ID or classification differs from that of the record' },
  );

/** A record's place in the chain. Derived from its latest version, so that chain checks read no text. */
export const linkSchema = z
  .object({
    id: z.string(),
    ...handling,
    ...place,
    /** How many versions are in force. */
    versions: z.int().min(1),
    /** The `number` of the latest. */
    latest: z.int().default(0),
    /** Whether the latest is in the active set of a system that is authorized for it. */
    isActive: z.boolean().default(false),
    /** Whether any version has an extraction. */
    hasText: z.boolean().default(true),
    /** The classes of those that have. An earlier version can have a class of its own, which is a guess. */
    classesOfText: z.array(z.enum(ACCESS_CLASSES)).default([]),
    /** The codes of the latest version's warnings that still ask for a look. */
    doubts: z.array(z.string()).optional(),
    /** The preceding ID again, if it does not sort before this one. Every cycle has such a link. */
    climbsTo: z.string().optional(),
  })
  .transform(withAllClasses);

/** The classes that belong to a RECORD ID. They cover every copy of it. */
export const idClassesSchema = z.object({
  /** By `classKeyOf`. */
  key: z.string().min(1),
  classes: z.array(z.enum(ACCESS_CLASSES)),
  /** The ID, if a copy was denied. It has then arrived, though nothing else is kept of it. */
  deniedId: z.string().nullable(),
});

export const declaredRunSchema = z.array(z.string());

/** A copy outside the chain: withheld, waiting for review, or reviewed. */
export const heldSchema = z
  .object({
    /** A digest of its wording, so that the same copy again adds nothing. */
    key: z.string(),
    reason: z.enum(['withheld', 'rejected', 'conflict']),
    id: z.string().nullable(),
    /** What a good version will be known by: the ID, or failing that a digest of the signature. */
    awaits: z.string().nullable(),
    ...handling,
    ...provenance,
    findings: z.array(findingSchema),
    text: z.string().nullable(),
    /** Of a conflict: how it differs from what is stored, and the version that it would be. */
    conflict: z
      .object({ difference: z.enum(['values', 'word breaks', 'reading']), version: versionSchema })
      .nullable()
      .default(null),
    /** What a version must say to answer it: these paths with values of this digest, under at least this VERSION. */
    soundValues: z
      .object({ version: z.string().nullable(), paths: z.array(z.string()), digest: z.string() })
      .nullable()
      .default(null),
    /** Set once it has left the review queue. */
    answered: z.object({ time: z.string(), detail: z.string() }).nullable().default(null),
  })
  .transform(withAllClasses);

/** A batch that has begun to store records and has not ended. */
export const openBatchSchema = z.object({
  key: z.string(),
  startedAt: z.string(),
  firstFile: z.string(),
  files: z.int(),
  done: z.int(),
  total: z.int(),
});

const EVENT_TYPES = ['added', 'changed', 'removed', 'denied', 'exported', 'settings', 'restored'] as const;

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
  /** Record text was taken out of its ID or class, so its hash can no longer be worked out from it. */
  redacted: z.literal(true).optional(),
});

/** An event that waits outside the database for room in it. */
export const deferredEventSchema = eventSchema
  .pick({ time: true, type: true, recordId: true, accessClass: true, detail: true })
  .extend({ key: z.string() });

/** The latest event. Kept apart from the events, so that taking some off the end shows. */
export const headSchema = z.object({ number: z.int().min(0), hash: z.string() });

export const trailSchema = z.object({ head: headSchema, events: z.array(eventSchema) });

export const backupStateSchema = z.object({
  lastTime: z.string().nullable(),
  wasPartial: z.boolean(),
  additionsSince: z.int(),
  /** How the page knows that the file was saved. Format 1 did not ask. */
  evidence: z.enum(['file checked', 'user confirmed']).nullable().default(null),
});

export type StoredVersion = z.infer<typeof versionSchema>;
export type StoredLink = z.infer<typeof linkSchema>;
export type IdClasses = z.infer<typeof idClassesSchema>;
export type HeldCopy = z.infer<typeof heldSchema>;
export type OpenBatch = z.infer<typeof openBatchSchema>;
export type DeferredEvent = z.infer<typeof deferredEventSchema>;
export type AuditEvent = z.infer<typeof eventSchema>;
export type NewEvent = Pick<AuditEvent, 'type' | 'detail'> &
  Partial<Pick<AuditEvent, 'recordId' | 'accessClass' | 'time'>>;
export type TrailHead = z.infer<typeof headSchema>;
export type Trail = z.infer<typeof trailSchema>;
export type BackupState = z.infer<typeof backupStateSchema>;

/** The rows that have the right shape. A damaged row is passed over, never deleted. */
export const intact = <Row>(schema: z.ZodType<Row>, rows: readonly unknown[]): Row[] =>
  rows.flatMap((row) => schema.safeParse(row).data ?? []);
