import { isSymbolFont } from '../document/symbol-fonts.ts';
import { visitXml, type Attributes } from './xml.ts';

/** The properties of paragraphs and runs that bear on reading. Absent ones are inherited. */
export interface Formatting {
  hidden?: boolean;
  bold?: boolean;
  italic?: boolean;
  capitals?: boolean;
  struck?: boolean;
  smallCapitals?: boolean;
  /** `superscript`, `subscript` or `baseline`. */
  position?: string;
  /** Only a symbol font is noted. */
  font?: string;
  halfPoints?: number;
  colour?: string;
  highlight?: string;
  shading?: string;
  dropCap?: boolean;
  /** It is in a frame that the text flows around. */
  floats?: boolean;
  listId?: string;
  listDepth?: number;
  heading?: boolean;
  offCentre?: boolean;
  /** The sides of a paragraph that have a border. */
  borders?: string[];
  style?: string;
}

const SWITCHES = new Map<string, 'hidden' | 'bold' | 'italic' | 'capitals' | 'smallCapitals' | 'struck'>([
  ['w:vanish', 'hidden'],
  ['w:b', 'bold'],
  ['w:i', 'italic'],
  ['w:caps', 'capitals'],
  ['w:smallCaps', 'smallCapitals'],
  ['w:strike', 'struck'],
  ['w:dstrike', 'struck'],
]);
const BODY_TEXT_LEVEL = 9;

/** Notes one child of a `w:pPr` or `w:rPr` element. */
export function applyProperty(
  formatting: Formatting,
  name: string,
  attributes: Attributes,
  parent: string | undefined,
): void {
  const value = attributes['w:val'];
  const flag = SWITCHES.get(name);
  if (flag) formatting[flag] = !/^(?:0|false|off)$/.test(value ?? '');
  else if (parent === 'w:pBdr')
    formatting.borders = [...(formatting.borders ?? []), ...(/^(?:nil|none)$/.test(value ?? '') ? [] : [name])];
  else if (name === 'w:sz') formatting.halfPoints = Math.round(Number(value)) || undefined;
  else if (name === 'w:vertAlign') formatting.position = value;
  else if (name === 'w:rFonts')
    formatting.font = isSymbolFont(attributes['w:ascii'] ?? '') ? attributes['w:ascii'] : undefined;
  else if (name === 'w:numId') formatting.listId = value;
  else if (name === 'w:ilvl') formatting.listDepth = Number(value);
  else if (name === 'w:framePr') {
    formatting.dropCap = /^(?:drop|margin)$/.test(attributes['w:dropCap'] ?? '');
    formatting.floats = !formatting.dropCap && attributes['w:wrap'] === 'around';
  } else if (name === 'w:color') formatting.colour = value?.toLowerCase();
  else if (name === 'w:highlight') formatting.highlight = value === 'none' ? undefined : value?.toLowerCase();
  else if (name === 'w:shd')
    formatting.shading = attributes[value === 'solid' ? 'w:color' : 'w:fill']?.toLowerCase().match(/^[\da-f]{6}$/)?.[0];
  else if (name === 'w:outlineLvl') formatting.heading = Number(value) < BODY_TEXT_LEVEL;
  else if (name === 'w:jc') formatting.offCentre = /^(?:center|right|end)$/.test(value ?? '');
  else if (name === 'w:pStyle' || name === 'w:rStyle' || name === 'w:basedOn') formatting.style = value;
}

const LONGEST_STYLE_CHAIN = 32;

/** A document's styles, with inheritance worked out. mammoth reads only their names. */
export class Styles {
  readonly #own = new Map<string, Formatting>();
  readonly #resolved = new Map<string, Formatting>();
  readonly #defaults: Formatting = {};
  #defaultParagraphStyle: string | undefined;

  constructor(part: Uint8Array | undefined) {
    if (!part) return;
    let current: Formatting = this.#defaults;
    let id = '';
    visitXml(part, {
      open: (name, attributes, path) => {
        if (name === 'w:style') {
          id = attributes['w:styleId'] ?? '';
          this.#own.set(id, (current = {}));
          if (attributes['w:type'] === 'paragraph' && /^(?:1|true|on)$/.test(attributes['w:default'] ?? ''))
            this.#defaultParagraphStyle = id;
        } else if (name === 'w:name') {
          if (/^(?:heading \d|title|subtitle)$/i.test(attributes['w:val'] ?? '')) current.heading = true;
        } else if (name === 'w:tblStylePr') this.#own.set(`${id} ${attributes['w:type']}`, (current = {}));
        else if (path[1] !== 'w:latentStyles') applyProperty(current, name, attributes, path.at(-1));
      },
    });
  }

  /** What a table's style gives to a cell, with its `parts`, such as the first row, on top. */
  ofCell(id: string, parts: readonly (string | false | undefined)[]): Formatting {
    const all = [this.#resolve(id), ...parts.map((part) => (part ? this.#own.get(`${id} ${part}`) : undefined))];
    const { hidden, bold, italic, capitals, smallCapitals } = Object.assign({}, ...all) as Formatting;
    return { hidden, bold, italic, capitals, smallCapitals };
  }

  ofParagraph(direct: Formatting, ofCell: Formatting): Formatting {
    const id = direct.style ?? this.#defaultParagraphStyle;
    // Word knows its built-in headings even where a producer has left out their definitions.
    const builtIn = id !== undefined && !this.#own.has(id) && /^(?:Heading\d|Title)$/.test(id);
    return { ...this.#defaults, ...ofCell, ...(builtIn && { heading: true }), ...this.#resolve(id), ...direct };
  }

  ofRun(paragraph: Formatting, direct: Formatting): Formatting {
    return { ...paragraph, ...this.#resolve(direct.style), ...direct };
  }

  #resolve(id: string | undefined, depth = 0): Formatting | undefined {
    const own = id === undefined || depth > LONGEST_STYLE_CHAIN ? undefined : this.#own.get(id);
    if (id === undefined || !own) return undefined;
    const resolved = this.#resolved.get(id) ?? { ...this.#resolve(own.style, depth + 1), ...own };
    this.#resolved.set(id, resolved);
    return resolved;
  }
}
