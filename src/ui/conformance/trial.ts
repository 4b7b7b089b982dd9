import type { AccessClass } from '../../core/access/classes.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { allFindings } from '../../core/check/to-report.ts';
import type { FindingCode } from '../../core/findings/registry.ts';
import { allFields, type FieldValue } from '../../core/record/field-values.ts';
import { describeTally, outcomesOf, tally, type Outcome } from '../../core/tally.ts';
import { count } from '../../core/wording.ts';
import type { SampleFile } from '../samples/editions.ts';

export interface Expectation {
  outcomes: Outcome[];
  /** Errors and warnings, each once. */
  codes?: FindingCode[];
  /** Of the first record, by path. */
  values?: Record<string, FieldValue>;
  /** How many different extractions there are. */
  extractions?: number;
}

export interface Trial extends Expectation {
  label: string;
  sample: string | (() => SampleFile[]);
  authorize?: AccessClass[];
  /** The result is looked at after it has passed the export guard. */
  isExported?: boolean;
}

export interface Requirement {
  name: string;
  text: string;
  passing: Trial;
  failing: Trial;
}

export interface Section {
  title: string;
  requirements: Requirement[];
  startsClosed?: boolean;
}

/** Expected and actual results are put in the same words, and agree if the words do. */
export const inWords = ({ outcomes, codes = [], values = {}, extractions }: Expectation): string[] => [
  outcomes.length > 1 ? describeTally(tally(outcomes)) : outcomes.join(),
  ...codes.toSorted(),
  ...Object.entries(values).map(([path, value]) => `${path} = ${JSON.stringify(value)}`),
  ...(extractions === undefined
    ? []
    : [extractions === 0 ? 'nothing extracted' : count(extractions, 'distinct extraction')]),
];

/** What came of a trial, in the respects that it asks about. */
export function observed(documents: readonly CheckedDocument[], asked: Expectation): Expectation {
  const extractions = documents.flatMap(({ records }) => records.flatMap(({ extraction }) => extraction ?? []));
  const faults = allFindings(documents).filter(({ severity }) => severity !== 'info');
  const fields = extractions[0] ? allFields(extractions[0]) : [];
  const values = Object.keys(asked.values ?? {}).flatMap((wanted) =>
    fields.filter(({ path }) => path === wanted).map(({ path, value }) => [path, value] as const),
  );
  const distinct = new Set(extractions.map((extraction) => JSON.stringify(extraction))).size;
  return {
    outcomes: outcomesOf(documents),
    codes: [...new Set(faults.map(({ code }) => code))],
    values: Object.fromEntries(values),
    extractions: asked.extractions === undefined ? undefined : distinct,
  };
}

export const accepted = (label: string, sample: Trial['sample'], values?: Trial['values']): Trial => ({
  label,
  sample,
  outcomes: ['accepted'],
  values,
});

export const warned = (label: string, sample: string, code: FindingCode, values?: Trial['values']): Trial => ({
  ...accepted(label, sample, values),
  codes: [code],
});

export const refused = (label: string, sample: string, code: FindingCode, outcome: Outcome = 'rejected'): Trial => ({
  label,
  sample,
  outcomes: [outcome],
  codes: [code],
  extractions: 0,
});
