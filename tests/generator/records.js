const ENTITIES = [
  'TESSEL HARBOUR AUTHORITY',
  'ORRERY HAULAGE',
  'VANTERRA SENSING, INC.',
  'SØLVBERG MARITIM',
  'KESTREL-AUBIN GROUP',
  'MÜRITZ WERKE',
  'NINEFOLD ROBOTICS',
  'CALDERA GRID & STORAGE',
];
const PLACES = [
  'NORWAY',
  'CÔTE D’IVOIRE',
  'UNITED STATES',
  'SOUTH KOREA',
  'BADEN-WÜRTTEMBERG',
  'NEW SOUTH WALES',
  'CHILE',
];
const FUNCTIONS = [
  'SIMULATION, VERIFICATION AND VALIDATION',
  'FLEET OPERATIONS',
  'REGULATORY AFFAIRS',
  'POWER ELECTRONICS AND CHARGING INFRASTRUCTURE',
  'SUPPLY CHAIN',
];
const TOPICS = [
  'YARD AUTOMATION',
  'LONG-HAUL FREIGHT',
  'BATTERY RECYCLING',
  'REMOTE SUPERVISION',
  'HIGH-DEFINITION MAPPING',
  'SAFETY CERTIFICATION',
];
const EVENTS = [
  'PILOT OF',
  'PROVISIONAL PERMIT FOR',
  'JOINT VENTURE IN',
  'WITHDRAWAL FROM',
  'MULTI-YEAR SUPPLY AGREEMENT COVERING',
];
const TAILS = [
  '',
  '',
  ' AT TWO INLAND TERMINALS',
  ' ACROSS THE NORTHERN CORRIDOR, SUBJECT TO INDEPENDENT REVIEW OF ITS FIRST TWELVE MONTHS OF OPERATION',
];
const ACTORS = [
  'The operator',
  'A consortium of insurers',
  'The regional transport office',
  'Its largest supplier',
  'An affiliated laboratory',
  'The works council',
  'Each terminal',
];
const ACTS = [
  'will certify',
  'has deferred',
  'plans to standardize',
  'confirmed the financing of',
  'questioned the reliability of',
  'is responsible for maintaining',
  'co-funds',
];
const OBJECTS = [
  'a low-speed shuttle service',
  'the end-to-end telemetry pipeline',
  '14 battery-electric tractors',
  'its so-called “fallback” configuration',
  'a 2.5 km test loop',
  'the camera-based inspection workflow',
  'interoperability requirements',
  'a EUR 40 million facility',
];
const CLAUSES = [
  '',
  ' before the fourth quarter',
  ', although no timetable was published',
  ' (see the previous filing)',
  ' — a first for the sector',
  '; competitors are expected to follow',
  ' under a five-year framework',
  ' if utilization exceeds 60%',
];
const ANCHORS_IN_PROSE = [
  'STATUS:',
  'EFFECT:',
  'STRUCTURE:',
  'ENTRY ID:',
  'DOMAIN:',
  'ACCESS CLASSIFICATION:',
  'TYPE:',
];

export const ANCHORS = {
  record: {
    type: 'TYPE',
    id: 'RECORD ID',
    preceding_id: 'PRECEDING RECORD',
    signature_uuid: 'RECORD SIGNATURE',
    version: 'VERSION',
    status: 'STATUS',
    issued_date: 'ISSUED',
    mode: 'RECORD MODE',
    retention: 'RETENTION PERIOD',
    schema_version: 'SCHEMA VERSION',
    access_class: 'ACCESS CLASSIFICATION',
  },
  entry: {
    id: 'ENTRY ID',
    ingestion_uuid: 'INGESTION ID',
    entity: 'ENTITY',
    subject: 'SUBJECT',
    subject_class: 'SUBJECT CLASS',
    domain: 'DOMAIN',
    geography: 'GEOGRAPHY',
    functional_domain: 'FUNCTIONAL DOMAIN',
  },
  body: { definition: 'DEFINITION', structure: 'STRUCTURE', effect: 'EFFECT' },
};

export function uuid(random) {
  const hex = (length) => Array.from({ length }, () => random.int(0, 15).toString(16)).join('');
  return `${hex(8)}-${hex(4)}-4${hex(3)}-${random.pick([...'89ab'])}${hex(3)}-${hex(12)}`;
}

/** The ID of the record issued `day` days into 2001. */
export const idOfDay = (day) => `AR-${new Date(Date.UTC(2001, 0, 1 + day)).toISOString().slice(0, 10)}-V1`;

function body(random, { anchorsInProse, sentences = 5 }) {
  const sentence = () => {
    const mention =
      anchorsInProse && random.chance(0.5)
        ? ` and left the field ${random.pick(ANCHORS_IN_PROSE)} blank in the register`
        : '';
    return `${random.pick(ACTORS)} ${random.pick(ACTS)} ${random.pick(OBJECTS)}${mention}${random.pick(CLAUSES)}.`;
  };
  const paragraph = () => Array.from({ length: random.int(1, sentences) }, sentence).join(' ');
  return Array.from({ length: random.pick([1, 1, 1, 2, 3]) }, paragraph).join('\n\n');
}

/** The extraction of an invented record that conforms, and gets no warning. */
export function inventRecord(random, options = {}) {
  const { day = random.int(9000, 9400), entries = random.int(1, 5), preceding = null } = options;
  const id = idOfDay(day);
  return {
    record: {
      type: random.pick(['AR', 'INTELLIGENCE RECORD']),
      id,
      preceding_id: preceding,
      signature_uuid: uuid(random),
      version: '1.0',
      status: 'FINALIZED',
      issued_date: id.slice(3, 13),
      mode: 'APPEND-ONLY AFTER FINALIZATION',
      retention: 'PERMANENT',
      schema_version: '3.2',
      access_class: options.accessClass ?? random.pick(['EXECUTIVE', 'RESTRICTED', 'INTERNAL']),
    },
    entry: Array.from({ length: entries }, (_, index) => ({
      id: `${id}-E${index + 1}`,
      ingestion_uuid: uuid(random),
      entity: random.some(ENTITIES, 1, 4),
      subject: `${random.pick(EVENTS)} ${random.pick(TOPICS)}${random.pick(TAILS)}`,
      subject_class: random.pick(['DEPLOYMENT', 'REGULATION', 'PARTNERSHIP']),
      domain: random.pick(TOPICS),
      geography: random.some(PLACES, 1, 3),
      functional_domain: random.some(FUNCTIONS, 1, 3),
      body: { definition: body(random, options), structure: body(random, options), effect: body(random, options) },
    })),
  };
}

const labelled = (anchors, values) =>
  Object.entries(anchors).map(([key, anchor]) => [`${anchor}:`, [values[key] ?? 'NONE'].flat().join('; ')]);

/** A record as labels and values: its header, and each entry's short fields and bodies. */
export const fieldsOf = ({ record, entry }) => ({
  header: labelled(ANCHORS.record, record),
  entries: entry.map((one) => ({ fields: labelled(ANCHORS.entry, one), bodies: labelled(ANCHORS.body, one.body) })),
});

/** Written without the product's own writer, so that a test of one does not lean on the other. */
export function asPlainText(extraction) {
  const { header, entries } = fieldsOf(extraction);
  const lines = (fields, joint) => fields.map((field) => field.join(joint)).join('\n');
  return `${[lines(header, ' '), ...entries.map(({ fields, bodies }) => `${lines(fields, ' ')}\n${lines(bodies, '\n')}`)].join('\n\n')}\n`;
}
