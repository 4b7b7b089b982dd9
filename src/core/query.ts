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

/** Case and accents do not matter in a search. */
export const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'").toLowerCase();

/** Each word, and each phrase in quotation marks, as a list of words. */
export const termsOf = (text: string): string[][] =>
  [...folded(text).matchAll(/["“]([^"”]+)["”]|[^\s"“”]+/g)]
    .map(([word, phrase]) => (phrase ?? word).split(/\s+/).filter(Boolean))
    .filter((words) => words.length > 0);
