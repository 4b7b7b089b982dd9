import type { Classes } from '../access/classes.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord, type Links } from '../check/checked.ts';
import { createFinding, inReadingOrder, type EditorFinding } from '../findings/finding.ts';
import type { FindingCode } from '../findings/registry.ts';
import { quote } from '../wording.ts';
import { compareCopies, withClassesOfIds } from './copies.ts';
import { ChainGraph, type Break, type Link } from './graph.ts';
import type { Known, KnownRecord } from './known.ts';

export const asKnownRecord = (id: string, links: Links): KnownRecord => ({
  id,
  precedingId: links.preceding?.value ?? null,
  date: links.date,
  uuids: links.uuids.map(({ value }) => value),
});

const BREAKS: Record<Break, string> = {
  unknown: 'is not among the known records',
  self: 'is this record itself',
  later: 'is dated after this record',
  cycle: 'leads round in a circle to this record',
};

function chainFinding(graph: ChainGraph, { id, preceding, date }: Links): EditorFinding | undefined {
  if (!preceding) return undefined;
  const link: Link = { id: id?.value, precedingId: preceding.value, date };
  const fault = graph.breakOf(link);
  if (fault) {
    const nearest = graph.nearest(link);
    const hint = nearest === undefined ? '' : ` The nearest known ID is ${nearest}.`;
    return createFinding(
      'CHAIN_BROKEN',
      `PRECEDING RECORD ${quote(preceding.value)} ${BREAKS[fault]}.${hint}`,
      preceding,
    );
  }
  const rival = graph.forkOf(link);
  if (rival === undefined) return undefined;
  return createFinding(
    'CHAIN_FORK',
    `The earlier record ${rival} also follows ${preceding.value}, so the chain forks here.`,
    preceding,
  );
}

/** Names another record that has a UUID. It is the first by ID, so that the order of arrival does not show. */
export function uuidOwners(records: readonly KnownRecord[]): (uuid: string, id: string) => string | undefined {
  const first = new Map<string, string>();
  const second = new Map<string, string>();
  for (const { id, uuids } of records) {
    for (const uuid of uuids) {
      const owner = first.get(uuid) ?? id;
      first.set(uuid, id < owner ? id : owner);
      if (owner === id) continue;
      const other = id < owner ? owner : id;
      if (other <= (second.get(uuid) ?? other)) second.set(uuid, other);
    }
  }
  return (uuid, id) => {
    const owner = first.get(uuid);
    return owner === id ? second.get(uuid) : owner;
  };
}

/** Where only the ledger has a record's latest version, a copy in the batch with the same link stands for it. */
function standIns(
  records: readonly CheckedRecord[],
  latest: readonly CheckedRecord[],
  stored: readonly KnownRecord[],
): CheckedRecord[] {
  const links = new Map<string | null, string | null>(stored.map(({ id, precedingId }) => [id, precedingId]));
  for (const { id } of latest) links.delete(id);
  const found: CheckedRecord[] = [];
  for (const record of records) {
    const hasSameLink = links.get(record.id) === (record.links?.preceding?.value ?? null);
    if (!hasSameLink || !wholeExtraction(record)) continue;
    found.push(record);
    links.delete(record.id);
  }
  return found;
}

/** The records with the findings that come from other records added. */
function reconcileRecords(documents: readonly CheckedDocument[], known: Known): CheckedRecord[] {
  const records = documents.flatMap((document) => document.records);
  const { latest, stricter, overruled, findings: added } = compareCopies(documents, known);
  const all = [...known.records, ...latest.flatMap(({ id, links }) => (id && links ? asKnownRecord(id, links) : []))];
  // A denied record has arrived, though it may not be read.
  const denied = records.flatMap(({ id, verdict }) => (verdict === 'denied' && id) || []);
  const graph = new ChainGraph(all, [...known.ids, ...denied]);
  const otherOwner = uuidOwners(all);
  const inChain = new Set([...latest, ...standIns(records, latest, known.records)]);
  return records.map((record) => {
    const { links } = record;
    const hasOwnClass = stricter.has(record);
    if (!links) return { ...record, hasOwnClass };
    const found = added.get(record) ?? [];
    const broken = chainFinding(graph, links);
    if (broken) found.push(broken);
    for (const uuid of links.uuids) {
      const other = record.id === null ? undefined : otherOwner(uuid.value, record.id);
      if (other !== undefined)
        found.push(createFinding('UUID_REUSED', `This UUID is also in ${other}. Each record needs its own.`, uuid));
    }
    const findings = found.length === 0 ? record.findings : [...record.findings, ...found].sort(inReadingOrder);
    return { ...record, findings, hasOwnClass, isInChain: inChain.has(record), isOverruled: overruled.has(record) };
  });
}

/**
 * A batch's last step. Each record takes the classes of its ID, which can deny it. Then the findings between records are
 * added, and those that are switched off removed. The input is left as it is.
 */
export function reconcile(
  checked: readonly CheckedDocument[],
  known: Known,
  { authorize, disable = [] }: { authorize: Classes; disable?: readonly FindingCode[] },
): CheckedDocument[] {
  const documents = withClassesOfIds(checked, known.classes, authorize);
  const enabled = (findings: EditorFinding[]): EditorFinding[] =>
    disable.length === 0 ? findings : findings.filter(({ code }) => !disable.includes(code));
  const reconciled = reconcileRecords(documents, known);
  let next = 0;
  return documents.map((document) => ({
    ...document,
    findings: enabled(document.findings),
    records: reconciled
      .slice(next, (next += document.records.length))
      .map((record) => (disable.length === 0 ? record : { ...record, findings: enabled(record.findings) })),
  }));
}
