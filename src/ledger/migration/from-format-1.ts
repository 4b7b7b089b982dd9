import { isProtected, shownId, unionOf, type Classes } from '../../core/access/classes.ts';
import { partsOf } from '../../core/chain/compare.ts';
import { classesIn } from '../../core/check/checked.ts';
import { soundValuesOf } from '../../core/editing/fix-all.ts';
import { toRecordText } from '../../core/record/record-text.ts';
import { checkAgain, copiesIn } from '../records/copies.ts';
import { sealed } from '../records/fingerprint.ts';
import { summarize } from '../records/sound-values.ts';
import { coveredBy, versionsByRecord } from '../records/stored-record.ts';
import type { HeldCopy, StoredVersion } from '../storage/format.ts';

// From the rows of format 1 to those of format 2, for the database and for backups alike. Format 1 went by a record's
// own field and little else, so all its text is classified again.

/** Takes the versions of one record. Those that need no change come back as they are. */
export function upgradeVersions(versions: readonly StoredVersion[]): StoredVersion[] {
  const classes = unionOf(
    ...versions.flatMap(({ classes, extraction }) => [
      classes,
      extraction ? classesIn(checkAgain(toRecordText(extraction))) : [],
    ]),
  );
  const asShown = classes.some(isProtected) ? shownId : (id: string): string => id;
  return versions.map((stored) => {
    const version = coveredBy(stored, classes);
    const ids = { id: asShown(version.id), precedingId: version.precedingId && asShown(version.precedingId) };
    const irregular = version.fingerprint?.find((part) => part.path === 'record.version' && sealed(part) !== part);
    if (ids.id === version.id && ids.precedingId === version.precedingId && !irregular) return version;
    const fingerprint = version.fingerprint?.map((part) => (part === irregular ? sealed(part) : part)) ?? null;
    return { ...version, ...ids, fingerprint };
  });
}

/** `classesOfId` gives the classes of a stored record's versions. */
export function upgradeHeld(stored: HeldCopy, classesOfId: (id: string) => Classes | undefined): HeldCopy {
  const { text, reason, savedAt, file } = stored;
  const checked = text === null ? undefined : checkAgain(text);
  const recordClasses = stored.id === null ? [] : (classesOfId(stored.id) ?? classesOfId(shownId(stored.id)) ?? []);
  const held = { ...coveredBy(stored, unionOf(recordClasses, checked ? classesIn(checked) : [])) };
  if (held.id !== null && held.classes.some(isProtected)) held.id = held.awaits = shownId(held.id);
  if (reason === 'rejected' && text !== null) held.soundValues = summarize(soundValuesOf(text));
  const [copy] = reason === 'conflict' && checked ? copiesIn({ ...checked, name: file }, savedAt) : [];
  if (copy && 'version' in copy && copy.version.extraction) {
    held.conflict = { difference: 'values', version: copy.version };
    held.soundValues = summarize(partsOf(copy.version.extraction));
  }
  return held;
}

export function rowsInFormat2(rows: { versions: StoredVersion[]; held: HeldCopy[] }): typeof rows {
  const versions = versionsByRecord(rows.versions).flatMap(upgradeVersions);
  const classes = new Map(versions.map((version) => [version.id, version.classes]));
  return { versions, held: rows.held.map((held) => upgradeHeld(held, (id) => classes.get(id))) };
}
