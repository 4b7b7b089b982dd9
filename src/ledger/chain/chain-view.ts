import { uuidOwners } from '../../core/chain/reconcile.ts';
import { waitingOn } from './waiting.ts';
import { isAuthorized, strictest, type AccessClass } from '../../core/access/classes.ts';
import type { Policy } from '../../core/access/policy.ts';
import { ChainGraph, type Break } from '../../core/chain/graph.ts';
import { dateOfId, laterIssuesAmong } from '../../core/record/ids.ts';
import { compareNaturally } from '../../core/wording.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { allDeclared, isDeclared } from '../storage/declared.ts';
import { intact, linkSchema, type StoredLink } from '../storage/format.ts';
import { allHeld, allIdClasses } from '../storage/rows.ts';
import { asKnown } from './known.ts';
import type { SuppliedIds } from './supplied.ts';

export interface ChainNode {
  id: string;
  date: string | null;
  kind: StoredLink['verdict'] | 'denied' | 'declared' | 'supplied';
  accessClass: AccessClass | null;
  precedingId: string | null;
  versions: number;
  broken: Break | undefined;
  /** The earlier record that has the same predecessor. */
  forksFrom: string | undefined;
  /** A stored record of the same date with a higher issue number. */
  laterIssue: string | undefined;
  /** A batch would give its latest version a warning that asks for a look. */
  needsLook: boolean;
}

export interface Chain {
  /** Newest first. */
  nodes: ChainNode[];
  /** Stored records whose classification is not authorized now. They still hold the chain together. */
  hidden: number;
  /** Links that are stored but cannot be read. */
  damaged: number;
}

function newestFirst(a: ChainNode, b: ChainNode): number {
  if (a.date === b.date) return compareNaturally(b.id, a.id);
  return (a.date ?? '') < (b.date ?? '') ? 1 : -1;
}

/** There may be 100,000 IDs without a record. To judge the stored records, only those that they name are needed. */
export type ChainScope = 'every ID' | 'stored records';

type BareIds = Record<'declared' | 'supplied', readonly string[]>;

async function bareIdsAmong(transaction: ReadTransaction, supplied: SuppliedIds, ids: string[]): Promise<BareIds> {
  const areDeclared = await Promise.all(ids.map((id) => isDeclared(transaction, id)));
  return { declared: ids.filter((_, index) => areDeclared[index]), supplied: ids.filter((id) => supplied.has(id)) };
}

/** Breaks and forks are worked out each time and never stored, so a predecessor that comes late heals them everywhere. */
export async function readChain(
  transaction: ReadTransaction,
  { authorize }: Policy,
  suppliedIds: SuppliedIds,
  disabled: readonly string[],
  scope: ChainScope,
): Promise<Chain> {
  const [rows, idClasses, held] = await Promise.all([
    transaction.objectStore('links').getAll(),
    allIdClasses(transaction),
    allHeld(transaction),
  ]);
  const denied = new Map(
    idClasses.flatMap(({ deniedId, classes }) => (deniedId === null ? [] : [[deniedId, strictest(classes)] as const])),
  );
  const links = intact(linkSchema, rows);
  const stored = new Set(links.map(({ id }) => id));
  const unstored = links.flatMap(({ precedingId }) =>
    precedingId === null || stored.has(precedingId) ? [] : precedingId,
  );
  const { declared, supplied }: BareIds =
    scope === 'every ID'
      ? { declared: await allDeclared(transaction), supplied: suppliedIds.all }
      : await bareIdsAmong(transaction, suppliedIds, unstored);
  const graph = new ChainGraph(links.map(asKnown), [...denied.keys(), ...declared, ...supplied]);
  const visible = links.filter(({ classes }) => isAuthorized(classes, authorize));
  const shown = new Set(visible.map(({ id }) => id));
  const laterIssueOf = laterIssuesAmong([...stored, ...denied.keys(), ...declared, ...supplied]);
  const waiting = await waitingOn(transaction, held);
  const otherOwnerOf = uuidOwners(links.map(asKnown));
  const recordNodes = visible.map((link): ChainNode => {
    const { id, date, verdict, accessClass, precedingId, versions, uuids, doubts = [] } = link;
    const broken = graph.breakOf(asKnown(link));
    const forksFrom = broken ? undefined : graph.forkOf(asKnown(link));
    const laterIssue = laterIssueOf(id);
    const codes = [
      ...doubts,
      forksFrom && 'CHAIN_FORK',
      waiting.get(id),
      uuids.some((uuid) => otherOwnerOf(uuid, id)) && 'UUID_REUSED',
    ];
    const needsLook = codes.some((code) => code && !disabled.includes(code));
    return { id, date, kind: verdict, accessClass, precedingId, versions, broken, forksFrom, laterIssue, needsLook };
  });
  const bare = {
    precedingId: null,
    versions: 0,
    broken: undefined,
    forksFrom: undefined,
    laterIssue: undefined,
    needsLook: false,
  } as const;
  // What the ledger itself knows of an ID comes first.
  const kinds = new Map<string, ChainNode['kind']>(supplied.map((id) => [id, 'supplied']));
  for (const id of declared) kinds.set(id, 'declared');
  for (const id of denied.keys()) kinds.set(id, 'denied');
  const declaredNodes = [...kinds]
    .filter(([id, kind]) => !(kind === 'denied' ? shown : stored).has(id))
    .map(([id, kind]) => ({ id, kind, date: dateOfId(id) ?? null, ...bare, accessClass: denied.get(id) ?? null }));
  return {
    nodes: [...recordNodes, ...declaredNodes].sort(newestFirst),
    hidden: links.length - visible.length,
    damaged: rows.length - links.length,
  };
}

/** The IDs that records name as their predecessor, and that are not known. Oldest first. */
export const missingFrom = (nodes: readonly ChainNode[]): string[] =>
  [...new Set(nodes.flatMap(({ broken, precedingId }) => (broken === 'unknown' && precedingId) || []))].sort();
