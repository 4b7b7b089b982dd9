import { ACCESS_CLASSES, staysOnSystem, type AccessClass } from './access.ts';
import type { CheckedDocument, CheckedRecord } from './checked.ts';
import { toFinding, withoutExcerpt } from './findings/diagnostic.ts';
import type { Policy } from './policy.ts';
import { count, listOf } from './wording.ts';

export interface Clearance {
  /** Whether content of this classification goes into the copy. */
  allows: (accessClass: AccessClass) => boolean;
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
 * `content` has the classification of each record that the copy would hold.
 */
export function clearForExport(
  content: readonly AccessClass[],
  policy: Pick<Policy, 'authorize' | 'restrictedExport'>,
  confirmedStaysOnSystem: boolean,
): Clearance {
  const present = ACCESS_CLASSES.filter((name) => content.includes(name));
  const confirmable =
    policy.restrictedExport === 'never'
      ? []
      : present.filter((name) => staysOnSystem(name) && policy.authorize.includes(name));
  const included = confirmedStaysOnSystem ? confirmable : [];
  const allows = (name: AccessClass): boolean =>
    staysOnSystem(name) ? included.includes(name) : policy.authorize.includes(name);
  const leftOut = content.filter((name) => !allows(name)).length;
  const notices = [
    included.length > 0 && `${listOf(included)}: this copy must stay on this system.`,
    leftOut > 0 &&
      `The content of ${count(
        leftOut,
        `${listOf(
          present.filter((name) => !allows(name)),
          'or',
        )} record`,
      )} was left out.`,
  ];
  return { allows, included, leftOut, confirmable, notice: notices.filter(Boolean).join(' ') || null };
}

/** For what is made to be uploaded, whatever the policy: SARIF. */
export const clearForUpload = (content: readonly AccessClass[]): Clearance =>
  clearForExport(content, { authorize: [...ACCESS_CLASSES], restrictedExport: 'never' }, false);

export const contentOf = (documents: readonly CheckedDocument[]): AccessClass[] =>
  documents.flatMap(({ records }) => records.filter(({ concealed }) => !concealed).map(({ handling }) => handling));

const withoutContent = ({ wording, ...record }: CheckedRecord): CheckedRecord => ({
  ...record,
  findings: record.findings.map(withoutExcerpt),
  extraction: null,
  links: null,
});

/** The documents with only the content that a clearance allows. IDs, verdicts and finding codes remain. */
export function guarded(documents: readonly CheckedDocument[], { allows }: Clearance): CheckedDocument[] {
  return documents.map((document) => {
    const isCleared = ({ concealed, handling }: CheckedRecord): boolean => concealed || allows(handling);
    return {
      ...document,
      // A fix holds the lines that it would write.
      findings: document.findings.map(toFinding),
      records: document.records.map((record) => (isCleared(record) ? record : withoutContent(record))),
      // Text that holds no record has no known classification.
      source: document.records.length > 0 && document.records.every(isCleared) ? document.source : null,
    };
  });
}
