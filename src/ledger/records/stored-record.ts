import { isAuthorized, strictest, unionOf, type AccessClass, type Classes } from '../../core/access/classes.ts';
import type { Policy } from '../../core/access/policy.ts';
import { compareRanks, type Rank } from '../../core/chain/versions.ts';
import { confirmableIn } from '../../core/check/doubts.ts';
import type { FindingCode } from '../../core/findings/registry.ts';
import { markUnindexed } from '../search/shards.ts';
import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import { heldSchema, intact, type HeldCopy, type StoredLink, type StoredVersion } from '../storage/format.ts';
import { linkAt, versionsOf } from '../storage/rows.ts';
import { rankOfVersion } from './fingerprint.ts';

export interface RankedVersion {
  version: StoredVersion;
  rank: Rank;
}

/** The versions that are in force, earliest first. The last one is the record as it stands. */
export const inForce = (versions: readonly StoredVersion[]): RankedVersion[] =>
  versions
    .filter(({ retired }) => !retired)
    .map((version) => ({ version, rank: rankOfVersion(version) }))
    .sort((a, b) => compareRanks(a.rank, b.rank));

/** The row handled as these classes too. It is the same object if that changes nothing. */
export function coveredBy<Row extends { accessClass: AccessClass; classes: AccessClass[] }>(
  row: Row,
  others: Classes,
): Row {
  const classes = unionOf(row.classes, others);
  return classes.length === row.classes.length ? row : { ...row, classes, accessClass: strictest(classes) };
}

export const unconfirmedIn = ({ findings, confirmed }: StoredVersion): FindingCode[] =>
  confirmableIn(findings).filter((code) => !confirmed?.codes.includes(code));

export function linkOf(versions: readonly StoredVersion[]): StoredLink | undefined {
  const current = inForce(versions);
  const latest = current.at(-1)?.version;
  if (!latest) return undefined;
  const { id, accessClass, classes, verdict, precedingId, date, uuids, number } = latest;
  return {
    ...{ id, accessClass, classes, verdict, precedingId, date, uuids },
    versions: current.length,
    latest: number,
    hasText: versions.some(({ extraction }) => extraction),
    ...(unconfirmedIn(latest).length > 0 && { needsLook: true }),
    ...(precedingId !== null && precedingId > id && { climbsTo: precedingId }),
  };
}

export async function putLink(transaction: WriteTransaction, link: StoredLink): Promise<void> {
  await Promise.all([transaction.objectStore('links').put(link), markUnindexed(transaction, link.id)]);
}

/**
 * All that the ledger has under one ID. Every change to it goes through `write`, which keeps true what follows from its
 * versions: their classes cover all its rows, its link is that of the latest, and the search index knows of the change.
 */
export class StoredRecord {
  readonly #changedVersions = new Set<number>();
  readonly #changedCopies = new Set<string>();
  #addedClasses: Classes = [];

  private constructor(
    readonly id: string,
    public versions: StoredVersion[],
    public held: HeldCopy[],
    private lastNumber: number,
    private readonly link: StoredLink | undefined,
  ) {}

  /** `signature` also brings the held copies that have lost their RECORD ID. */
  static async read(transaction: ReadTransaction, id: string, signature?: string): Promise<StoredRecord> {
    const awaiting = transaction.objectStore('held').index('awaits');
    const [{ versions, lastNumber }, link, ...held] = await Promise.all([
      versionsOf(transaction, id),
      linkAt(transaction, id),
      awaiting.getAll(id),
      signature === undefined ? [] : awaiting.getAll(signature),
    ]);
    return new StoredRecord(id, versions, intact(heldSchema, held.flat()), lastNumber, link);
  }

  get classes(): AccessClass[] {
    return unionOf(this.#addedClasses, this.link?.classes ?? [], ...this.versions.map(({ classes }) => classes));
  }

  get inForce(): RankedVersion[] {
    return inForce(this.versions);
  }

  /** What is hidden from this system cannot be changed by it. */
  requireAuthorized({ authorize }: Policy): void {
    if (!isAuthorized(this.classes, authorize))
      throw new Error('This system is not authorized for this record, so it cannot be changed or removed.');
  }

  addClasses(classes: Classes): void {
    this.#addedClasses = unionOf(this.#addedClasses, classes);
  }

  addVersion(version: StoredVersion): void {
    this.versions = [...this.versions, { ...version, id: this.id, number: ++this.lastNumber }];
    this.#changedVersions.add(this.lastNumber);
  }

  updateVersion(version: StoredVersion): void {
    this.versions = this.versions.map((one) => (one.number === version.number ? version : one));
    this.#changedVersions.add(version.number);
  }

  putHeld(copy: HeldCopy): void {
    this.held = [...this.held.filter(({ key }) => key !== copy.key), copy];
    this.#changedCopies.add(copy.key);
  }

  async write(transaction: WriteTransaction): Promise<void> {
    const { classes } = this;
    for (const version of this.versions) {
      const covered = coveredBy(version, classes);
      if (covered !== version) this.updateVersion(covered);
    }
    for (const copy of this.held) {
      const covered = coveredBy(copy, classes);
      if (covered !== copy) this.putHeld(covered);
    }
    // A link is derived, so one that was damaged is made again.
    const link = this.#changedVersions.size > 0 || !this.link ? linkOf(this.versions) : undefined;
    await Promise.all([
      ...this.versions
        .filter(({ number }) => this.#changedVersions.has(number))
        .map(async (version) => transaction.objectStore('versions').put(version)),
      ...this.held
        .filter(({ key }) => this.#changedCopies.has(key))
        .map(async (copy) => transaction.objectStore('held').put(copy)),
      link && putLink(transaction, link),
    ]);
  }
}
