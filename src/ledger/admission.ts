import { conflictFinding, standing } from '../core/chain/reconcile.ts';
import { toFinding, withoutExcerpt } from '../core/findings/diagnostic.ts';
import type { Policy } from '../core/policy.ts';
import type { Arrival } from './arrivals.ts';
import type { Happening } from './audit.ts';
import type { Writing } from './database.ts';
import { changeFrom, keyOfVersion, withoutText } from './fingerprint.ts';
import { heldSchema, intact, type HeldRecord, type StoredLink, type StoredVersion } from './format.ts';
import { linkAt, versionsOf } from './rows.ts';

export type Admitted = 'added' | 'new version' | 'already there' | HeldRecord['reason'];

const HELD_AS: Record<HeldRecord['reason'], string> = {
  withheld: 'Retained as withheld',
  rejected: 'Queued for review as rejected',
  conflict: 'Queued for review as a conflicting copy',
};

export const withoutHeldText = (held: HeldRecord): HeldRecord => ({
  ...held,
  findings: held.findings.map(withoutExcerpt),
  text: null,
});

function linkOf({ id, accessClass, verdict, precedingId, date, uuids, number }: StoredVersion): StoredLink {
  const climbs = precedingId !== null && precedingId > id;
  return {
    id,
    accessClass,
    verdict,
    precedingId,
    date,
    uuids,
    versions: number,
    ...(climbs && { climbsTo: precedingId }),
  };
}

/** The append-only rules, applied inside the transaction, where no other tab can come between reading and writing. */
export class Admission {
  /** For the caller to log before the transaction ends. */
  readonly happenings: Happening[] = [];

  constructor(
    private readonly transaction: Writing,
    private readonly policy: Policy,
    /** Off for a backup, whose versions are no answer to a review that began after it was made. */
    private readonly options = { settlesReviews: true },
  ) {}

  admit(arrival: Arrival): Promise<Admitted> {
    return 'held' in arrival ? this.#hold(arrival.held) : this.#addVersion(arrival);
  }

  async #hold(offered: HeldRecord): Promise<Admitted> {
    const held = this.policy.retain === 'ids' ? withoutHeldText(offered) : offered;
    const store = this.transaction.objectStore('held');
    const stored = heldSchema.safeParse(await store.get(held.key)).data;
    if (stored && (stored.text !== null || held.text === null)) return 'already there';
    await store.put(held);
    this.#note('added', held, `${HELD_AS[held.reason]}, from ${held.file}`);
    return held.reason;
  }

  async #addVersion({ version, text, signature }: Extract<Arrival, { version: unknown }>): Promise<Admitted> {
    const { id, accessClass, savedAt, file } = version;
    const [{ versions, lastNumber }, waiting] = await Promise.all([
      versionsOf(this.transaction, id),
      this.#waitingFor(this.options.settlesReviews ? [id, signature] : []),
    ]);
    const changes = versions.map((earlier) => changeFrom(earlier, version));
    const change = standing(changes);
    if (change?.kind === 'conflict') {
      const findings = [toFinding(conflictFinding(change))];
      const key = keyOfVersion(version);
      return this.#hold({
        key,
        reason: 'conflict',
        id,
        awaits: id,
        accessClass,
        savedAt,
        file,
        findings,
        text: text(),
      });
    }
    const same = versions[changes.findIndex(({ kind }) => kind === 'same')];
    // A conflict is settled by a proper correction, not by the original coming again.
    const settled = waiting.filter(({ reason }) => reason === 'rejected' || (reason === 'conflict' && !same));
    const [admitted] = await Promise.all([
      same
        ? this.#fillIn(same, version, same.number === lastNumber)
        : this.#append({ ...version, number: lastNumber + 1 }),
      ...settled.map((held) => this.#release(held)),
    ]);
    // A link is derived, so one that was damaged can be made again.
    if (same?.number === lastNumber && !(await linkAt(this.transaction, id)))
      await this.transaction.objectStore('links').put(linkOf(same));
    return admitted;
  }

  async #waitingFor(names: readonly (string | undefined)[]): Promise<HeldRecord[]> {
    const index = this.transaction.objectStore('held').index('awaits');
    const rows = await Promise.all(names.flatMap((name) => (name === undefined ? [] : index.getAll(name))));
    return intact(heldSchema, rows.flat()).filter(({ accessClass }) => this.policy.authorize.includes(accessClass));
  }

  async #append(version: StoredVersion): Promise<Admitted> {
    this.#note('added', version, `Version ${version.number} stored as ${version.verdict}, from ${version.file}`);
    await Promise.all([
      this.transaction.objectStore('versions').add(this.policy.retain === 'ids' ? withoutText(version) : version),
      this.transaction.objectStore('links').put(linkOf(version)),
    ]);
    return version.number === 1 ? 'added' : 'new version';
  }

  /** A version that is known by its fingerprint alone gets its text when a full copy comes. */
  async #fillIn(
    stored: StoredVersion,
    { extraction, uuids, file }: StoredVersion,
    isLatest: boolean,
  ): Promise<Admitted> {
    if (stored.extraction || !extraction || this.policy.retain === 'ids') return 'already there';
    const filled = { ...stored, uuids, extraction, fingerprint: null };
    this.#note('added', stored, `Text of version ${stored.number} stored, from ${file}`);
    await this.transaction.objectStore('versions').put(filled);
    if (isLatest) await this.transaction.objectStore('links').put(linkOf(filled));
    return 'added';
  }

  #release(held: HeldRecord): Promise<void> {
    this.#note('removed', held, 'Left the review queue: a good version arrived');
    return this.transaction.objectStore('held').delete(held.key);
  }

  #note(type: Happening['type'], { id, accessClass }: HeldRecord | StoredVersion, detail: string): void {
    this.happenings.push({ type, recordId: id, accessClass, detail });
  }
}
