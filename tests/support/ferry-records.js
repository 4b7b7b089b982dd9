import { createHash } from 'node:crypto';

export const idOf = (day, version = 1) => `AR-2026-03-${String(day).padStart(2, '0')}-V${version}`;

function uuidFor(name) {
  const hex = createHash('sha256').update(name).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

const entryText = (id, number, { word, entity, geography, functionalDomain, subjectClass }) => `
ENTRY ID: ${id}-E${number}
INGESTION ID: ${uuidFor(`${id}-E${number}`)}
ENTITY: ${entity ?? `${word.toUpperCase()} WORKS`}
SUBJECT: ${word.toUpperCase()} FERRY TRIAL ${number}
SUBJECT CLASS: ${subjectClass ?? 'TRIAL'}
DOMAIN: ${word.toUpperCase()} CROSSINGS
GEOGRAPHY: ${geography ?? 'NORWAY'}
FUNCTIONAL DOMAIN: ${functionalDomain ?? 'NAVIGATION'}
DEFINITION:
A ${word} ferry crossed the sound without a crew.
STRUCTURE:
Two ${word} pilots watched from the shore.
EFFECT:
The ${word} route may open in spring.
`;

/** An invented record. `word` is in every free-text field of its entries, so that a leak of any of them can be found. */
export function record(day, options = {}) {
  const { id = idOf(day), after = null, status = 'FINALIZED', version = '1.0', access = 'EXECUTIVE' } = options;
  const { entries = 1, word = 'heron', signature = uuidFor(id) } = options;
  const header = `TYPE: AR
RECORD ID: ${id}
PRECEDING RECORD: ${typeof after === 'number' ? idOf(after) : (after ?? 'NONE')}
RECORD SIGNATURE: ${signature}
VERSION: ${version}
STATUS: ${status}
ISSUED: ${id.slice(3, 13)}
RECORD MODE: DAILY
RETENTION PERIOD: PERMANENT
SCHEMA VERSION: 3.2
ACCESS CLASSIFICATION: ${access}
`;
  return header + Array.from({ length: entries }, (_, at) => entryText(id, at + 1, { ...options, word })).join('');
}

/** A record that is rejected, with a finding that quotes its word. */
export const rejected = (day, options = {}) => record(day, { ...options, signature: options.word ?? 'heron' });

/** As many IDs as asked for, four a day from 1950 on. */
export const manyIds = (amount) =>
  Array.from({ length: amount }, (_, at) => {
    const date = new Date(Date.UTC(1950, 0, 1 + Math.floor(at / 4))).toISOString().slice(0, 10);
    return `AR-${date}-V${(at % 4) + 1}`;
  });
