import type { Frequency } from '../dictionary.ts';
import { endsSentence } from '../../../core/text/sentences.ts';
import type { Field } from '../../../core/record/fields.ts';
import type { BrokenLine } from './breaks.ts';

/** A word that a line end has split at a hyphen. */
export interface Split {
  left: string;
  right: string;
  /** Another hyphen stands before or after it, as in “end-of-line”. */
  isInCompound: boolean;
  /** It has a capital for no other reason, as far as the words around it show. */
  opensSentence: boolean;
  /** It stands before a word that it may qualify, which is where authors hyphenate: “night-time tariff”. */
  mayQualify: boolean;
}

export type HyphenKind = 'real' | 'added' | 'probably added' | 'probably real';

const HYPHEN = /[\u00ad\u2010-]$/;
/** Written both ways, as in re-use and reuse. */
const PREFIXES = new Set(
  'anti auto bi co counter de e ex inter intra micro mid multi non over post pre pro re semi sub super tri ultra un under'.split(
    ' ',
  ),
);
/** The small words that stand inside compounds, or after a hyphen that is left hanging: “pre- and post-sale”. */
const LINKS = /^(?:a|and|at|by|for|in|of|on|or|the|to|up)$/i;
/** Few close up “non-exclusive”, “on-site” or “re-evaluation”. */
const KEEPS_ITS_HYPHEN = /^(?:non|ex|semi|anti|on|off)-|([aeio])-\1/;
const GRAMMAR_WORD =
  /^,? (?:an?|and|are|as|at|but|by|for|from|ha[ds]|have|in|is|it|of|on|or|that|the|to|w(?:as|ere|hich|ill|ith|ould))\b/;
const PARTICLE = /^(?:away|back|by|down|even|go|in|off|on|out|over|through|up)s?$/i;
/** Other halves of two letters are words by chance, as in “wag-on”. */
const SHORT_PARTICLE = /^(?:by|go|in|up)s?$/;
/** British authors keep a hyphen after these in all but the most familiar words. */
const BRITISH_PREFIX = /^(?:co|de|multi|post|pre)$/i;
/** The ends of compounds that keep their hyphens anywhere in a sentence, as “liquid-based” does. */
const ADJECTIVE = /(?:ed|en|ing|ive|al|ic|nt|ble|y|^free|^wide)$/i;
const NUMBER_WORD =
  /^(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|half|\p{L}+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty)$/iu;
const BRITISH_SPELLING =
  /^(?:programmes?|centres?|(?:kilo)?metres?|licences?|defence|\p{L}{3,}isation|(?:lab|neighb|behavi|fav|harb)our\p{L}*)$/u;
/** Shorter halves are words by chance, as in “car-pet”. */
const SHORTEST_NOUN = 4;
/** Authors close up “rootstock”, but not “owner-operators”. */
const LONGEST_NEW_COMPOUND = 12;
const SUFFIXES =
  /^(?:ables?|ages?|ance|ant|ate[ds]?|dom|ers?|ful|fully|hoods?|ing|ions?|less|ly|ments?|ness|ships?|wards?|wise)$/;

export function splitAt(above: string, below: string): Split | undefined {
  const left = HYPHEN.test(above) ? /(?<![\p{L}\d])\p{L}+$/u.exec(above.slice(-41, -1))?.[0] : undefined;
  const right = left === undefined ? undefined : /^\p{L}+(?![\p{L}\d])/u.exec(below)?.[0];
  if (left === undefined || right === undefined) return undefined;
  const before = above.slice(0, -left.length - 1);
  const after = below.slice(right.length);
  return {
    left,
    right,
    isInCompound: HYPHEN.test(before) || /^[\u00ad\u2010-]\p{L}/u.test(after),
    opensSentence: endsSentence(before) && /^ \p{Ll}/u.test(after),
    mayQualify: /^ ?$|^[,”’]? [\p{L}\d]/u.test(after) && !GRAMMAR_WORD.test(after),
  };
}

/** Whether the hyphen that ends a one-line field so far stands where no UUID has one, or is no keyboard's hyphen. */
export function isAddedToId(line: string, { anchor }: Field): boolean {
  const isUuid = anchor === 'RECORD SIGNATURE' || anchor === 'INGESTION ID';
  const digits = isUuid ? /(?:^|:\s*)([\da-f-]+)-$/i.exec(line)?.[1] : undefined;
  return digits === undefined
    ? /^[^\u2010]*\p{L}\u2010$|\u00ad$/u.test(line)
    : ![8, 13, 18, 23].includes(digits.length);
}

/** Tells a hyphen that the author typed from one that the typesetter added, by what else the document shows. */
export class Hyphens {
  readonly #words = new Set<string>();
  #dictionary: ReadonlyMap<string, Frequency> = new Map();
  /** The hyphen characters that occur inside lines, where only an author puts them. */
  readonly #typed = new Set<string>();
  /** The typesetter adds hyphens that look like the author's. */
  #hyphenates = false;

  static async of(lines: readonly BrokenLine[]): Promise<Hyphens> {
    const hyphens = new Hyphens();
    const splits = lines.flatMap(({ line, before, field }, index) => {
      const above = lines[index - 1]?.line.text ?? '';
      const split = before === 'wrap' && field?.kind !== 'line' ? splitAt(above, line.text) : undefined;
      return split ? { ...split, mark: above.slice(-1), index } : [];
    });
    if (splits.length === 0) return hyphens;
    hyphens.#learn(lines, new Set(splits.map(({ index }) => index)));
    const mayBeTyped = (split: Split & { mark: string }): boolean =>
      isAtLink(split) || !hyphens.#isTypesetters(split.mark);
    if (splits.some((split) => mayBeTyped(split) && !hyphens.#words.has(hyphenated(split))))
      hyphens.#dictionary = (await import('../dictionary.ts')).DICTIONARY;
    hyphens.#hyphenates = splits.some((split) => !hyphens.#isTypesetters(split.mark) && hyphens.#mustBeAdded(split));
    return hyphens;
  }

  read(split: Split, mark: string): HyphenKind {
    const { left, right } = split;
    // A damaged map may give the author's own hyphen the typesetter's character, as in “side-by-side”.
    if (isAtLink(split) && this.#isWord(left) && !this.#isWord(closedUp(split))) return 'real';
    if (this.#isTypesetters(mark)) return 'added';
    const changesCase = /\p{Ll}$/u.test(left) !== /^\p{Ll}/u.test(right);
    if (!this.#hyphenates || changesCase || left.length < 2 || right.length < 2) return 'real';
    if (this.#words.has(hyphenated(split))) return this.#words.has(closedUp(split)) ? 'probably real' : 'real';
    if (this.#words.has(closedUp(split)) || SUFFIXES.test(right.toLowerCase())) return 'added';
    const leftIsWord = this.#isWord(left) || PREFIXES.has(left.toLowerCase());
    const rightIsWord = (this.#isWord(right) && right.length > 2) || SHORT_PARTICLE.test(right);
    const isClosedWord = this.#isWord(closedUp(split));
    if (leftIsWord && (isAtLink(split) || /^(?:and|or)$/i.test(right)) && !isClosedWord) return 'real';
    if (leftIsWord && rightIsWord) return this.#readTwoWords(split);
    if (isClosedWord) return 'added';
    if (this.#isDerived(closedUp(split))) return 'added';
    // As in “Esch-sur-Alzette”. Most typesetters break such a word only at its own hyphens.
    if (split.isInCompound) return 'probably real';
    if (left.length < 4 || right.length < 4) return 'added';
    if (rightIsWord) return 'probably real';
    return leftIsWord || /^\p{Lu}/u.test(right) ? 'probably added' : 'added';
  }

  /** Both halves are words, and the document has the whole nowhere else. */
  #readTwoWords(split: Split): HyphenKind {
    const closed = this.#dictionary.get(closedUp(split));
    const left = split.left.toLowerCase();
    if (closed === 'common' || left === 'un') return 'added';
    if (closed !== 'usual' && (KEEPS_ITS_HYPHEN.test(hyphenated(split)) || NUMBER_WORD.test(left))) return 'real';
    if (closed) return this.#readClosedCompound(split, closed);
    const isHabit =
      (PREFIXES.has(left) && this.#words.has(`${left}-`)) || (BRITISH_PREFIX.test(left) && this.#isBritish());
    // The few words that close up “mid” or “self” are all in the dictionary.
    if (isHabit || left === 'mid' || left === 'self') return 'real';
    if (closedUp(split).length > LONGEST_NEW_COMPOUND && this.#isNoun(left) && !PREFIXES.has(left)) return 'real';
    // A name may be made of two words, and still be one.
    const mayBeName = /^\p{Lu}\p{Ll}/u.test(split.left) && !split.opensSentence;
    const mayBeNoun =
      !split.mayQualify && !split.isInCompound && !PARTICLE.test(split.right) && !ADJECTIVE.test(split.right);
    return mayBeName || mayBeNoun || PREFIXES.has(left) ? 'probably real' : 'real';
  }

  /** The dictionary closes it up. Authors often do not, above all where it is rare: “fund-raising”, “cut-off”, “re-enter”. */
  #readClosedCompound(split: Split, closed: Frequency): HyphenKind {
    const { left, right } = split;
    if (closed === 'rare' && BRITISH_PREFIX.test(left) && this.#isBritish()) return 'real';
    const areNouns = this.#isNoun(left) && this.#isNoun(right) && !PREFIXES.has(left.toLowerCase());
    if (closed === 'rare' && (areNouns || /^multi$/i.test(left))) return 'probably real';
    if (/^(?:p?re-e|night-)/.test(hyphenated(split))) return 'probably real';
    const isBritishWay =
      /^(?:mid|co)$/i.test(left) || (this.#dictionary.get(left.toLowerCase()) === 'common' && PARTICLE.test(right));
    return isBritishWay && this.#isBritish() ? 'probably real' : 'added';
  }

  #isBritish(): boolean {
    return [...this.#words].some((word) => BRITISH_SPELLING.test(word));
  }

  #learn(lines: readonly BrokenLine[], splitBefore: ReadonlySet<number>): void {
    for (const [index, { line }] of lines.entries()) {
      for (const [mark] of line.text.slice(0, -1).matchAll(/[\u00ad\u2010-]/g)) this.#typed.add(mark);
      const words = line.text.toLowerCase().match(/\p{L}+(?:[\u00ad\u2010-]\p{L}+)*/gu) ?? [];
      for (const word of words.slice(splitBefore.has(index) ? 1 : 0, splitBefore.has(index + 1) ? -1 : undefined)) {
        const parts = word.split(/[\u00ad\u2010-]/);
        for (const [at, part] of parts.entries()) this.#words.add(part).add(`${parts[at - 1]}-${part}`);
        // So that an author who writes “de-identified” is known to hyphenate that prefix.
        if (parts.length > 1) this.#words.add(`${parts[0]}-`);
      }
    }
  }

  #isTypesetters(mark: string): boolean {
    return mark !== '-' && !this.#typed.has(mark);
  }

  #isWord(text: string): boolean {
    return this.#words.has(text.toLowerCase()) || this.#dictionary.has(text.toLowerCase());
  }

  #isNoun(word: string): boolean {
    return word.length >= SHORTEST_NOUN && this.#dictionary.get(word.toLowerCase()) === 'common';
  }

  /** A word with a prefix, such as “reinsurers”. A dictionary cannot list them all. */
  #isDerived(word: string): boolean {
    return [...PREFIXES].some((prefix) => word.startsWith(prefix) && this.#isWord(word.slice(prefix.length)));
  }

  /**
   * Whether no author would have typed this hyphen, as in “regu-lation”. One such split shows that the typesetter
   * hyphenates.
   */
  #mustBeAdded(split: Split): boolean {
    const couldBeTyped =
      (this.#isWord(split.left) || PREFIXES.has(split.left.toLowerCase())) && this.#isWord(split.right);
    if (this.#words.has(hyphenated(split)) || split.left.length < 2 || split.right.length < 2) return false;
    return this.#words.has(closedUp(split)) || (this.#isWord(closedUp(split)) && !couldBeTyped);
  }
}

const isAtLink = ({ right, isInCompound }: Split): boolean => isInCompound && LINKS.test(right);
const hyphenated = ({ left, right }: Split): string => `${left}-${right}`.toLowerCase();
const closedUp = ({ left, right }: Split): string => `${left}${right}`.toLowerCase();
