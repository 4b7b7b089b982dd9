import type { Extraction } from '../report.ts';
import { isVersion } from '../record/ids.ts';
import { partsOf, relationOf, type Part, type Relation } from './compare.ts';
import { rankOf, type Rank } from './versions.ts';

/** What a copy says: its values or, where the ledger may keep no text, digests of them. */
export type Content =
  { extraction: Extraction } | { extraction: null; fingerprint: Part[]; fingerprintOf: Fingerprinter };

/** The core does no hashing, so a fingerprint brings the means to make another. */
export type Fingerprinter = (extraction: Extraction) => Part[];

export function relationBetween(copy: Content, other: Content): Relation {
  const sealed = [copy, other].find((content) => content.extraction === null);
  const partsIn = (content: Content): Part[] =>
    content.extraction === null ? content.fingerprint : (sealed?.fingerprintOf ?? partsOf)(content.extraction);
  return relationOf(partsIn(copy), partsIn(other));
}

/** A fingerprint leaves VERSION and STATUS readable, and has one part for each entry. */
export function rankOfContent(content: Content): Rank {
  if (content.extraction) return rankOf(content.extraction);
  const valueAt = (wanted: string): string => content.fingerprint.find(({ path }) => path === wanted)?.text ?? '';
  return {
    version: isVersion(valueAt('record.version')) ? valueAt('record.version') : null,
    isSuperseded: valueAt('record.status') === 'SUPERSEDED',
    entries: content.fingerprint.filter(({ path }) => path.startsWith('entry[')).length,
  };
}
