import { editions, type SampleFile } from '../samples/editions.ts';
import { RECORD, WHOLE_CHAIN, changed, issuedOn } from '../samples/texts.ts';
import { ANCHORS, EACH_ANCHOR } from './anchors.ts';
import { RULES } from './rules.ts';
import { accepted, refused, warned, type Requirement, type Section } from './trial.ts';

const reworded = (): SampleFile[] => [
  ...editions().slice(3),
  { name: 'reworded.txt', bytes: new TextEncoder().encode(changed(['twelve', 'twenty'])) },
];

const FORMATS: Section = {
  title: 'One record, four formats',
  requirements: [
    {
      name: 'The same fields from each',
      text: 'Text, HTML, DOCX and PDF/A editions give one extraction. A copy that differs is caught.',
      passing: {
        label: 'Four editions',
        sample: editions,
        outcomes: ['accepted', 'accepted', 'accepted', 'accepted'],
        extractions: 1,
      },
      failing: {
        label: 'One word changed',
        sample: reworded,
        outcomes: ['accepted', 'accepted'],
        codes: ['RECORD_CONFLICT'],
        extractions: 2,
      },
    },
  ],
};

function list(anchor: string, path: string, [first, second]: [string, string]): Requirement {
  const listing = (value: string): string => RECORD.replace(new RegExp(`^${anchor}:.*`, 'm'), `${anchor}: ${value}`);
  return {
    name: anchor,
    text: 'Its value becomes an array, split at semicolons alone.',
    passing: accepted('Two items, loosely spaced', listing(`${first} ;${second};`), { [path]: [first, second] }),
    failing: warned('No item at all', listing(''), 'EMPTY_VALUE', { [path]: [] }),
  };
}

const LISTS: Section = {
  title: 'Section 06: lists',
  requirements: [
    list('ENTITY', 'entry[0].entity', ['ORRERY HAULAGE', 'VANE, HOLT AND CO']),
    list('GEOGRAPHY', 'entry[0].geography', ['NORWAY', 'KOREA, REPUBLIC OF']),
    list('FUNCTIONAL DOMAIN', 'entry[0].functional_domain', ['FLEET OPERATIONS', 'MAPPING']),
    {
      name: 'SUBJECT CLASS',
      text: 'It stays one value, and any wording is allowed.',
      passing: accepted('A new term, with a semicolon', changed(['CLASS: TRIAL', 'CLASS: PILOT; PHASE TWO']), {
        'entry[0].subject_class': 'PILOT; PHASE TWO',
      }),
      failing: warned('Left empty', changed(['CLASS: TRIAL', 'CLASS:']), 'EMPTY_VALUE'),
    },
  ],
};

const CONDITIONS: Section = {
  title: 'Section 07: error conditions',
  requirements: [
    {
      name: 'ANCHOR_NOT_FOUND',
      text: 'With an anchor missing, extraction stops and the record goes to review.',
      passing: accepted('All 22 there', RECORD),
      failing: refused('One misspelt', changed(['RETENTION', 'RETENSION']), 'ANCHOR_NOT_FOUND'),
    },
    {
      name: 'UUID_VALIDATION_FAILED',
      text: 'A malformed UUID rejects the record, and no part of it is extracted.',
      passing: accepted('Three valid UUIDs', RECORD),
      failing: refused('Signature of a wrong variant', changed(['4e57-8c10', '4e57-0c10']), 'UUID_VALIDATION_FAILED'),
    },
    {
      name: 'SCHEMA_MISMATCH',
      text: 'A schema version that has no handler rejects the record.',
      passing: accepted('Version 3.2', RECORD, { 'record.schema_version': '3.2' }),
      failing: refused('Version 4.0', changed(['VERSION: 3.2', 'VERSION: 4.0']), 'SCHEMA_MISMATCH'),
    },
    {
      name: 'CHAIN_BROKEN',
      text: 'An unknown predecessor is a warning and no more.',
      passing: { label: 'Predecessor at hand', sample: WHOLE_CHAIN, outcomes: ['accepted', 'accepted'] },
      failing: { ...warned('Predecessor unknown', issuedOn('16', '09'), 'CHAIN_BROKEN'), extractions: 1 },
    },
    {
      name: 'STATUS_INELIGIBLE',
      text: 'Any status but FINALIZED keeps the record out of the index.',
      passing: accepted('FINALIZED', RECORD),
      failing: refused('IN REVIEW', changed(['FINALIZED', 'IN REVIEW']), 'STATUS_INELIGIBLE', 'withheld'),
    },
    {
      name: 'ACCESS_VIOLATION',
      text: 'Without authority nothing is extracted. For a real record, the attempt is logged.',
      passing: { ...accepted('INTERNAL, authorized', changed(['EXECUTIVE', 'INTERNAL'])), authorize: ['INTERNAL'] },
      failing: {
        ...refused('EXECUTIVE, not authorized', RECORD, 'ACCESS_VIOLATION', 'denied'),
        authorize: ['INTERNAL'],
      },
    },
  ],
};

export const SECTIONS: Section[] = [FORMATS, ANCHORS, EACH_ANCHOR, RULES, LISTS, CONDITIONS];
