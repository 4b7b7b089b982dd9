import { partsOf, type Part } from '../../core/chain/compare.ts';
import { isHigherVersion, isVersion } from '../../core/record/ids.ts';
import type { Extraction } from '../../core/report.ts';
import { collapseWhitespace } from '../../core/text/normalize.ts';
import { digest } from '../storage/digest.ts';
import type { HeldCopy } from '../storage/format.ts';

type SoundValues = NonNullable<HeldCopy['soundValues']>;

/** A correction changes VERSION, and more entries change ENTRY COUNT. */
const NOT_COMPARED = ['record.version', 'record.entry_count'];

const digestOf = (texts: readonly (string | undefined)[]): string =>
  digest(JSON.stringify(texts.map((text) => text && collapseWhitespace(text))));

/** One digest for all the values, so that it can be kept where their text may not be. */
export function summarize(values: readonly Part[]): SoundValues {
  const version = values.find(({ path }) => path === 'record.version')?.text ?? '';
  const compared = values.filter(({ path }) => !NOT_COMPARED.includes(path));
  return {
    version: isVersion(version) ? version : null,
    paths: compared.map(({ path }) => path),
    digest: digestOf(compared.map(({ text }) => text)),
  };
}

/** Whether a version says all that a held copy says, so that the copy has nothing left to add. */
export function saysAllOf(extraction: Extraction, { version, paths, digest }: SoundValues): boolean {
  const own = extraction.record.version;
  if (version !== null && version !== own && !isHigherVersion(own, version)) return false;
  const values = new Map(partsOf(extraction).map(({ path, text }) => [path, text]));
  return digestOf(paths.map((path) => values.get(path))) === digest;
}
