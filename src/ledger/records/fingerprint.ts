import {
  differences,
  partsOf,
  relationOf,
  significant,
  withoutWhitespace,
  type Part,
  type Relation,
} from '../../core/chain/compare.ts';
import { rankOf, type Rank } from '../../core/chain/versions.ts';
import { withoutExcerpt } from '../../core/findings/finding.ts';
import { asText, entryFields } from '../../core/record/field-values.ts';
import { isVersion } from '../../core/record/ids.ts';
import type { Extraction } from '../../core/report.ts';
import { collapseWhitespace } from '../../core/text/normalize.ts';
import { digest } from '../storage/digest.ts';
import type { HeldCopy, StoredVersion } from '../storage/format.ts';

/** Which version is the later depends on VERSION and STATUS, so they stay readable. An irregular VERSION may be prose. */
export const sealed = (part: Part): Part =>
  part.path === 'record.status' || (part.path === 'record.version' && isVersion(part.text))
    ? part
    : { ...part, text: digest(withoutWhitespace(part.text)) };

/** Enough to tell how a later copy differs. An entry is digested whole: its short fields alone could be guessed. */
function fingerprintOf(extraction: Extraction): Part[] {
  const entries = extraction.entry.map((entry, index) => ({
    path: `entry[${index}]`,
    label: 'the text',
    text: entryFields(entry, index)
      .map(({ value }) => asText(value))
      .join('\0'),
  }));
  return [...partsOf({ ...extraction, entry: [] }), ...entries].map(sealed);
}

type Content = Pick<StoredVersion, 'extraction' | 'fingerprint'>;

const fingerprinted = ({ extraction, fingerprint }: Content): Part[] =>
  extraction ? fingerprintOf(extraction) : (fingerprint ?? []);

export const withoutText = (version: StoredVersion): StoredVersion => ({
  ...version,
  findings: version.findings.map(withoutExcerpt),
  extraction: null,
  fingerprint: fingerprinted(version),
});

export const withoutHeldText = (held: HeldCopy): HeldCopy => ({
  ...held,
  findings: held.findings.map(withoutExcerpt),
  text: null,
  conflict: held.conflict && { ...held.conflict, version: { ...withoutText(held.conflict.version), uuids: [] } },
});

export const relationBetween = (copy: Content, other: Content): Relation =>
  copy.extraction && other.extraction
    ? relationOf(partsOf(copy.extraction), partsOf(other.extraction))
    : relationOf(fingerprinted(copy), fingerprinted(other));

/** Of two copies that are the same record: whether one has "LAN TERN" where the other has "LANTERN". */
export const differsInWordBreaks = (a: Content, b: Content): boolean =>
  a.extraction !== null &&
  b.extraction !== null &&
  significant(differences(partsOf(a.extraction), partsOf(b.extraction), collapseWhitespace)).length > 0;

export function rankOfVersion({ extraction, fingerprint }: Content): Rank {
  if (extraction) return rankOf(extraction);
  const valueAt = (wanted: string): string => fingerprint?.find(({ path }) => path === wanted)?.text ?? '';
  return {
    version: isVersion(valueAt('record.version')) ? valueAt('record.version') : null,
    isSuperseded: valueAt('record.status') === 'SUPERSEDED',
    entries: fingerprint?.filter(({ path }) => path.startsWith('entry[')).length ?? 0,
  };
}

/** The same for every copy of one version, with or without its text. */
export const keyOfVersion = (version: Content): string =>
  digest(JSON.stringify(fingerprinted(version).filter(({ path }) => path !== 'record.entry_count')));
