import {
  differences,
  partsOf,
  significant,
  withoutWhitespace,
  type Part,
  type Relation,
} from '../../core/chain/compare.ts';
import { rankOfContent, relationBetween, type Content } from '../../core/chain/content.ts';
import type { Rank } from '../../core/chain/versions.ts';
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

type StoredContent = Pick<StoredVersion, 'extraction' | 'fingerprint'>;

const fingerprinted = ({ extraction, fingerprint }: StoredContent): Part[] =>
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

export const contentOfVersion = ({ extraction, fingerprint }: StoredContent): Content =>
  extraction ? { extraction } : { extraction, fingerprint: fingerprint ?? [], fingerprintOf };

export const relationOfVersions = (copy: StoredContent, other: StoredContent): Relation =>
  relationBetween(contentOfVersion(copy), contentOfVersion(other));

/** Of two copies that are the same record: whether one has "LAN TERN" where the other has "LANTERN". */
export const differsInWordBreaks = (a: StoredContent, b: StoredContent): boolean =>
  a.extraction !== null &&
  b.extraction !== null &&
  significant(differences(partsOf(a.extraction), partsOf(b.extraction), collapseWhitespace)).length > 0;

export const rankOfVersion = (version: StoredContent): Rank => rankOfContent(contentOfVersion(version));

/** The same for every copy of one version, with or without its text. */
export const keyOfVersion = (version: StoredContent): string =>
  digest(JSON.stringify(fingerprinted(version).filter(({ path }) => path !== 'record.entry_count')));
