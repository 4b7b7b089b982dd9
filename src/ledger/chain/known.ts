import type { Content } from '../../core/chain/content.ts';
import { groupedBy } from '../../core/grouping.ts';
import { heldSchema, intact, type HeldCopy } from '../storage/format.ts';
import { rejectedVersionOf } from '../records/stored-record.ts';
import type { Known, KnownRecord, KnownVersion, RejectedCopy } from '../../core/chain/known.ts';
import type { CheckedRecord } from '../../core/check/checked.ts';
import { storedClassesFor } from '../records/classes.ts';
import type { Original } from '../records/copies.ts';
import { contentOfVersion, keyOfVersion } from '../records/fingerprint.ts';
import { inForce } from '../records/stored-record.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { declaredAround } from '../storage/declared.ts';
import type { StoredLink, StoredVersion } from '../storage/format.ts';
import { versionsOf } from '../storage/rows.ts';
import { NearbyLinks, type Step } from './nearby-links.ts';
import type { SuppliedIds } from './supplied.ts';

export const asKnown = ({ id, precedingId, date, uuids }: StoredLink): KnownRecord => ({
  id,
  precedingId,
  date: date ?? undefined,
  uuids,
});

/** Reading this many links in one go costs about as much as looking up what bears on one record. */
const LINKS_PER_LOOK_UP = 10;

const distinct = (values: readonly (string | undefined)[]): string[] => [
  ...new Set(values.flatMap((value) => value ?? [])),
];

async function heldCopiesOf(transaction: ReadTransaction, ids: ReadonlySet<string>): Promise<HeldCopy[]> {
  const store = transaction.objectStore('held');
  const isFewer = (await store.count()) < ids.size;
  const rows = isFewer
    ? await store.getAll()
    : await Promise.all([...ids].map((id) => store.index('awaits').getAll(id)));
  return intact(heldSchema, rows.flat());
}

/** Those that wait for review. One that is being mended does not count. */
const rejectedAmong = (held: readonly HeldCopy[], original?: Original): RejectedCopy[] =>
  held.flatMap((copy) => {
    const version = rejectedVersionOf(copy);
    return version && !original?.keys.has(copy.key) ? { id: copy.id, version } : [];
  });

/**
 * What the ledger knows that bears on these records. A version that they are an edit of is no conflict with them. `mended`
 * has the keys of the rejected copies that a stored version has answered.
 */
export async function knownFor(
  transaction: ReadTransaction,
  records: readonly CheckedRecord[],
  original?: Original,
): Promise<Known & { confirmed: Map<string, StoredVersion[]>; mended: Set<string> }> {
  const all = records.flatMap(({ links }) => links ?? []);
  const ids = new Set(distinct(all.map(({ id }) => id?.value)));
  const preceding = distinct(all.map(({ preceding }) => preceding?.value));
  const around = new NearbyLinks(transaction);
  await around.fetchAllIfFewerThan(1 + all.length * LINKS_PER_LOOK_UP);
  await Promise.all([
    ...distinct([...ids, ...preceding]).map((id) => around.fetch(id)),
    ...preceding.map((id) => around.fetchSuccessors(id)),
  ]);

  await Promise.all(
    distinct(all.flatMap(({ uuids }) => uuids.map(({ value }) => value))).map((uuid) => around.fetchOwners(uuid)),
  );
  const versions = new Map<string, KnownVersion[]>();
  const confirmed = new Map<string, StoredVersion[]>();
  const held = await heldCopiesOf(transaction, ids);
  const notChosen = groupedBy(
    held.flatMap(({ conflict, answered }) => (conflict && answered ? conflict.version : [])),
    ({ id }) => id,
  );
  const overruled = new Map<string, Content[]>();
  const stored = [...ids].filter((id) => around.links.has(id));
  await Promise.all(
    stored.map(async (id) => {
      const { versions: own } = await versionsOf(transaction, id);
      const current = inForce(own);
      const decided = [...own.filter(({ retired }) => retired), ...(notChosen.get(id) ?? [])];
      if (decided.length > 0) overruled.set(id, decided.map(contentOfVersion));
      const known = current.map(({ version }) => ({
        content: contentOfVersion(version),
        isBeingEdited: original?.keys.has(keyOfVersion(version)),
      }));
      versions.set(id, known);
      const vouched = current.flatMap(({ version }) => (version.confirmed ? version : []));
      if (vouched.length > 0) confirmed.set(id, vouched);
    }),
  );

  const steps = all.flatMap(({ id, preceding }) =>
    preceding ? { id: id?.value ?? '', precedingId: preceding.value } : [],
  );
  const isSound = ({ id, precedingId }: Step): boolean =>
    precedingId < id && (ids.has(precedingId) || around.links.has(precedingId) || around.declared.has(precedingId));
  const mayBeBroken = steps.filter((step) => !isSound(step)).flatMap(({ id, precedingId }) => [id, precedingId]);
  await Promise.all(distinct(mayBeBroken).map((id) => around.fetchNeighbours(id.toUpperCase())));
  await around.fetchCycles(steps);
  const classes = await storedClassesFor(transaction, records);
  const links = [...around.links.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  return {
    ids: [...around.declared, ...around.denied],
    records: links.map(asKnown),
    versions,
    classes,
    confirmed,
    rejected: rejectedAmong(held, original),
    overruled,
    mended: new Set(
      held.flatMap(({ key, id, reason, answered }) =>
        reason === 'rejected' && answered && versions.has(id ?? '') ? key : [],
      ),
    ),
  };
}

/** The ID that a record issued on `date` would get, and the latest known one, which it would follow. */
export async function nextInChain(
  transaction: ReadTransaction,
  date: string,
  supplied: SuppliedIds,
): Promise<{ id: string; precedingId: string | undefined }> {
  const around = new NearbyLinks(transaction);
  let version = 1;
  while (supplied.has(`AR-${date}-V${version}`) || (await around.fetch(`AR-${date}-V${version}`))) version++;
  const id = `AR-${date}-V${version}`;
  if (version > 1) return { id, precedingId: `AR-${date}-V${version - 1}` };
  const [stored, declared] = await Promise.all([
    transaction.objectStore('links').openKeyCursor(IDBKeyRange.bound('AR-0', id), 'prev'),
    declaredAround(transaction, id, 1),
  ]);
  return {
    id,
    precedingId: distinct([stored?.key, ...declared.before, ...supplied.around(id).filter((other) => other < id)])
      .sort()
      .at(-1),
  };
}
