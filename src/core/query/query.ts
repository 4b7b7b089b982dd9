import { essenceOf } from '../record/entities.ts';
import { collapseWhitespace } from '../text/normalize.ts';
import { folded } from './folding.ts';

export const FACETS = ['entity', 'geography', 'functional_domain', 'subject_class'] as const;

export type Facet = (typeof FACETS)[number];

/** An empty string leaves that part open. */
export type Query = Record<Facet | 'text' | 'accessClass' | 'from' | 'to', string>;

export const ANYTHING: Query = {
  text: '',
  entity: '',
  geography: '',
  functional_domain: '',
  subject_class: '',
  accessClass: '',
  from: '',
  to: '',
};

/** The same for all spellings of one value of a filter. */
export const keyOfValue = (facet: Facet, value: string): string =>
  facet === 'entity' ? essenceOf(folded(value)) : folded(collapseWhitespace(value));
