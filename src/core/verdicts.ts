export const VERDICTS = ['accepted', 'superseded', 'fragment', 'withheld', 'rejected', 'denied'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const VERDICT_MEANINGS: Record<Verdict, string> = {
  accepted: 'Conforms to schema v3.2 and may be indexed.',
  superseded: 'Conforms, but is no longer current. Retain it outside the active set.',
  fragment: 'Checked as part of a record. Fragments are never stored or indexed.',
  withheld: 'Not finalized, so nothing is extracted.',
  rejected: 'Nothing is extracted. It needs editorial review.',
  denied: 'This system is not authorized to read it.',
};

export const FORMATS = ['text', 'html', 'markdown', 'docx', 'pdf', 'unknown'] as const;
export type Format = (typeof FORMATS)[number];
