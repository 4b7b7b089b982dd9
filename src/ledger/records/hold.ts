import { partsOf } from '../../core/chain/compare.ts';
import { conflictFinding } from '../../core/chain/copies.ts';
import { createFinding, toFinding } from '../../core/findings/finding.ts';
import { note, type Change } from '../storage/change.ts';
import { digest } from '../storage/digest.ts';
import type { HeldCopy } from '../storage/format.ts';
import { heldAt } from '../storage/rows.ts';
import type { ConformingCopy } from './copies.ts';
import { keyOfVersion, withoutHeldText } from './fingerprint.ts';
import { summarize } from './sound-values.ts';
import { coveredBy, type StoredRecord } from './stored-record.ts';

export type Difference = NonNullable<HeldCopy['conflict']>['difference'];

const HELD_AS: Record<HeldCopy['reason'], string> = {
  withheld: 'Retained as withheld',
  rejected: 'Queued for review as rejected',
  conflict: 'Queued for review as a conflicting copy',
};

/** `fields` are those that conflict with a stored version, if any do. */
export function asConflict({ version, text }: ConformingCopy, difference: Difference, fields?: string[]): HeldCopy {
  const { id, accessClass, classes, savedAt, file, sha256, extraction } = version;
  const soundValues = extraction && summarize(partsOf(extraction));
  const cause = difference === 'reading' ? 'This file now reads differently' : 'This copy breaks its words differently';
  const finding = fields
    ? conflictFinding(fields)
    : createFinding('RECORD_CONFLICT', `${cause}. What is stored stays as it was.`);
  return {
    key: keyOfVersion(version),
    reason: 'conflict',
    id,
    awaits: id,
    accessClass,
    classes,
    savedAt,
    file,
    sha256,
    findings: [toFinding(finding), ...version.findings],
    text: text(),
    conflict: { difference, version },
    soundValues,
    answered: null,
  };
}

/** Keeps a copy outside the chain. Returns it as stored, or undefined if it was there already. */
export async function hold(change: Change, record: StoredRecord, offered: HeldCopy): Promise<HeldCopy | undefined> {
  let held = change.policy.retain === 'ids' ? withoutHeldText(offered) : offered;
  let stored = await heldAt(change.transaction, held.key);
  // A key leaves out whitespace, and the text under a mistyped label. Copies that differ only there are both kept.
  if (stored?.soundValues && held.soundValues && stored.soundValues.digest !== held.soundValues.digest) {
    held = { ...held, key: digest(held.key + held.soundValues.digest) };
    stored = await heldAt(change.transaction, held.key);
  }
  const addsText = stored?.text === null && held.text !== null;
  const addsVersion = stored?.conflict === null && held.conflict !== null;
  if (stored && !addsText && !addsVersion) {
    const covered = coveredBy(stored, held.classes);
    if (covered !== stored) record.putHeld(covered);
    return undefined;
  }
  if (stored) held = { ...coveredBy(held, stored.classes), answered: stored.answered, text: held.text ?? stored.text };
  record.putHeld(held);
  const how = held.answered ? 'Kept as a copy that has left the review queue' : HELD_AS[held.reason];
  note(change, 'added', coveredBy(held, record.classes), `${how}, from ${held.file}`);
  change.additions++;
  return held;
}

/** Takes a copy out of the review queue. It stays in the ledger. */
export function answer(change: Change, record: StoredRecord, copy: HeldCopy, detail: string): void {
  record.putHeld({ ...copy, answered: { time: change.time, detail } });
  note(change, 'changed', copy, `The copy from ${copy.file} left the review queue. ${detail}`);
}
