import { isAuthorized } from '../../core/access/classes.ts';
import { describeRank, placeAmong } from '../../core/chain/versions.ts';
import { note, type Change } from '../storage/change.ts';
import type { HeldCopy, StoredVersion } from '../storage/format.ts';
import { type ConformingCopy, type Copy, type Original } from './copies.ts';
import { differsInWordBreaks, keyOfVersion, rankOfVersion, relationOfVersions, withoutText } from './fingerprint.ts';
import { answer, asConflict, hold, type Difference } from './hold.ts';
import { saysAllOf } from './sound-values.ts';
import { coveredBy, isWaiting, type StoredRecord } from './stored-record.ts';

export type StoreResult =
  | ('added' | 'new version' | 'earlier version' | 'corrected')
  | ('already there' | 'still waiting' | 'already answered' | 'retired')
  | (HeldCopy['reason'] | 'new reading' | 'answered');

/** What became of one copy. */
export interface Stored {
  result: StoreResult;
  /** Its key, if it was held. */
  key?: string;
  /** The keys of the held copies that it answered. */
  answered?: string[];
  /** The record that it is of, as `identityOf` names it. */
  identity?: string;
}

export const asRetained = ({ policy }: Change, version: StoredVersion): StoredVersion =>
  policy.retain === 'ids' ? withoutText(version) : version;

/** The versions in force that cannot stand beside this one. `isNewReading` adds those read from the same file. */
export const rivalsOf = (record: StoredRecord, version: StoredVersion, isNewReading = false): StoredVersion[] =>
  record.inForce
    .map((ranked) => ranked.version)
    .filter(
      (other) =>
        ['same', 'conflict'].includes(relationOfVersions(version, other).kind) ||
        (isNewReading && other.sha256 !== null && other.sha256 === version.sha256),
    );

/** Takes versions out of force to make room for another. They stay in the record's history. */
export function retire(change: Change, record: StoredRecord, rivals: Iterable<StoredVersion>): void {
  for (const rival of rivals) {
    record.updateVersion({ ...rival, retired: { reason: 'replaced', time: change.time } });
    note(
      change,
      'changed',
      rival,
      `${describeRank(rankOfVersion(rival))} from ${rival.file} replaced, and kept as history`,
    );
  }
}

export function addVersion(change: Change, record: StoredRecord, version: StoredVersion, how: string): void {
  record.addVersion(asRetained(change, version));
  const detail = `${describeRank(rankOfVersion(version))} stored as ${how}, from ${version.file}`;
  note(change, 'added', coveredBy(version, record.classes), detail);
  change.additions++;
}

/** Another copy of a stored version can bring the text of one that is known by its fingerprint alone. */
export function complete(change: Change, record: StoredRecord, stored: StoredVersion, copy: StoredVersion): boolean {
  if (stored.extraction || !copy.extraction || change.policy.retain === 'ids') return false;
  const covered = coveredBy(stored, copy.classes);
  const { extraction, uuids, findings } = copy;
  record.updateVersion({ ...covered, extraction, uuids, findings, fingerprint: null });
  note(change, 'added', covered, `Text of ${describeRank(rankOfVersion(stored))} stored, from ${copy.file}`);
  change.additions++;
  return true;
}

export const isSameReading = (a: StoredVersion, b: StoredVersion): boolean =>
  relationOfVersions(a, b).kind === 'same' && !differsInWordBreaks(a, b);

const fileNameOf = (path: string): string | undefined => /^(?!Edited copy of ).*?([^/\\]+\.\w+)$/.exec(path)?.[1];

/** A version of format 1 has no digest of its file, so there the name has to do. */
const isFromSameFile = (stored: StoredVersion, { file, sha256 }: StoredVersion): boolean =>
  stored.sha256 === null
    ? fileNameOf(file) !== undefined && fileNameOf(file) === fileNameOf(stored.file)
    : stored.sha256 === sha256;

/** A draft never waits for review, so it has not left the queue. */
const repeatOf = ({ reason }: HeldCopy): StoreResult => (reason === 'withheld' ? 'already there' : 'already answered');

async function holdCopy(change: Change, record: StoredRecord, copy: HeldCopy): Promise<Stored> {
  const held = await hold(change, record, copy);
  if (!held)
    return {
      result: record.held.some((one) => one.key === copy.key && isWaiting(one)) ? 'still waiting' : repeatOf(copy),
    };
  if (held.answered) return { result: 'answered' };
  return { result: held.conflict?.difference === 'reading' ? 'new reading' : held.reason, key: held.key };
}

/** The stored version that an edited copy puts right. An edit that makes a later version corrects nothing. */
function correctedBy(record: StoredRecord, copy: ConformingCopy, original?: Original): StoredVersion | undefined {
  const { version, isAloneInFile } = copy;
  const isOriginal = (stored: StoredVersion): boolean | undefined =>
    original?.isSameFile ? isAloneInFile && stored.sha256 === version.sha256 : original?.keys.has(keyOfVersion(stored));
  const edited = record.inForce.find((ranked) => isOriginal(ranked.version))?.version;
  if (!edited || relationOfVersions(version, edited).kind === 'later') return undefined;
  const isUnchanged = edited.extraction
    ? JSON.stringify(edited.extraction) === JSON.stringify(version.extraction)
    : keyOfVersion(edited) === keyOfVersion(version);
  return isUnchanged ? undefined : edited;
}

/** The append-only rules. They run inside the transaction, where no other tab can come between reading and writing. */
export async function placeCopy(
  change: Change,
  record: StoredRecord,
  copy: ConformingCopy,
  { original, history = record.versions }: { original?: Original; history?: readonly StoredVersion[] } = {},
): Promise<Stored> {
  const { version } = copy;
  const corrected = correctedBy(record, copy, original);
  if (corrected) {
    retire(change, record, new Set([corrected, ...rivalsOf(record, version)]));
    addVersion(change, record, version, 'a corrected reading');
    return { result: 'corrected' };
  }

  const current = record.inForce;
  const place = placeAmong(current, rankOfVersion(version), (other) => relationOfVersions(version, other.version));
  const same = place.kind === 'same' ? place.version.version : undefined;
  if (same && complete(change, record, same, version)) return { result: 'added' };
  if (same && !differsInWordBreaks(same, version)) return { result: 'already there' };
  // Other line breaks do not bring a withdrawn version back. They may be what a replaced one was put right by.
  const isAgain = (other: StoredVersion): boolean =>
    other.retired?.reason === 'withdrawn'
      ? relationOfVersions(other, version).kind === 'same'
      : isSameReading(other, version);
  const retired = history.find((other) => other.retired && isAgain(other));
  if (retired) {
    complete(change, record, retired, version);
    return { result: 'retired' };
  }

  // Other values from the same bytes are never another version, even where they would fit as one.
  const suspects =
    place.kind === 'new'
      ? current.map((ranked) => ranked.version).filter(({ sha256 }) => sha256 !== null)
      : rivalsOf(record, version);
  const isNewReading = copy.isAloneInFile && suspects.some((other) => isFromSameFile(other, version));
  if (isNewReading || place.kind !== 'new') {
    const difference: Difference = isNewReading ? 'reading' : same ? 'word breaks' : 'values';
    return holdCopy(change, record, asConflict(copy, difference, place.kind === 'conflict' ? place.fields : undefined));
  }
  addVersion(change, record, version, version.verdict);
  return { result: current.length === 0 ? 'added' : place.index < current.length ? 'earlier version' : 'new version' };
}

/** Why a version that is now in force answers a held copy, if it does. */
function answerTo(held: HeldCopy, copy: ConformingCopy, isNew: boolean, original?: Original): string | undefined {
  const { extraction, sha256, file } = copy.version;
  const name = describeRank(rankOfVersion(copy.version));
  if (
    original &&
    (original.keys.has(held.key) || original.texts.includes(held.text ?? '')) &&
    (isNew || !held.conflict)
  )
    return `It was mended, and saved as ${name}`;
  // A conflict is not answered by what it conflicts with coming again.
  if (held.reason === 'conflict' && !isNew) return undefined;
  if (extraction && held.soundValues && saysAllOf(extraction, held.soundValues))
    return `${name} from ${file} says all that it says`;
  const isSameFile = held.reason === 'rejected' && copy.isAloneInFile && sha256 !== null && held.sha256 === sha256;
  return isSameFile && isNew ? `Its file now reads as ${name}` : undefined;
}

const IN_FORCE: readonly StoreResult[] = ['added', 'new version', 'earlier version', 'corrected', 'already there'];

async function storeConforming(
  change: Change,
  record: StoredRecord,
  copy: ConformingCopy,
  original?: Original,
): Promise<Stored> {
  const stored = await placeCopy(change, record, copy, { original });
  const waiting = record.held.filter((held) => isWaiting(held) && isAuthorized(held.classes, change.policy.authorize));
  if (waiting.length === 0 || !IN_FORCE.includes(stored.result)) return stored;
  const answered = waiting.flatMap((held) => {
    const detail = answerTo(held, copy, stored.result !== 'already there', original);
    if (detail) answer(change, record, held, detail);
    return detail ? held.key : [];
  });
  return { ...stored, answered };
}

export const storeCopy = (change: Change, record: StoredRecord, copy: Copy, original?: Original): Promise<Stored> =>
  'held' in copy ? holdCopy(change, record, copy.held) : storeConforming(change, record, copy, original);
