import {
  ACCESS_CLASSES,
  classKeyOf,
  isAuthorized,
  strictest,
  unionOf,
  type AccessClass,
  type Classes,
} from '../../core/access/classes.ts';
import type { Policy } from '../../core/access/policy.ts';
import { standingOf, type Copy, type Standing } from '../../core/chain/standing.ts';
import { compareRanks, fullerPredecessors, type Rank } from '../../core/chain/versions.ts';
import { confirmableIn, isConfirmable, isDoubt } from '../../core/check/doubts.ts';
import type { FindingCode } from '../../core/findings/registry.ts';
import { groupedBy } from '../../core/grouping.ts';
import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import {
  heldSchema,
  intact,
  type HeldCopy,
  type IdClasses,
  type StoredLink,
  type StoredVersion,
} from '../storage/format.ts';
import { idClassesOf, linkAt, versionsOf } from '../storage/rows.ts';
import { contentOfVersion, rankOfVersion } from './fingerprint.ts';

export interface RankedVersion {
  version: StoredVersion;
  rank: Rank;
}

/** The versions that are in force, earliest first. */
export const inForce = (versions: readonly StoredVersion[]): RankedVersion[] =>
  versions
    .filter(({ retired }) => !retired)
    .map((version) => ({ version, rank: rankOfVersion(version) }))
    .sort((a, b) => compareRanks(a.rank, b.rank));

/** Each record's versions, in the order of arrival. */
export const versionsByRecord = (versions: readonly StoredVersion[]): StoredVersion[][] =>
  [...groupedBy(versions, ({ id }) => id).values()].map((group) => group.sort((a, b) => a.number - b.number));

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

/** Those that nobody has confirmed, or can. */
export const openDoubtsOf = ({ findings, confirmed }: StoredVersion): FindingCode[] => [
  ...new Set(
    findings.flatMap((one) =>
      isDoubt(one) && !(isConfirmable(one) && confirmed?.codes.includes(one.code)) ? one.code : [],
    ),
  ),
];

export const isWaiting = ({ reason, answered }: HeldCopy): boolean => reason !== 'withheld' && !answered;

type StoredCopy = Copy & { version: StoredVersion };

/** The user's decisions count: what was withdrawn, replaced or not chosen is no longer among the copies. */
export function storedStanding(
  versions: readonly StoredVersion[],
  held: readonly HeldCopy[],
  authorize: Classes,
): Standing<StoredCopy> {
  const asCopy = (version: StoredVersion, isHeld: boolean): StoredCopy => ({
    version,
    isHeld,
    content: contentOfVersion(version),
    classes: version.classes,
    classesOfId: [],
  });
  const copies = [
    ...inForce(versions).map(({ version }) => asCopy(version, false)),
    ...held.flatMap((copy) => (copy.conflict && isWaiting(copy) ? asCopy(copy.conflict.version, true) : [])),
  ];
  return standingOf(copies, authorize);
}

export function linkOf(versions: readonly StoredVersion[], held: readonly HeldCopy[]): StoredLink | undefined {
  const standing = storedStanding(versions, held, ACCESS_CLASSES);
  const latest = standing.versions.at(-1)?.copies[0].version;
  if (!latest) return undefined;
  const { id, accessClass, classes, verdict, precedingId, date, uuids, number } = latest;
  const hasLostEntries = fullerPredecessors(standing.versions.map(({ rank }) => rank)).at(-1) !== undefined;
  const doubts = [...openDoubtsOf(latest), ...(hasLostEntries ? ['ENTRIES_LOST'] : [])];
  return {
    id,
    accessClass,
    classes,
    verdict,
    precedingId,
    date,
    uuids,
    versions: standing.versions.length,
    latest: number,
    isActive: standing.active !== undefined,
    hasText: versions.some(({ extraction }) => extraction),
    classesOfText: unionOf(...versions.map((version) => (version.extraction ? version.classes : []))),
    ...(doubts.length > 0 && { doubts }),
    ...(precedingId !== null && precedingId > id && { climbsTo: precedingId }),
  };
}

/**
 * All that the ledger has under one ID. Every change to it goes through `write`, which keeps true what follows from it:
 * the ID's classes cover all its rows, and its link is that of its standing.
 */
export class StoredRecord {
  readonly #changedVersions = new Set<number>();
  readonly #changedCopies = new Set<string>();
  readonly #deletedCopies = new Set<string>();
  #classes: AccessClass[];
  #deniedId: string | null;

  private constructor(
    readonly id: string,
    public versions: StoredVersion[],
    public held: HeldCopy[],
    private lastNumber: number,
    private readonly link: StoredLink | undefined,
    private readonly idClasses: IdClasses | undefined,
  ) {
    // A damaged row must not lower a class.
    this.#classes = idClasses?.classes ?? link?.classes ?? [];
    this.#deniedId = idClasses?.deniedId ?? null;
  }

  /** `signature` also brings the held copies that have lost their RECORD ID. */
  static async read(transaction: ReadTransaction, id: string, signature?: string): Promise<StoredRecord> {
    const awaiting = transaction.objectStore('held').index('awaits');
    const [{ versions, lastNumber }, link, idClasses, ...held] = await Promise.all([
      versionsOf(transaction, id),
      linkAt(transaction, id),
      idClassesOf(transaction, id),
      awaiting.getAll(id),
      signature === undefined ? [] : awaiting.getAll(signature),
    ]);
    return new StoredRecord(id, versions, intact(heldSchema, held.flat()), lastNumber, link, idClasses);
  }

  /** Those that belong to its ID. */
  get classes(): AccessClass[] {
    return this.#classes;
  }

  get wasDenied(): boolean {
    return this.#deniedId !== null;
  }

  get inForce(): RankedVersion[] {
    return inForce(this.versions);
  }

  standing(authorize: Classes): Standing<StoredCopy> {
    return storedStanding(this.versions, this.held, authorize);
  }

  /** What is hidden from this system cannot be changed by it. */
  requireAuthorized({ authorize }: Policy): void {
    if (!isAuthorized(unionOf(this.classes, ...this.versions.map(({ classes }) => classes)), authorize))
      throw new Error('This system is not authorized for this record, so it cannot be changed or removed.');
  }

  addClasses(classes: Classes): void {
    this.#classes = unionOf(this.#classes, classes);
  }

  noteDenied(): void {
    this.#deniedId ??= this.id;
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

  deleteHeld(key: string): void {
    this.held = this.held.filter((copy) => copy.key !== key);
    this.#deletedCopies.add(key);
  }

  /** It puts no row that has not changed, so that deleting works when storage is full. */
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
    const isChanged = this.#changedVersions.size > 0 || !this.link;
    const link =
      isChanged || this.#changedCopies.size + this.#deletedCopies.size > 0
        ? linkOf(this.versions, this.held)
        : undefined;
    await Promise.all([
      ...this.versions
        .filter(({ number }) => this.#changedVersions.has(number))
        .map(async (version) => transaction.objectStore('versions').put(version)),
      ...this.held
        .filter(({ key }) => this.#changedCopies.has(key))
        .map(async (copy) => transaction.objectStore('held').put(copy)),
      ...[...this.#deletedCopies].map(async (key) => transaction.objectStore('held').delete(key)),
      link && (isChanged || link.isActive !== this.link?.isActive) && transaction.objectStore('links').put(link),
      this.#writeClasses(transaction),
    ]);
  }

  async #writeClasses(transaction: WriteTransaction): Promise<void> {
    const row = { key: classKeyOf(this.id), classes: this.classes, deniedId: this.#deniedId };
    const isSame =
      row.classes.length === (this.idClasses?.classes.length ?? 0) &&
      row.deniedId === (this.idClasses?.deniedId ?? null);
    const isEmptied = this.#deletedCopies.size > 0 && this.lastNumber + this.held.length === 0 && !this.wasDenied;
    if (isEmptied) return transaction.objectStore('idClasses').delete(row.key);
    if (isSame || row.key === '') return;
    await transaction.objectStore('idClasses').put(row);
    if (!this.idClasses) return;
    // Of a protected copy, only the start of an irregular ID is known. Its open copies are stored under all of it.
    for (const id of await transaction
      .objectStore('links')
      .getAllKeys(IDBKeyRange.bound(this.id, `${this.id}\uffff`, true)))
      if (classKeyOf(id) === row.key) await (await StoredRecord.read(transaction, id)).write(transaction);
  }
}

/** While such a copy waits, its record needs a look. */
export const isDisputing = (copy: HeldCopy): boolean => copy.reason === 'conflict' && isWaiting(copy);

/** The VERSION of a rejected copy that waits for review, unless that is a draft. */
export const rejectedVersionOf = (copy: HeldCopy): string | undefined =>
  copy.reason === 'rejected' && isWaiting(copy) && !copy.findings.some(({ code }) => code === 'STATUS_INELIGIBLE')
    ? (copy.soundValues?.version ?? undefined)
    : undefined;
