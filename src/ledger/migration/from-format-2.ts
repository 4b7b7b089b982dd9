// From the rows of format 2 to those of format 3, for the database and for backups alike. Format 2 kept classes on its
// rows alone, and did not note when a version was put back in force.
import { classKeyOf, unionOf, type Classes } from '../../core/access/classes.ts';
import { classesOfId } from '../../core/chain/copies.ts';
import { describeRank } from '../../core/chain/versions.ts';
import { groupedBy } from '../../core/grouping.ts';
import { checkAgain } from '../records/copies.ts';
import { rankOfVersion } from '../records/fingerprint.ts';
import type { AuditEvent, HeldCopy, IdClasses, StoredVersion } from '../storage/format.ts';

const GUESSED = /could be RESTRICTED/;

/** What a held copy gives its ID: not a draft's class, and not a guess. */
export function classesOfHeld({ reason, text, classes, findings }: HeldCopy): Classes {
  const [record] = text === null ? [] : checkAgain(text).records;
  if (record?.isDraft ?? reason === 'withheld') return [];
  const lacksClass = findings.some(({ code, path }) => code === 'ANCHOR_NOT_FOUND' && path === 'record.access_class');
  const isGuess = lacksClass || findings.some(({ message }) => GUESSED.test(message));
  return isGuess ? (record ? classesOfId(record) : []) : classes;
}

export function idClassesAmong(rows: readonly { id: string | null; classes: Classes }[]): IdClasses[] {
  const named = rows.filter(({ id, classes }) => id !== null && classKeyOf(id) !== '' && classes.length > 0);
  return [...groupedBy(named, ({ id }) => classKeyOf(id ?? ''))].map(([key, group]) => ({
    key,
    classes: unionOf([...new Set(group.flatMap(({ classes }) => classes))]),
    deniedId: null,
  }));
}

export const isReinstatement = ({ type, detail }: AuditEvent): boolean =>
  type === 'changed' && detail.endsWith(' put back in force by the user');

/** Takes the time from the trail. It is the same object if the version was never put back. */
export function withReinstatement(version: StoredVersion, reinstatements: readonly AuditEvent[]): StoredVersion {
  const own = version.retired ? [] : reinstatements.filter(({ recordId }) => recordId === version.id);
  const event = own.findLast(({ detail }) =>
    detail.startsWith(`${describeRank(rankOfVersion(version))} from ${version.file} `),
  );
  return event ? { ...version, reinstatedAt: event.time } : version;
}
