import { blendsIn, isGrey } from '../flow/colours.ts';
import { MOST_PARTS, startMeter, tooIntricate, type Deadline, type Meter } from '../reader.ts';
import { applyProperty, type Formatting, type Styles } from './formatting.ts';
import { escapeXml, visitXml, type Attributes } from './xml.ts';

/** Carried through mammoth in properties that it does keep: a run's highlight, and a paragraph's alignment. */
export const MARKS = {
  hidden: 'hidden',
  note: 'note',
  rule: 'rule',
  heading: 'heading',
  ruleAbove: 'above',
  ruleBelow: 'below',
} as const;

const KEPT = new Set(
  'w:p w:r w:t w:tab w:br w:noBreakHyphen w:softHyphen w:sym w:tbl w:tr w:tc w:trPr w:tcPr w:tblHeader w:gridSpan w:vMerge w:del w:moveFrom w:txbxContent'.split(
    ' ',
  ),
);
const DROPPED = new Set(
  'mc:Fallback w:sdtPr w:sdtEndPr w:sectPr w:tblGrid w:pPrChange w:rPrChange w:trPrChange w:tcPrChange w:rt w:instrText w:delText'.split(
    ' ',
  ),
);
const RENAMED = new Map([
  ['w:cr', 'w:br'],
  ['w:ptab', 'w:tab'],
  ['m:r', 'w:r'],
  ['m:t', 'w:t'],
]);
const TRACKED = new Set(['w:ins', 'w:del', 'w:moveFrom', 'w:moveTo', 'w:cellDel', 'w:cellIns']);
const KEPT_ATTRIBUTES = ['w:val', 'w:font', 'w:char'];
/** mammoth builds a DOM of some kilobytes a run, so a long document goes to it in batches of about this many tags. */
const [TAGS_PER_BATCH, MOST_TAGS_PER_BATCH] = [20_000, 400_000];
/** Word wraps each line of text in many elements, most of them formatting that is not kept. */
const MOST_ELEMENTS = 10 * MOST_PARTS;

const OPENING = '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>';
const CLOSING = '</w:body></w:document>';

/** A document of its own, cut from a longer one between two blocks or two rows. */
export interface Batch {
  xml: string;
  /** Its first table is the rest of the last one in the batch before. */
  continuesTable: boolean;
}

/** A paragraph or run that is open. Its properties are written into `slot` once they are all known. */
interface Scope {
  direct: Formatting;
  slot: number;
  marks: string[];
  resolved?: Formatting;
}

function runProperties(formatting: Formatting, marks: readonly string[]): string {
  const { hidden, colour, shaded, halfPoints = 20, bold, italic, offCentre, capitals, struck, raised } = formatting;
  const unseen = hidden || (blendsIn(colour, 'ffffff') && !shaded) || halfPoints <= 2;
  const highlight = unseen ? MARKS.hidden : marks[0];
  const aside = italic || offCentre || isGrey(colour ?? '');
  const switches = `${bold ? '<w:b/>' : ''}${aside ? '<w:i/>' : ''}${capitals ? '<w:caps/>' : ''}${struck ? '<w:strike/>' : ''}`;
  const position = raised ? '<w:vertAlign w:val="superscript"/>' : '';
  return `<w:rPr><w:sz w:val="${halfPoints}"/>${switches}${position}${highlight ? `<w:highlight w:val="${highlight}"/>` : ''}</w:rPr>`;
}

function paragraphProperties({ heading, borders = [] }: Formatting, marks: readonly string[]): string {
  const side = borders.length === 1 ? borders[0] : undefined;
  const all = [
    ...marks,
    heading && MARKS.heading,
    side === 'w:top' && MARKS.ruleAbove,
    side === 'w:bottom' && MARKS.ruleBelow,
  ].filter(Boolean);
  if (all.length === 0) return '';
  return `<w:pPr><w:jc w:val="${all.join(' ')}"/>${marks.includes('deleted') ? '<w:rPr><w:del/></w:rPr>' : ''}</w:pPr>`;
}

/**
 * Rewrites a document part into the subset that mammoth reads without loss. Left to itself it would drop simple
 * fields and carriage returns, keep hidden text, ignore what styles say, and accept tracked changes without a word.
 */
export class Simplifier {
  hasTrackedChanges = false;
  hasEmbeddedDocument = false;
  readonly #batches: Batch[] = [];
  #out: string[] = [];
  #continuesTable = false;
  /** The kept elements that are open. */
  readonly #kept: string[] = [];
  readonly #paragraphs: Scope[] = [];
  readonly #runs: Scope[] = [];
  /** Open tables, text boxes and page backgrounds: behind white text, any of them may be coloured. */
  #backdrops = 0;
  #droppedAtDepth = Infinity;
  #properties: { scope: Scope | undefined; depth: number } | undefined;
  readonly #meterAll: Meter;
  readonly #meterKept: Meter;

  constructor(
    private readonly styles: Styles,
    deadline: Deadline,
  ) {
    this.#meterAll = startMeter(deadline, MOST_ELEMENTS);
    this.#meterKept = startMeter(deadline);
  }

  simplify(part: Uint8Array): Batch[] {
    visitXml(part, {
      open: (name, attributes, path) => this.#open(RENAMED.get(name) ?? name, attributes, path),
      close: (name, path) => this.#close(RENAMED.get(name) ?? name, path.length),
      text: (text, path) => {
        if (path.length <= this.#droppedAtDepth && /^[wm]:t$/.test(path.at(-1) ?? '')) this.#out.push(escapeXml(text));
      },
    });
    this.#cut(false);
    return this.#batches;
  }

  #cut(inTable: boolean): void {
    const xml = `${OPENING}${this.#out.join('')}${inTable ? '</w:tbl>' : ''}${CLOSING}`;
    this.#batches.push({ xml, continuesTable: this.#continuesTable });
    this.#out = inTable ? ['<w:tbl>'] : [];
    this.#continuesTable = inTable;
  }

  #open(name: string, attributes: Attributes, path: readonly string[]): void {
    this.#meterAll();
    if (path.length > this.#droppedAtDepth) return;
    this.hasTrackedChanges ||= TRACKED.has(name);
    this.hasEmbeddedDocument ||= name === 'w:altChunk';
    if (DROPPED.has(name)) this.#droppedAtDepth = path.length;
    else if (this.#properties) this.#property(this.#properties.scope, name, attributes, path);
    else if (name === 'w:pPr' || name === 'w:rPr') {
      this.#properties = { scope: (name === 'w:pPr' ? this.#paragraphs : this.#runs).at(-1), depth: path.length };
    } else if (KEPT.has(name)) this.#keep(name, attributes);
    else if (name === 'w:footnoteReference' || name === 'w:endnoteReference') this.#runs.at(-1)?.marks.push(MARKS.note);
    else if (attributes['o:hr'] === 't') this.#paragraphs.at(-1)?.marks.push(MARKS.rule);
    else if (name === 'w:background') this.#backdrops++;
  }

  #property(scope: Scope | undefined, name: string, attributes: Attributes, path: readonly string[]): void {
    // Run properties within paragraph properties are those of the paragraph mark alone.
    const ofMark = path.at(-1) === 'w:rPr' && path.at(-2) === 'w:pPr';
    if (ofMark && (name === 'w:del' || name === 'w:moveFrom')) scope?.marks.push('deleted');
    else if (scope && !ofMark) applyProperty(scope.direct, name, attributes, path.at(-1));
  }

  #keep(name: string, attributes: Attributes): void {
    if (name !== 'w:t') this.#meterKept();
    if (this.#out.length > MOST_TAGS_PER_BATCH) throw tooIntricate();
    this.#kept.push(name);
    const kept = KEPT_ATTRIBUTES.map((key) =>
      attributes[key] === undefined ? '' : ` ${key}="${escapeXml(attributes[key])}"`,
    );
    // mammoth moves the content of a picture's text box after the paragraph that holds it.
    this.#out.push(name === 'w:txbxContent' ? '<w:pict>' : `<${name}${kept.join('')}>`);
    if (name === 'w:p' || name === 'w:r') {
      (name === 'w:p' ? this.#paragraphs : this.#runs).push({ direct: {}, marks: [], slot: this.#out.push('') - 1 });
    } else if (name === 'w:tbl' || name === 'w:txbxContent') this.#backdrops++;
  }

  #close(name: string, depth: number): void {
    if (depth >= this.#droppedAtDepth) {
      if (depth === this.#droppedAtDepth) this.#droppedAtDepth = Infinity;
    } else if (this.#properties) {
      if (depth === this.#properties.depth) this.#properties = undefined;
    } else if (KEPT.has(name)) {
      this.#out.push(name === 'w:txbxContent' ? '</w:pict>' : `</${name}>`);
      this.#kept.pop();
      // A paragraph whose mark is deleted runs on into the next.
      const runsOn = name === 'w:p' && this.#paragraphs.at(-1)?.marks.includes('deleted');
      if (name === 'w:r') this.#closeRun();
      else if (name === 'w:p') this.#closeParagraph();
      else if (name === 'w:tbl' || name === 'w:txbxContent') this.#backdrops--;
      const inTable = name === 'w:tr' && this.#kept.length === 1 && this.#kept[0] === 'w:tbl';
      if (this.#out.length > TAGS_PER_BATCH && !runsOn && (inTable || this.#kept.length === 0)) this.#cut(inTable);
    }
  }

  #resolve(paragraph: Scope | undefined): Formatting {
    return paragraph ? (paragraph.resolved ??= this.styles.ofParagraph(paragraph.direct)) : {};
  }

  #closeRun(): void {
    const run = this.#runs.pop();
    if (!run) return;
    const formatting = this.styles.ofRun(this.#resolve(this.#paragraphs.at(-1)), run.direct);
    formatting.shaded ||= this.#backdrops > 0;
    this.#out[run.slot] = runProperties(formatting, run.marks);
  }

  #closeParagraph(): void {
    const paragraph = this.#paragraphs.pop();
    if (paragraph) this.#out[paragraph.slot] = paragraphProperties(this.#resolve(paragraph), paragraph.marks);
  }
}
