import { changeBetween, partsOf, withoutWhitespace, type Change, type Part } from '../core/chain/compare.ts';
import { asText, entryFields } from '../core/field-values.ts';
import type { Extraction } from '../core/report.ts';
import { digest } from './digest.ts';
import type { StoredVersion } from './format.ts';

/** Whether a change is permitted depends on these values, not just on their being different. */
const IN_THE_CLEAR = ['record.version', 'record.status'];

/** Enough to tell how a later copy differs. An entry is digested whole: its short fields alone could be guessed. */
function fingerprintOf(extraction: Extraction): Part[] {
  const sealed = (part: Part): Part =>
    IN_THE_CLEAR.includes(part.path) ? part : { ...part, text: digest(withoutWhitespace(part.text)) };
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
  extraction: null,
  fingerprint: fingerprinted(version),
});

export const changeFrom = (earlier: Content, later: Content): Change =>
  earlier.extraction && later.extraction
    ? changeBetween(partsOf(earlier.extraction), partsOf(later.extraction))
    : changeBetween(fingerprinted(earlier), fingerprinted(later));

/** The same for every copy of one version, with or without its text. */
export const keyOfVersion = (version: Content): string =>
  digest(JSON.stringify(fingerprinted(version).filter(({ path }) => path !== 'record.entry_count')));
