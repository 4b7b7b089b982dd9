import type { Field } from '../record/fields.ts';

/** Words in a value that a person would stumble over. */
export interface Stumble {
  /** Where in the value they begin. */
  index: number;
  words: string;
  /** Follows the quoted words in a sentence. */
  fault: string;
}

/** Whether a word in lower case is common English. */
export type IsWord = (word: string) => boolean;

/** Looks at one finished value, and knows nothing of how it was read. */
export type Proofreader = (value: string, about: AboutValue) => Stumble | undefined;

interface AboutValue {
  field: Field;
  isWord: IsWord | undefined;
  /** Whether the line that starts at an index is an item of a list, or a cell of a table. */
  isListed: (index: number) => boolean;
}

/** The first match of a pattern with the flag `g` that `isFault` holds for. */
export function firstMatch(
  value: string,
  pattern: RegExp,
  fault: string,
  isFault: (match: RegExpExecArray) => boolean = () => true,
): Stumble | undefined {
  // `matchAll` would copy the pattern for each value.
  pattern.lastIndex = 0;
  for (let match = pattern.exec(value); match; match = pattern.exec(value))
    if (isFault(match)) return { index: match.index, words: match[0].trim(), fault };
  return undefined;
}
