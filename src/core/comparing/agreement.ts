// What a batch's files of one record come to.
import { unionOf, type AccessClass } from '../access/classes.ts';
import type { CheckedDocument } from '../check/checked.ts';
import type { FindingCode } from '../findings/registry.ts';
import { groupedBy } from '../grouping.ts';
import { count, listOf } from '../wording.ts';
import { compareEditions, inBrief, type FieldDifference } from './compare-editions.ts';
import { editionOf, membersById, type Member } from './editions.ts';

/** `versions`: they differ as an archive's files do, which holds a correction beside the original, in the same formats. */
export type Agreement = 'agree' | 'differ' | 'versions';

export interface ComparedFile {
  name: string;
  sha256: string | null;
  /** Its place in the batch, and the record's in it. */
  document: number;
  record: number;
  /** It conflicts with no copy, here or in the ledger, and stands for its ID. */
  isInForce: boolean;
}

export interface RecordComparison {
  id: string;
  classes: AccessClass[];
  agreement: Agreement;
  /** The ledger has decided between the files that differ. */
  isSettled: boolean;
  files: ComparedFile[];
  differences: FieldDifference[];
}

const differencesAmong = (members: readonly Member[]): FieldDifference[] =>
  compareEditions(members.map(({ record }) => editionOf(record)));

function areVersions(members: readonly Member[]): boolean {
  const versionOf = ({ record: { extraction } }: Member): string =>
    extraction ? `${extraction.record.version} ${extraction.record.status}` : '';
  const versions = groupedBy(members, versionOf);
  const formats = [...versions.values()].map((own) => [...new Set(own.map(({ document }) => document.format))].sort());
  return (
    !versions.has('') &&
    formats.every((own) => own.join() === formats[0]?.join()) &&
    [...versions.values()].every((own) => differencesAmong(own).length === 0)
  );
}

const OUT_OF_FORCE: readonly FindingCode[] = ['RECORD_CONFLICT', 'EARLIER_VERSION'];

export function compareMembers(members: readonly Member[]): RecordComparison {
  const open = members.filter(({ record }) => !record.isOverruled);
  const differences = differencesAmong(members);
  return {
    id: members[0]?.record.id ?? '',
    classes: unionOf([...new Set(members.flatMap(({ record }) => record.classes))]),
    agreement: differences.length === 0 ? 'agree' : areVersions(members) ? 'versions' : 'differ',
    isSettled: open.length < members.length && (open.length < 2 || differencesAmong(open).length === 0),
    files: members.map(({ document: { name, sha256 }, record, documentIndex, recordIndex }) => ({
      name,
      sha256,
      document: documentIndex,
      record: recordIndex,
      isInForce: Boolean(record.isInChain) && !record.findings.some(({ code }) => OUT_OF_FORCE.includes(code)),
    })),
    differences,
  };
}

/** By RECORD ID, for each record that a batch has more than once. */
export const comparisonsIn = (documents: readonly CheckedDocument[]): Map<string, RecordComparison> =>
  new Map(
    [...membersById(documents)].flatMap(([id, members]) => (members.length > 1 ? [[id, compareMembers(members)]] : [])),
  );

const MOST_FILES_NAMED = 12;

/** Such as “a.pdf lacks entry 3. a.html is the odd one in 2 values.” It holds nothing of the record's text. */
export function describeOddOnes({
  files,
  differences,
}: {
  files: readonly { name: string }[];
  differences: readonly FieldDifference[];
}): string {
  const brief = inBrief(differences);
  const sentences = files.slice(0, MOST_FILES_NAMED).flatMap(({ name }, index) => {
    const lacked = brief.filter(({ kind, sides }) => kind === 'entry' && !sides[index]);
    const odd = brief.filter((one) => one.odd.includes(index) && !lacked.includes(one));
    const faults = [
      lacked.length > 0 && `lacks ${listOf(lacked.map(({ label }) => label.toLowerCase()))}`,
      odd.length > 0 && `is the odd one in ${count(odd.length, 'place')}`,
    ].filter(Boolean);
    return faults.length > 0 ? `${name} ${faults.join(', and ')}.` : [];
  });
  const open = brief.filter(({ kind, odd }) => kind !== 'entry' && odd.length === 0).length;
  const undecided = open > 0 ? [`In ${count(open, 'place')}, no majority says which is right.`] : [];
  return [...sentences.sort(), ...undecided].join(' ');
}
