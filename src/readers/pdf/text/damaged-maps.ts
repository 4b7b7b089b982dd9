// Glyphs that neither their font’s map nor their ink identifies. How the document uses them may.
import { groupedBy } from '../../../core/grouping.ts';
import type { Character, Glyph } from '../model.ts';

/** In ems. Letters of one word touch, or nearly. */
const WIDEST_KERNING = 0.12;
/** Shorter words fit too many ligatures. */
const FEWEST_LETTERS = 2;
/** Of its words that a ligature must fit. Names, and words that a line end has cut, fit none. */
const UNRIVALLED_SHARE = 0.2;
const CONTESTED_SHARE = 0.5;

const adjoin = (first: Glyph | undefined, second: Glyph | undefined): boolean =>
  first !== undefined &&
  second !== undefined &&
  /^[\p{L}\d\ufffd]+$/u.test(first.text + second.text) &&
  Math.hypot(second.x - first.x - first.width, second.y - first.y) < WIDEST_KERNING * first.ink.size;

/** The letters of a word before and after one of its glyphs. */
interface LettersAround {
  before: string;
  after: string;
  /** A hyphen touches the word, as it does each part of a UUID. “€53” is not “ff53”. */
  isAtHyphen: boolean;
}

function lettersAround(glyphs: readonly Glyph[], index: number): LettersAround {
  let start = index;
  let end = index + 1;
  while (adjoin(glyphs[start - 1], glyphs[start])) start--;
  while (adjoin(glyphs[end - 1], glyphs[end])) end++;
  const spell = (from: number, to: number): string =>
    glyphs
      .slice(from, to)
      .map(({ text }) => text)
      .join('');
  const isAtHyphen = [glyphs[start - 1], glyphs[end]].some((glyph) => /^[-\u2010]$/.test(glyph?.text ?? ''));
  return { before: spell(start, index), after: spell(index + 1, end), isAtHyphen };
}

/** The one ligature that makes the most of the words English, or parts of a UUID. */
function ligatureIn(
  words: readonly LettersAround[],
  ligatures: readonly string[],
  dictionary: ReadonlyMap<string, unknown>,
): string | undefined {
  const isSound = ({ before, after, isAtHyphen }: LettersAround, letters: string): boolean => {
    const word = (before + letters + after).toLowerCase();
    return dictionary.has(word) || (isAtHyphen && /^(?=.*\d)(?:[\da-f]{4}){1,3}$/.test(word));
  };
  const telling = words.filter(({ before, after }) => (before + after).length >= FEWEST_LETTERS);
  const [best, next] = ligatures
    .map((letters) => ({
      letters,
      fits: telling.filter((word) => isSound(word, letters)).length,
    }))
    .sort((a, b) => b.fits - a.fits);
  const rivalFits = next?.fits ?? 0;
  if (!best || best.fits === rivalFits) return undefined;
  return best.fits >= (rivalFits === 0 ? UNRIVALLED_SHARE : CONTESTED_SHARE) * telling.length
    ? best.letters
    : undefined;
}

/** Follows the doubtful glyphs of one file from page to page. */
export class DamagedMaps {
  readonly #uses = new Map<Character, number>();
  /** Of each rivalry, the character that has been used most. */
  readonly #leaders = new Map<object, Character>();

  /** The characters that each page was left in doubt about. */
  readonly #unsettled = new Map<number, Character[]>();

  /** The pages with a glyph that a later page has settled. */
  get pagesToReadAgain(): number[] {
    return [...this.#unsettled].flatMap(([page, characters]) =>
      characters.some(({ ligatures }) => !ligatures) ? page : [],
    );
  }

  /** Takes a page’s glyphs in the order of drawing. */
  async mend(glyphs: readonly Glyph[], page: number): Promise<void> {
    const doubtful = [...glyphs.keys()].filter((index) => glyphs[index]?.doubtful);
    const places = groupedBy(doubtful, (index) => glyphs[index]?.doubtful as Character);
    // Commonest first, since a word may hold two of them.
    for (const [character, indexes] of [...places].sort(([, a], [, b]) => b.length - a.length)) {
      if (character.ligatures) await this.#settle(character, character.ligatures, glyphs, indexes);
      if (character.rivalry) this.#count(character, character.rivalry, indexes.length);
    }
    this.#unsettled.set(
      page,
      [...places.keys()].filter(({ ligatures }) => ligatures),
    );
    for (const index of doubtful) {
      const glyph = glyphs[index] as Glyph;
      const character = glyph.doubtful as Character;
      // The letter that the map names is nearly always the commoner one.
      if (!character.rivalry || this.#leaders.get(character.rivalry) === character) glyph.doubtful = undefined;
    }
  }

  async #settle(
    character: Character,
    ligatures: readonly string[],
    glyphs: readonly Glyph[],
    indexes: readonly number[],
  ): Promise<void> {
    const { DICTIONARY } = await import('../dictionary.ts');
    const letters = ligatureIn(
      indexes.map((index) => lettersAround(glyphs, index)),
      ligatures,
      DICTIONARY,
    );
    if (letters === undefined) return;
    // The letter that the map names is proved, and so its rivals are something else.
    if (character.rivalry && letters === character.text) this.#count(character, character.rivalry, Infinity);
    Object.assign(character, { text: letters, ligatures: undefined, rivalry: undefined });
    for (const index of indexes) (glyphs[index] as Glyph).text = letters;
  }

  #count(character: Character, rivalry: object, times: number): void {
    const uses = (this.#uses.get(character) ?? 0) + times;
    this.#uses.set(character, uses);
    const leader = this.#leaders.get(rivalry);
    if (!leader || uses > (this.#uses.get(leader) ?? 0)) this.#leaders.set(rivalry, character);
  }
}
