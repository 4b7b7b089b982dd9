import type { Formatting, Styles } from './formatting.ts';
import type { Attributes } from './xml.ts';

interface OpenTable {
  style: string | undefined;
  /** Whether the style's formatting of the first row and column is switched on. */
  firstRow: boolean;
  firstCol: boolean;
  rows: number;
  cells: number;
}

/** In English Metric Units: about two thirds of a page's text. A wider box interrupts the text, as a callout does. */
const WIDEST_SIDE_BOX = 4_000_000;
const FIRST_ROW = 0x20;
const FIRST_COLUMN = 0x80;

/** Follows the tables and text boxes around a paragraph, for what they add to it. */
export class Containers {
  readonly #tables: OpenTable[] = [];
  /** For each open text box, whether it floats beside the text. */
  readonly #boxes: boolean[] = [];
  #nextBoxFloats = false;
  #hasPageColour = false;

  constructor(private readonly styles: Styles) {}

  /** The colour behind the text, where that is known: a table, a box or the page itself may be coloured. */
  get backdrop(): string | undefined {
    return this.#hasPageColour || this.#tables.length + this.#boxes.length > 0 ? undefined : 'ffffff';
  }

  get floats(): boolean {
    return this.#boxes.includes(true);
  }

  /** What the table's style says of the current cell. */
  get formatting(): Formatting {
    const { style, firstRow, firstCol, rows, cells } = this.#tables.at(-1) ?? {};
    if (style === undefined) return {};
    return this.styles.ofCell(style, [firstCol && cells === 1 && 'firstCol', firstRow && rows === 1 && 'firstRow']);
  }

  open(name: string, attributes: Attributes): void {
    const table = this.#tables.at(-1);
    if (name === 'w:tbl') this.#tables.push({ style: undefined, firstRow: true, firstCol: true, rows: 0, cells: 0 });
    else if (name === 'w:txbxContent') this.#boxes.push(this.#nextBoxFloats);
    else if (name === 'w:background') this.#hasPageColour = true;
    else if (name === 'wp:anchor' || name === 'wp:inline' || name === 'wp:wrapTopAndBottom')
      this.#nextBoxFloats = name === 'wp:anchor';
    else if (name === 'wp:extent') this.#nextBoxFloats &&= Number(attributes.cx) < WIDEST_SIDE_BOX;
    else if (name === 'v:shape' || name === 'v:rect')
      this.#nextBoxFloats = /position:\s*absolute/.test(attributes.style ?? '');
    else if (!table) return;
    else if (name === 'w:tr') {
      table.rows = table.rows + 1;
      table.cells = 0;
    } else if (name === 'w:tc') table.cells++;
    else if (name === 'w:tblStyle') table.style = attributes['w:val'];
    else if (name === 'w:tblLook') {
      const isOn = (key: string, bit: number): boolean =>
        attributes[key] === undefined
          ? (parseInt(attributes['w:val'] ?? '', 16) & bit) > 0
          : /^(?:1|true|on)$/.test(attributes[key]);
      table.firstRow = isOn('w:firstRow', FIRST_ROW);
      table.firstCol = isOn('w:firstColumn', FIRST_COLUMN);
    }
  }

  close(name: string): void {
    if (name === 'w:tbl') this.#tables.pop();
    else if (name === 'w:txbxContent') this.#boxes.pop();
  }
}
