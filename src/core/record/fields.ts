/** How a value is read: its first line only, all its lines, a list split at semicolons, or an entry's prose. */
export type FieldKind = 'line' | 'text' | 'list' | 'body';
export type FieldScope = 'record' | 'entry';

const TABLE = [
  ['TYPE', 'record', 'type', 'text'],
  ['RECORD ID', 'record', 'id', 'line'],
  ['PRECEDING RECORD', 'record', 'preceding_id', 'line'],
  ['RECORD SIGNATURE', 'record', 'signature_uuid', 'line'],
  ['VERSION', 'record', 'version', 'line'],
  ['STATUS', 'record', 'status', 'line'],
  ['ISSUED', 'record', 'issued_date', 'line'],
  ['RECORD MODE', 'record', 'mode', 'text'],
  ['RETENTION PERIOD', 'record', 'retention', 'text'],
  ['SCHEMA VERSION', 'record', 'schema_version', 'line'],
  ['ACCESS CLASSIFICATION', 'record', 'access_class', 'line'],
  ['ENTRY COUNT', 'record', 'entry_count', 'line'],
  ['ENTRY ID', 'entry', 'id', 'line'],
  ['INGESTION ID', 'entry', 'ingestion_uuid', 'line'],
  ['ENTITY', 'entry', 'entity', 'list'],
  ['SUBJECT', 'entry', 'subject', 'text'],
  ['SUBJECT CLASS', 'entry', 'subject_class', 'text'],
  ['DOMAIN', 'entry', 'domain', 'text'],
  ['GEOGRAPHY', 'entry', 'geography', 'list'],
  ['FUNCTIONAL DOMAIN', 'entry', 'functional_domain', 'list'],
  ['DEFINITION', 'entry', 'definition', 'body'],
  ['STRUCTURE', 'entry', 'structure', 'body'],
  ['EFFECT', 'entry', 'effect', 'body'],
] as const satisfies readonly (readonly [string, FieldScope, string, FieldKind])[];

export type AnchorName = (typeof TABLE)[number][0];

export interface Field {
  readonly anchor: AnchorName;
  readonly scope: FieldScope;
  /** The property that holds the value in an extraction. */
  readonly key: string;
  readonly kind: FieldKind;
  readonly required: boolean;
  /** Position in the canonical order. */
  readonly rank: number;
}

export const FIELDS: readonly Field[] = TABLE.map(([anchor, scope, key, kind], rank) => ({
  anchor,
  scope,
  key,
  kind,
  rank,
  required: anchor !== 'ENTRY COUNT',
}));

export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.anchor, field])) as Record<AnchorName, Field>;
export const RECORD_FIELDS = FIELDS.filter((field) => field.scope === 'record');
export const ENTRY_FIELDS = FIELDS.filter((field) => field.scope === 'entry');
export const BODY_FIELDS = FIELDS.filter((field) => field.kind === 'body');

/** The specification's path of a field, such as `entry[0].body.effect`. */
export function fieldPath(field: Field, entryIndex: number): string {
  if (field.scope === 'record') return `record.${field.key}`;
  return `entry[${entryIndex}].${field.kind === 'body' ? 'body.' : ''}${field.key}`;
}
