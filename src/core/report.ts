import * as z from 'zod';
import { ACCESS_CLASSES } from './access/classes.ts';
import { FINDING_CODES, SEVERITIES } from './findings/registry.ts';
import { FORMATS } from './verdicts.ts';

const position = z.int().min(1).nullable();
const list = z.array(z.string());

export const findingSchema = z
  .object({
    code: z.enum(FINDING_CODES),
    severity: z.enum(SEVERITIES),
    message: z.string(),
    path: z.string().nullable().describe('The field concerned, such as entry[0].body.effect'),
    line: position.describe('From 1, in the text as read. Null when the finding is about the whole file'),
    column: position.describe('From 1, in UTF-16 code units'),
    page: position.describe('From 1. Null for formats without pages'),
  })
  .meta({ id: 'Finding' });

const header = z.object({
  type: z.string(),
  id: z.string(),
  preceding_id: z.string().nullable().describe('Null for the first record of a chain'),
  signature_uuid: z.string(),
  version: z.string(),
  status: z.string(),
  issued_date: z.string(),
  mode: z.string(),
  retention: z.string(),
  schema_version: z.string(),
  access_class: z.string(),
  entry_count: z.int().optional(),
});

const body = z.object({ definition: z.string(), structure: z.string(), effect: z.string() });

const entry = z.object({
  id: z.string(),
  ingestion_uuid: z.string(),
  entity: list,
  subject: z.string(),
  subject_class: z.string(),
  domain: z.string(),
  geography: list,
  functional_domain: list,
  body,
});

export const extractionSchema = z.object({ record: header, entry: z.array(entry) }).meta({ id: 'Extraction' });

const fragmentExtractionSchema = z
  .object({ record: header.partial(), entry: z.array(entry.partial().extend({ body: body.partial() })) })
  .meta({ id: 'FragmentExtraction' });

const identity = {
  id: z.string().nullable(),
  access_class: z.string().nullable(),
  handled_as: z
    .enum(ACCESS_CLASSES)
    .optional()
    .describe('The strictest class that the record is marked with. Absent only in the oldest reports'),
  class_is_own: z
    .literal(true)
    .optional()
    .describe('Another copy of this ID is handled less strictly, since this one’s class is a guess or a draft’s'),
};
const findings = z.array(findingSchema);

const valueSourceSchema = z
  .object({
    line: z.int().min(1).describe('From 1, in the text as read'),
    page: position.describe('From 1. Null for formats without pages'),
    box: z
      .tuple([z.number(), z.number(), z.number(), z.number()])
      .optional()
      .describe('Left, top, right and bottom, in points from the top left of the page as shown. PDF only'),
  })
  .meta({ id: 'ValueSource' });

const sources = z
  .record(z.string(), z.array(valueSourceSchema))
  .optional()
  .describe('Where each value stands, by its path. Only on request, and only with an extraction');

const recordSchema = z.discriminatedUnion('verdict', [
  z.object({
    ...identity,
    verdict: z.enum(['accepted', 'superseded']),
    findings,
    extraction: extractionSchema.nullable().describe('Null only where an export left the content out'),
    sources,
  }),
  z.object({
    ...identity,
    verdict: z.literal('fragment'),
    findings,
    extraction: fragmentExtractionSchema.nullable(),
    sources,
  }),
  z.object({ ...identity, verdict: z.enum(['withheld', 'rejected', 'denied']), findings, extraction: z.null() }),
]);

const documentSchema = z.object({
  name: z.string(),
  format: z.enum(FORMATS),
  sha256: z.string().nullable().describe('Of the file. Null if its bytes were never read'),
  pdfa: z.string().nullable().describe('The PDF/A level that the file claims, such as 2b. Not verified'),
  findings,
  records: z.array(recordSchema),
});

export const reportSchema = z
  .object({
    report_version: z.literal(1),
    notice: z
      .string()
      .optional()
      .describe('In exports from the page: the classification marking, or what was left out'),
    documents: z.array(documentSchema),
  })
  .meta({ title: 'aurigent-validator report' });

/** Objects and the list of finding codes are left open, because later releases may add to both. */
export const reportJsonSchema = (): Record<string, unknown> =>
  z.toJSONSchema(reportSchema, {
    io: 'input',
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema !== findingSchema.shape.code) return;
      Object.assign(jsonSchema, { pattern: '^[A-Z][A-Z0-9_]*$', examples: jsonSchema.enum });
      delete jsonSchema.enum;
    },
  });

export type Finding = z.infer<typeof findingSchema>;
export type Extraction = z.infer<typeof extractionSchema>;
export type FragmentExtraction = z.infer<typeof fragmentExtractionSchema>;
export type ValueSource = z.infer<typeof valueSourceSchema>;
export type RecordReport = z.infer<typeof recordSchema>;
export type DocumentReport = z.infer<typeof documentSchema>;
export type Report = z.infer<typeof reportSchema>;
