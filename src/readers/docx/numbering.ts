import { numeral, type NumeralStyle } from '../document/numerals.ts';
import { visitXml } from './xml.ts';

interface Level {
  start: number;
  format: string;
  /** Such as “%1.%2”, where %1 stands for the number of the first level. */
  template: string;
}

const STYLES = new Map<string, NumeralStyle>([
  ['decimalZero', 'two digits'],
  ['lowerLetter', 'lower letter'],
  ['upperLetter', 'upper letter'],
  ['lowerRoman', 'lower roman'],
  ['upperRoman', 'upper roman'],
]);
const LEVELS = 9;
const LONGEST_TEMPLATE = 100;

interface List {
  definition: string;
  /** The levels that start again when the list is first used. */
  restarts: Map<number, number>;
  levels: Map<number, Level>;
}

/** Works out the automatic numbers of paragraphs, which Word shows but does not store. */
export class Numbering {
  readonly #definitions = new Map<string, Map<number, Level>>();
  readonly #lists = new Map<string, List>();
  /** Lists that share a definition go on counting from each other. */
  readonly #counts = new Map<string, number[]>();

  constructor(part: Uint8Array | undefined) {
    if (!part) return;
    let levels = new Map<number, Level>();
    let list: List | undefined = undefined;
    let level: Level | undefined = undefined;
    let depth: number = 0;
    visitXml(part, {
      open: (name, attributes) => {
        const value = attributes['w:val'] ?? '';
        if (name === 'w:abstractNum') this.#definitions.set(attributes['w:abstractNumId'] ?? '', (levels = new Map()));
        else if (name === 'w:num') {
          list = { definition: '', restarts: new Map(), levels: (levels = new Map()) };
          this.#lists.set(attributes['w:numId'] ?? '', list);
        } else if (name === 'w:abstractNumId' && list) list.definition = value;
        else if (name === 'w:lvlOverride') depth = Number(attributes['w:ilvl']);
        else if (name === 'w:startOverride') list?.restarts.set(depth, Number(value));
        else if (name === 'w:lvl')
          levels.set(Number(attributes['w:ilvl']), (level = { start: 0, format: 'decimal', template: '' }));
        else if (name === 'w:start' && level) level.start = Number(value);
        else if (name === 'w:numFmt' && level) level.format = value;
        else if (name === 'w:lvlText' && level) level.template = value.slice(0, LONGEST_TEMPLATE);
      },
    });
  }

  /** Counts the next paragraph of a list, and gives its number. A bullet is layout, and gives nothing. */
  next(listId: string, depth: number): string {
    const list = this.#lists.get(listId);
    const levelAt = (at: number): Level | undefined =>
      list?.levels.get(at) ?? this.#definitions.get(list?.definition ?? '')?.get(at);
    const level = depth < LEVELS ? levelAt(depth) : undefined;
    if (!list || !level) return '';
    const counts = (this.#counts.get(list.definition) ?? []).slice(0, depth + 1);
    counts[depth] = list.restarts.get(depth) ?? (counts[depth] ?? level.start - 1) + 1;
    list.restarts.delete(depth);
    this.#counts.set(list.definition, counts);
    if (level.format === 'bullet') return '';
    return level.template.replace(/%(\d)/g, (_, digit: string) => {
      const { format = 'none', start = 1 } = levelAt(Number(digit) - 1) ?? {};
      return format === 'none' ? '' : numeral(counts[Number(digit) - 1] ?? start, STYLES.get(format) ?? 'decimal');
    });
  }
}
