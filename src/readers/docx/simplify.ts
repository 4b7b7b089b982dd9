import { MOST_PARTS, startMeter, tooIntricate, type Deadline, type Meter } from '../reader.ts';
import { Containers } from './containers.ts';
import { ContentControls } from './content-controls.ts';
import { Equation } from './equations.ts';
import { Fields } from './fields.ts';
import { Styles, applyProperty, type Formatting } from './formatting.ts';
import {
  markedRun,
  paragraphProperties,
  runProperties,
  type ParagraphMark,
  type RunMark,
} from './carried-properties.ts';
import { Numbering } from './numbering.ts';
import type { WordParts } from './package.ts';
import { escapeXml, visitXml, type Attributes } from './xml.ts';

const KEPT = new Set(
  'w:p w:r w:t w:tab w:br w:noBreakHyphen w:softHyphen w:sym w:tbl w:tr w:tc w:trPr w:tcPr w:tblHeader w:gridSpan w:vMerge w:del w:moveFrom w:txbxContent'.split(
    ' ',
  ),
);
const DROPPED = new Set(
  'mc:Fallback w:sdtEndPr w:sectPr w:tblGrid w:pPrChange w:rPrChange w:trPrChange w:tcPrChange w:rt w:delText'.split(
    ' ',
  ),
);
const RENAMED = new Map([
  ['w:cr', 'w:br'],
  ['w:ptab', 'w:tab'],
]);
const TRACKED = new Set(['w:ins', 'w:del', 'w:moveFrom', 'w:moveTo', 'w:cellDel', 'w:cellIns']);
const KEPT_ATTRIBUTES = ['w:val', 'w:font', 'w:char'];
/** mammoth builds a DOM of some kilobytes a run, so a long document goes to it in batches of about this many tags. */
const TAGS_PER_BATCH = 20_000;
const MOST_TAGS_PER_BATCH = 400_000;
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
interface Scope<Mark> {
  direct: Formatting;
  slot: number;
  marks: Mark[];
  resolved?: Formatting;
}

/**
 * Rewrites a document part into the subset that mammoth reads without loss. Left to itself it would drop simple
 * fields and carriage returns, keep hidden text, ignore what styles say, and accept tracked changes without a word.
 */
export class Simplifier {
  hasTrackedChanges = false;
  hasEmbeddedDocument = false;
  /** The words of WordArt and other drawings, which are no part of the text. */
  readonly drawnWords: string[] = [];
  readonly #batches: Batch[] = [];
  #out: string[] = [];
  #continuesTable = false;
  /** The kept elements that are open. */
  readonly #kept: string[] = [];
  readonly #paragraphs: Scope<ParagraphMark>[] = [];
  readonly #runs: Scope<RunMark>[] = [];
  #droppedAtDepth = Infinity;
  #properties: { direct: Formatting | undefined; depth: number } | undefined;
  #equation: Equation | undefined;
  readonly #styles: Styles;
  readonly #numbering: Numbering;
  readonly #containers: Containers;
  readonly #controls: ContentControls;
  readonly #fields = new Fields();
  readonly #meterAll: Meter;
  readonly #meterKept: Meter;

  constructor(
    private readonly parts: WordParts,
    deadline: Deadline,
  ) {
    this.#styles = new Styles(parts.styles);
    this.#numbering = new Numbering(parts.numbering);
    this.#containers = new Containers(this.#styles);
    this.#controls = new ContentControls(parts.readStores);
    this.#meterAll = startMeter(deadline, MOST_ELEMENTS);
    this.#meterKept = startMeter(deadline);
  }

  simplify(): Batch[] {
    visitXml(this.parts.document, {
      open: (name, attributes, path) => this.#open(RENAMED.get(name) ?? name, attributes, path),
      close: (name, path) => this.#close(RENAMED.get(name) ?? name, path.length),
      text: (text, path) => this.#text(text, path),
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

  #text(text: string, path: readonly string[]): void {
    if (path.length > this.#droppedAtDepth) return;
    if (this.#equation) this.#equation.addText(text);
    else if (path.at(-1) === 'a:t') this.drawnWords.push(text);
    else if (path.at(-1) === 'w:instrText') this.#fields.addInstruction(text);
    else if (path.at(-1) === 'w:t' && !this.#controls.showsPrompt) {
      this.#controls.addText(text);
      this.#out.push(escapeXml(text));
    } else if (path.at(-1) === 'w:t') this.#runs.at(-1)?.marks.push('unfilled');
  }

  #open(name: string, attributes: Attributes, path: readonly string[]): void {
    this.#meterAll();
    if (path.length > this.#droppedAtDepth) return;
    this.hasTrackedChanges ||= TRACKED.has(name);
    this.hasEmbeddedDocument ||= name === 'w:altChunk';
    if (this.#equation) {
      this.#meterKept();
      this.#equation.open(name, attributes);
    } else if (DROPPED.has(name)) this.#droppedAtDepth = path.length;
    else if (this.#properties) this.#property(this.#properties.direct, name, attributes, path);
    else if (name === 'w:pPr' || name === 'w:rPr') {
      const scope = path.at(-1) === 'w:sdtPr' ? undefined : (name === 'w:pPr' ? this.#paragraphs : this.#runs).at(-1);
      this.#properties = { direct: scope?.direct, depth: path.length };
    } else this.#content(name, attributes, path.at(-1));
  }

  #content(name: string, attributes: Attributes, parent: string | undefined): void {
    this.#containers.open(name, attributes);
    this.#controls.open(name, attributes);
    if (name === 'v:textpath' && attributes.string) this.drawnWords.push(attributes.string);
    const symbol = name.endsWith(':symEx') ? parseInt(attributes[name.replace('symEx', 'char')] ?? '', 16) : NaN;
    const shown =
      symbol <= 0x10ffff ? String.fromCodePoint(Math.abs(symbol)) : this.#fields.take(name, attributes, parent);
    if (shown) this.#out.push(`<w:t>${escapeXml(shown)}</w:t>`);
    else if (KEPT.has(name)) this.#keep(name, attributes);
    else if (name === 'm:oMath') this.#equation = new Equation();
    else if (name === 'w:footnoteReference' || name === 'w:endnoteReference') this.#runs.at(-1)?.marks.push('footnote');
    else if (attributes['o:hr'] === 't') this.#paragraphs.at(-1)?.marks.push('rule');
  }

  #property(direct: Formatting | undefined, name: string, attributes: Attributes, path: readonly string[]): void {
    // Run properties within paragraph properties are those of the paragraph mark alone.
    const ofMark = path.at(-1) === 'w:rPr' && path.at(-2) === 'w:pPr';
    if (ofMark && (name === 'w:del' || name === 'w:moveFrom')) this.#paragraphs.at(-1)?.marks.push('runsOn');
    else if (direct && !ofMark) applyProperty(direct, name, attributes, path.at(-1));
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
    if (name === 'w:p' || name === 'w:r')
      (name === 'w:p' ? this.#paragraphs : this.#runs).push({ direct: {}, marks: [], slot: this.#out.push('') - 1 });
    const marks = name === 'w:t' ? this.#paragraphs.at(-1)?.marks : undefined;
    if (marks && (this.#fields.isInContents || this.#controls.isInContents) && !marks.includes('contents'))
      marks.push('contents');
  }

  #close(name: string, depth: number): void {
    if (depth >= this.#droppedAtDepth) {
      if (depth === this.#droppedAtDepth) this.#droppedAtDepth = Infinity;
    } else if (this.#equation) this.#closeInEquation(this.#equation);
    else if (this.#properties) {
      if (depth === this.#properties.depth) this.#properties = undefined;
    } else if (KEPT.has(name)) this.#closeKept(name);
    else if (name === 'w:sdt' && this.#controls.closeIsStale()) {
      const warning = markedRun('stale');
      this.#out.push(this.#paragraphs.length > 0 ? warning : `<w:p>${warning}</w:p>`);
    }
  }

  #closeInEquation(equation: Equation): void {
    const text = equation.close();
    if (text === undefined) return;
    this.#equation = undefined;
    const properties = runProperties(
      this.#resolve(this.#paragraphs.at(-1)),
      equation.isExact ? undefined : 'inexact',
      undefined,
    );
    this.#out.push(`<w:r>${properties}<w:t>${escapeXml(text)}</w:t></w:r>`);
  }

  #closeKept(name: string): void {
    this.#out.push(name === 'w:txbxContent' ? '</w:pict>' : `</${name}>`);
    this.#kept.pop();
    this.#containers.close(name);
    if (name === 'w:r') this.#closeRun();
    const runsOn = name === 'w:p' && this.#closeParagraph().includes('runsOn');
    const inTable = name === 'w:tr' && this.#kept.length === 1 && this.#kept[0] === 'w:tbl';
    if (this.#out.length > TAGS_PER_BATCH && !runsOn && (inTable || this.#kept.length === 0)) this.#cut(inTable);
  }

  #resolve(paragraph: Scope<ParagraphMark> | undefined): Formatting {
    return paragraph
      ? (paragraph.resolved ??= this.#styles.ofParagraph(paragraph.direct, this.#containers.formatting))
      : {};
  }

  #closeRun(): void {
    const run = this.#runs.pop();
    if (!run) return;
    const formatting = this.#styles.ofRun(this.#resolve(this.#paragraphs.at(-1)), run.direct);
    this.#out[run.slot] = runProperties(formatting, run.marks[0], this.#containers.backdrop);
  }

  #closeParagraph(): ParagraphMark[] {
    const paragraph = this.#paragraphs.pop();
    if (!paragraph) return [];
    const { marks, slot } = paragraph;
    const formatting = this.#resolve(paragraph);
    const { listId = '0', listDepth = 0, dropCap, floats, hidden } = formatting;
    const isItem = listId !== '0' && !hidden && !marks.includes('runsOn');
    const number = isItem ? this.#numbering.next(listId, listDepth) : '';
    if (isItem) marks.push('item');
    if (dropCap) marks.push('runsOn');
    if (floats || this.#containers.floats) marks.push('floats');
    this.#out[slot] = paragraphProperties(formatting, marks) + (number && markedRun('number', number));
    return marks;
  }
}
