import type { CheckedDocument, CheckedRecord } from '../check/checked.ts';
import { toFinding, withoutExcerpt } from '../findings/finding.ts';
import { count, listOf } from '../wording.ts';
import { ACCESS_CLASSES, isProtected, strictest, type AccessClass, type Classes } from './classes.ts';
import type { Policy } from './policy.ts';

export interface Clearance {
  /** Whether content of these classes goes into the copy. */
  allows: (classes: Classes) => boolean;
  /** The protected classifications in the copy. If there are any, it must be marked and logged as such. */
  included: AccessClass[];
  /** How many records have their content left out. */
  leftOut: number;
  /** The protected classifications that the user's confirmation would let in. */
  confirmable: AccessClass[];
  /** The words that go on the copy, if any must. */
  notice: string | null;
}

/**
 * The one decision behind every way out: copy, download, print and backup.
 * `content` has the classes of each record that the copy would hold.
 */
export function clearForExport(
  content: readonly Classes[],
  policy: Pick<Policy, 'authorize' | 'restrictedExport'>,
  confirmedStaysOnSystem: boolean,
): Clearance {
  const mayGo = (name: AccessClass, isConfirmed: boolean): boolean =>
    policy.authorize.includes(name) && (!isProtected(name) || (isConfirmed && policy.restrictedExport !== 'never'));
  const allows = (classes: Classes): boolean => classes.every((name) => mayGo(name, confirmedStaysOnSystem));
  const couldGo = content.filter((classes) => classes.every((name) => mayGo(name, true)));
  const confirmable = ACCESS_CLASSES.filter(
    (name) => isProtected(name) && couldGo.some((classes) => classes.includes(name)),
  );
  const included = confirmedStaysOnSystem ? confirmable : [];
  const refused = content.filter((classes) => !allows(classes)).map(strictest);
  const refusedNames = listOf(
    ACCESS_CLASSES.filter((name) => refused.includes(name)),
    'or',
  );
  const leftOut = refused.length;
  const notices = [
    included.length > 0 && `${listOf(included)}: this copy must stay on this system.`,
    leftOut > 0 && `The content of ${count(leftOut, `${refusedNames} record`)} was left out.`,
  ];
  return { allows, included, leftOut, confirmable, notice: notices.filter(Boolean).join(' ') || null };
}

/** For what is made to be uploaded, whatever the policy: SARIF. */
export const clearForUpload = (content: readonly Classes[]): Clearance =>
  clearForExport(content, { authorize: [...ACCESS_CLASSES], restrictedExport: 'never' }, false);

export const contentOf = (documents: readonly CheckedDocument[]): Classes[] =>
  documents.flatMap(({ records }) =>
    records.filter(({ verdict }) => verdict !== 'denied').map(({ classes }) => classes),
  );

const withoutContent = ({ wording, unextracted, ...record }: CheckedRecord): CheckedRecord => ({
  ...record,
  findings: record.findings.map(withoutExcerpt),
  extraction: null,
  links: null,
});

/** The documents with only the content that a clearance allows. IDs, verdicts and finding codes remain. */
export function guarded(documents: readonly CheckedDocument[], { allows }: Clearance): CheckedDocument[] {
  return documents.map((document) => {
    const isCleared = ({ verdict, classes }: CheckedRecord): boolean => verdict === 'denied' || allows(classes);
    return {
      ...document,
      // A fix holds the lines that it would write, and a mail's note the names of its parts.
      findings: document.findings.map(document.records.every(isCleared) ? toFinding : withoutExcerpt),
      records: document.records.map((record) => (isCleared(record) ? record : withoutContent(record))),
      // Text that holds no record has no known classification.
      source: document.records.length > 0 && document.records.every(isCleared) ? document.source : null,
    };
  });
}
