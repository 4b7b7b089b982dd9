import type { Policy } from '../core/policy.ts';
import type { Extraction } from '../core/report.ts';
import { count } from '../core/wording.ts';
import { Admission, type Admitted } from './admission.ts';
import type { Arrival } from './arrivals.ts';
import { log, readOtherTrails, readTrail, type Happening } from './audit.ts';
import type { BackupContent } from './backup-file.ts';
import { declare } from './changes.ts';
import type { Writing } from './database.ts';
import type { Trail } from './format.ts';
import { passesThrough } from './hash-chain.ts';
import { countAdditions } from './rows.ts';

export interface Restored {
  results: Admitted[];
  declared: number;
  /** Left out, because this system is not authorized for them. */
  refused: number;
}

/** A trail that carries on from this ledger's own becomes it. Two that differ cannot be spliced, so both are kept. */
async function mergeTrails(transaction: Writing, { trail, otherTrails }: BackupContent): Promise<void> {
  let own = await readTrail(transaction);
  const endsAtHead =
    (await transaction.objectStore('events').count(IDBKeyRange.lowerBound(own.head.number, true))) === 0;
  if (endsAtHead && passesThrough(trail, own.head) && trail.head.number > own.head.number) {
    const later = trail.events.filter(({ number }) => number > own.head.number);
    await Promise.all(later.map((event) => transaction.objectStore('events').put(event)));
    await transaction.objectStore('meta').put(trail.head, 'head');
    own = trail;
  }
  const kept: Trail[] = [];
  const candidates = [...(await readOtherTrails(transaction)), trail, ...otherTrails];
  for (const candidate of candidates.sort((a, b) => b.head.number - a.head.number)) {
    const isCovered = (longer: Trail): boolean =>
      longer.head.hash === candidate.head.hash || passesThrough(longer, candidate.head);
    if (![own, ...kept].some(isCovered)) kept.push(candidate);
  }
  await transaction.objectStore('otherTrails').clear();
  await Promise.all(kept.map((other) => transaction.objectStore('otherTrails').put(other)));
}

/** Merges a backup by the rules for any arriving record. `asText` writes out a conflicting copy for review. */
export async function restore(
  transaction: Writing,
  content: BackupContent,
  policy: Policy,
  asText: (extraction: Extraction) => string,
): Promise<Restored> {
  await mergeTrails(transaction, content);
  const admission = new Admission(transaction, policy, { settlesReviews: false });
  const arrivals = [
    ...content.versions
      .toSorted((a, b) => a.number - b.number)
      .map((version): Arrival => ({ version, text: () => version.extraction && asText(version.extraction) })),
    ...content.held.map((held): Arrival => ({ held })),
  ];
  const results: Admitted[] = [];
  const denials: Happening[] = [];
  for (const arrival of arrivals) {
    const { id, accessClass } = 'held' in arrival ? arrival.held : arrival.version;
    if (policy.authorize.includes(accessClass)) results.push(await admission.admit(arrival));
    else denials.push({ type: 'denied', recordId: id, accessClass, detail: 'Access denied in a backup' });
  }
  const declared = await declare(transaction, content.declared);
  const detail = `Backup merged: ${count(admission.happenings.length, 'change')}. Its trail ends in ${content.trail.head.hash}`;
  await log(transaction, [...admission.happenings, ...denials, { type: 'restored', detail }]);
  await countAdditions(transaction, results.filter((result) => result !== 'already there').length);
  return { results, declared, refused: denials.length };
}
