import type { Element } from 'domhandler';
import { numeral, type NumeralStyle } from '../document/numerals.ts';
import type { Declarations } from './stylesheet.ts';

const STYLES = new Map<string | undefined, NumeralStyle>([
  ['decimal', 'decimal'],
  ['decimal-leading-zero', 'two digits'],
  ['lower-alpha', 'lower letter'],
  ['lower-latin', 'lower letter'],
  ['upper-alpha', 'upper letter'],
  ['upper-latin', 'upper letter'],
  ['lower-roman', 'lower roman'],
  ['upper-roman', 'upper roman'],
  ['a', 'lower letter'],
  ['A', 'upper letter'],
  ['i', 'lower roman'],
  ['I', 'upper roman'],
]);
const PARTS = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|attr\(([\w-]+)\)|counters?\(([^)]*)\)|url\([^)]*\)|(\/)/g;
const LARGEST_CODE_POINT = 0x10ffff;

const unescaped = (text: string): string =>
  text.replace(
    /\\([\da-f]{1,6})\s?|\\(.)/gi,
    (_, hex?: string, literal?: string) =>
      literal ?? String.fromCodePoint(Math.min(parseInt(hex ?? '', 16), LARGEST_CODE_POINT)),
  );

/** The text that a browser adds to a page: list numbers, counters, and the content of `::before` and `::after`. */
export class GeneratedText {
  readonly #counters = new Map<string, number>();
  readonly #lists = new WeakMap<Element, { last: number; step: number; style: NumeralStyle | undefined }>();

  /** Each name has one counter, so a nested list that uses its parent's name is numbered wrongly. */
  count(css: Declarations | undefined): void {
    for (const property of ['counter-reset', 'counter-set', 'counter-increment']) {
      for (const [, name = '', amount] of css?.[property]?.matchAll(/([a-z_][\w-]*)(?:\s+(-?\d+))?/g) ?? []) {
        const before = this.#counters.get(name) ?? 0;
        this.#counters.set(name, property === 'counter-increment' ? before + Number(amount ?? 1) : Number(amount ?? 0));
      }
    }
  }

  openList(list: Element, css: Declarations | undefined): void {
    const { start, reversed, type } = list.attribs;
    const step = reversed === undefined ? 1 : -1;
    const first = parseInt(start ?? '') || (step === 1 ? 1 : list.children.filter((child) => 'name' in child).length);
    const named = css?.['list-style-type'];
    const style = named ? STYLES.get(named) : list.name === 'ol' ? (STYLES.get(type) ?? 'decimal') : undefined;
    this.#lists.set(list, { last: first - step, step, style });
  }

  /** The number of a list item, if it shows one. Bullets are layout. */
  markerOf(item: Element, css: Declarations | undefined): string | undefined {
    const list = this.#lists.get(item.parent as Element);
    if (!list) return undefined;
    list.last = parseInt(item.attribs.value ?? '') || list.last + list.step;
    this.#counters.set('list-item', list.last);
    const named = css?.['list-style-type'];
    const style = named ? STYLES.get(named) : list.style;
    return style && (css?.display ?? 'list-item') === 'list-item' ? `${numeral(list.last, style)}.` : undefined;
  }

  /** What a `content` property shows, such as the colon after a label. A row of dots is only a leader. */
  contentOf({ attribs }: Element, content: string): string {
    let text = '';
    for (const [, double, single, attribute, counter, startsAlternative] of content.matchAll(PARTS)) {
      if (startsAlternative) break;
      if (attribute !== undefined) text += Object.hasOwn(attribs, attribute) ? attribs[attribute] : '';
      else text += counter === undefined ? unescaped(double ?? single ?? '') : this.#counter(counter);
    }
    // Icon fonts keep their pictures in the private-use area.
    return text.replace(/(?:[.·…_] ?){4,}|[\ue000-\uf8ff]/g, ' ');
  }

  #counter(operands: string): string {
    const terms = operands.split(',').map((term) => term.trim().toLowerCase());
    return numeral(this.#counters.get(terms[0] ?? '') ?? 0, STYLES.get(terms.slice(1).at(-1)) ?? 'decimal');
  }
}
