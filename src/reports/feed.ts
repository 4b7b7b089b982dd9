import { handledAs, strictest, type AccessClass } from '../core/access/classes.ts';
import { partsOf, relationOf } from '../core/chain/compare.ts';
import { compareRanks, placeAmong, rankOf, type Rank } from '../core/chain/versions.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import type { DocumentReport, Extraction, RecordReport, Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

/** A line of the index feed: one entry of the active set. */
export interface FeedEntry {
  id: string;
  handled_as: AccessClass;
  record: Extraction['record'];
  entry: Extraction['entry'][number];
  file: string;
  sha256: string | null;
  warnings: FindingCode[];
}

interface Copy {
  document: DocumentReport;
  record: RecordReport;
}

interface Version extends Copy {
  extraction: Extraction;
  rank: Rank;
}

const warningsOf = ({ document, record }: Copy): FindingCode[] =>
  [...document.findings, ...record.findings].flatMap(({ code, severity }) => (severity === 'warning' ? code : []));

/** A denied copy may be a version too, unless it is denied only for having no classification. */
const mayBeVersion = ({ verdict, access_class }: RecordReport): boolean =>
  verdict === 'accepted' || verdict === 'superseded' || (verdict === 'denied' && access_class !== null);

function entriesOf(copies: readonly Copy[]): FeedEntry[] {
  const [versions, conflicting]: [Version[], Version[]] = [[], []];
  for (const copy of copies) {
    const extraction = copy.record.extraction as Extraction | null;
    // A copy that may not be read could be the latest, and its class covers all the others.
    if (!extraction) return [];
    const version = { ...copy, extraction, rank: rankOf(extraction) };
    const place = placeAmong(versions, version.rank, (other) =>
      relationOf(partsOf(extraction), partsOf(other.extraction)),
    );
    if (place.kind === 'new') versions.splice(place.index, 0, version);
    else if (place.kind === 'conflict') conflicting.push(version);
  }
  const latest = versions.at(-1);
  if (!latest || [latest, ...conflicting].some(({ rank }) => rank.isSuperseded && compareRanks(rank, latest.rank) >= 0))
    return [];
  const { extraction, document } = latest;
  const disputes = conflicting.flatMap(warningsOf).filter((code) => code === 'RECORD_CONFLICT');
  const warnings = [...new Set([...warningsOf(latest), ...disputes])];
  const handled_as = strictest(copies.map(({ record }) => handledAs(record)));
  return extraction.entry.map((entry) => ({
    ...{ id: entry.id, handled_as, record: extraction.record, entry },
    ...{ file: document.name, sha256: document.sha256, warnings },
  }));
}

/** The entries of finalized records that are not superseded: of the latest version, and once however many copies came. */
export function activeEntries({ documents }: Report): FeedEntry[] {
  const copiesById = new Map<string, Copy[]>();
  for (const document of documents) {
    for (const record of document.records) {
      if (record.id === null || !mayBeVersion(record)) continue;
      const copies = copiesById.get(record.id) ?? [];
      copies.push({ document, record });
      copiesById.set(record.id, copies);
    }
  }
  return [...copiesById.values()].flatMap(entriesOf);
}

/** Some tools also end a line at U+2028 and U+2029. */
export const feedLineOf = (entry: FeedEntry): string =>
  `${toSafeJson(entry).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;

export const toJsonl = (report: Report): string => activeEntries(report).map(feedLineOf).join('');
