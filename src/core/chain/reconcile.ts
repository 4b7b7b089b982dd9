import { wholeExtraction, type CheckedRecord, type Links, type PlacedValue } from '../checked.ts';
import { diagnostic, inReadingOrder, type Diagnostic } from '../findings/diagnostic.ts';
import type { Extraction } from '../report.ts';
import { listOf, quote } from '../wording.ts';
import { changeBetween, partsOf, withoutWhitespace, type Change } from './compare.ts';
import { ChainGraph, type Break, type Link } from './graph.ts';
import type { Known, KnownRecord } from './known.ts';

/** How a copy stands to a record's versions so far: the same as any of them, or else a change to the latest. */
export function standing(changes: readonly Change[]): Change | undefined {
  return changes.find(({ kind }) => kind === 'same') ?? changes.at(-1);
}

export function conflictFinding(
  { fields, looksEarlier }: Extract<Change, { kind: 'conflict' }>,
  at?: PlacedValue,
): Diagnostic {
  const advice = looksEarlier ? 'This looks like an earlier version of it.' : 'A correction needs a higher VERSION.';
  const message = `A record with this ID came first, and differs in ${listOf(fields)}. ${advice} The first stays as it was.`;
  return diagnostic('RECORD_CONFLICT', message, at);
}

export const asKnownRecord = (id: string, links: Links): KnownRecord => ({
  id,
  precedingId: links.preceding?.value ?? null,
  date: links.date,
  uuids: links.uuids.map(({ value }) => value),
});

type Findings = Map<CheckedRecord, Diagnostic[]>;

function add(findings: Findings, record: CheckedRecord, finding: Diagnostic): void {
  findings.set(record, [...(findings.get(record) ?? []), finding]);
}

/** Every permitted change alters this, so a copy need be compared with only one of the many that a batch may hold. */
const stampOf = (id: string, { record, entry }: Extraction): string =>
  `${id} ${withoutWhitespace(record.version)} ${record.status} ${entry.length}`;

const compare = (earlier: Extraction | undefined, later: Extraction): Change | undefined =>
  earlier && changeBetween(partsOf(earlier), partsOf(later));

/** Sorts out copies of one ID, and returns the records that the batch makes known. */
function admit(records: readonly CheckedRecord[], known: Known, findings: Findings): KnownRecord[] {
  const admitted: KnownRecord[] = [];
  const byStamp = new Map<string, Extraction>();
  const latest = new Map<string, Extraction>();
  for (const record of records) {
    const { id, links } = record;
    const copy = wholeExtraction(record);
    if (!copy || id === null || !links) continue;
    const stamp = stampOf(id, copy);
    if (compare(byStamp.get(stamp), copy)?.kind === 'same') {
      add(findings, record, diagnostic('DUPLICATE_RECORD', 'The same record came earlier in this batch.', links.id));
      continue;
    }
    const stored = known.versions.get(id)?.map((version) => version(copy)) ?? [];
    const change = standing(stored.concat(compare(latest.get(id), copy) ?? []));
    if (change?.kind === 'conflict') {
      add(findings, record, conflictFinding(change, links.id));
      continue;
    }
    byStamp.set(stamp, copy);
    if (change?.kind === 'same') continue;
    latest.set(id, copy);
    admitted.push(asKnownRecord(id, links));
  }
  return admitted;
}

const BREAKS: Record<Break, string> = {
  unknown: 'is not among the known records',
  self: 'is this record itself',
  later: 'is dated after this record',
  cycle: 'leads round in a circle to this record',
};

function chainFinding(graph: ChainGraph, { id, preceding, date }: Links): Diagnostic | undefined {
  if (!preceding) return undefined;
  const link: Link = { id: id?.value, precedingId: preceding.value, date };
  const fault = graph.breakOf(link);
  if (fault) {
    const nearest = graph.nearest(link);
    const hint = nearest === undefined ? '' : ` The nearest known ID is ${nearest}.`;
    return diagnostic('CHAIN_BROKEN', `PRECEDING RECORD ${quote(preceding.value)} ${BREAKS[fault]}.${hint}`, preceding);
  }
  const rival = graph.forkOf(link);
  if (rival === undefined) return undefined;
  return diagnostic(
    'CHAIN_FORK',
    `The earlier record ${rival} also follows ${preceding.value}, so the chain forks here.`,
    preceding,
  );
}

/** Names another record that has a UUID. It is the first by ID, so that the order of arrival does not show. */
function uuidOwners(records: readonly KnownRecord[]): (uuid: string, id: string) => string | undefined {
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

/** The findings of each record, with those that come from other records added. Verdicts never change here. */
export function reconcile(records: readonly CheckedRecord[], known: Known): Diagnostic[][] {
  const added: Findings = new Map();
  const all = [...known.records, ...admit(records, known, added)];
  const graph = new ChainGraph(all, known.declared);
  const otherOwner = uuidOwners(all);
  return records.map((record) => {
    const { links } = record;
    if (!links) return record.findings;
    const found = added.get(record) ?? [];
    const broken = chainFinding(graph, links);
    if (broken) found.push(broken);
    for (const uuid of links.uuids) {
      const other = record.id === null ? undefined : otherOwner(uuid.value, record.id);
      if (other !== undefined)
        found.push(diagnostic('UUID_REUSED', `This UUID is also in ${other}. Each record needs its own.`, uuid));
    }
    return found.length === 0 ? record.findings : [...record.findings, ...found].sort(inReadingOrder);
  });
}
