import type { RejectedCopy } from '../../core/chain/known.ts';
import { heldSchema, intact } from '../storage/format.ts';
import { rejectedVersionOf } from '../records/stored-record.ts';
import type { Known, KnownRecord, KnownVersion } from '../../core/chain/known.ts';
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

/** Those that wait for review. One that is being mended does not count. */
async function rejectedCopiesOf(
  transaction: ReadTransaction,
  ids: ReadonlySet<string>,
  original?: Original,
): Promise<RejectedCopy[]> {
  const store = transaction.objectStore('held');
  const isFewer = (await store.count()) < ids.size;
  const rows = isFewer
    ? await store.getAll()
    : await Promise.all([...ids].map((id) => store.index('awaits').getAll(id)));
  return intact(heldSchema, rows.flat()).flatMap((held) => {
    const version = rejectedVersionOf(held);
    return version && !original?.keys.has(held.key) ? { id: held.id, version } : [];
  });
}

/** What the ledger knows that bears on these records. A version that they are an edit of is no conflict with them. */
export async function knownFor(
  transaction: ReadTransaction,
  records: readonly CheckedRecord[],
  original?: Original,
): Promise<Known & { confirmed: Map<string, StoredVersion[]> }> {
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
  const stored = [...ids].filter((id) => around.links.has(id));
  await Promise.all(
    stored.map(async (id) => {
      const current = inForce((await versionsOf(transaction, id)).versions);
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
  const rejected = await rejectedCopiesOf(transaction, ids, original);
  const links = [...around.links.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  return {
    ids: [...around.declared, ...around.denied],
    records: links.map(asKnown),
    versions,
    classes,
    confirmed,
    rejected,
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
