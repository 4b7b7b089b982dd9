import type { AuditEvent, HeldCopy, IdClasses, StoredVersion } from '../storage/format.ts';
import { rowsInFormat2 } from './from-format-1.ts';
import { classesOfHeld, idClassesAmong, isReinstatement, withReinstatement } from './from-format-2.ts';

export interface LedgerRows {
  versions: StoredVersion[];
  held: HeldCopy[];
  idClasses: IdClasses[];
}

/** The rows of an earlier format, as those of the current one. It is for rows that are in memory, as a backup's are. */
export function upgradeRows(
  rows: Omit<LedgerRows, 'idClasses'>,
  format: number,
  events: readonly AuditEvent[],
): LedgerRows {
  const { versions, held } = format === 1 ? rowsInFormat2(rows) : rows;
  const reinstatements = events.filter(isReinstatement);
  return {
    versions: versions.map((version) => withReinstatement(version, reinstatements)),
    held,
    idClasses: idClassesAmong([...versions, ...held.map((copy) => ({ id: copy.id, classes: classesOfHeld(copy) }))]),
  };
}
