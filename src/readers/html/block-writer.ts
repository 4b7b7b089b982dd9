import { anchorAt } from '../../core/record/anchors.ts';
import { endsSentence } from '../../core/text/sentences.ts';
import type { Block, Group } from '../document/blocks.ts';
import { isBulletOrBlank } from '../document/markers.ts';
import { ParagraphBuilder } from '../document/paragraph-builder.ts';
import { MOST_PARTS, type Meter } from '../reader.ts';
import type { Appearance } from './appearance.ts';

const SPACES_TO_COLLAPSE = /[\t\n\r\f][ \t\n\r\f]*| [ \t\n\r\f]+/g;
const BLANK = /^[ \t\n\r\f]*$/;

/** Gathers the text of a page into paragraphs, and those into blocks. */
export class BlockWriter {
  paragraph = new ParagraphBuilder();
  /** The number that the next paragraph gets. */
  marker: string | undefined;
  /** How many list items, buttons or links within the page, and links or menu items of any kind the walk is in. */
  readonly depths = { list: 0, link: 0, choice: 0 };
  #blocks: Block[] = [];
  #style: Appearance;
  #hasTextOutsideLinks = false;
  #lastWords = '';
  /** How many elements are open, and the fewest that were since the last paragraph. */
  #depth = 0;
  #shallowest = 0;
  #depthBefore = 0;
  /** The same, up to the last hidden text. */
  #hiddenDepth: number | undefined;

  constructor(
    private readonly page: Appearance,
    private readonly meter: Meter,
  ) {
    this.#style = page;
  }

  /** Whether the line so far breaks off in the middle of a sentence. */
  get isInSentence(): boolean {
    return (
      this.paragraph.lastCharacter !== '' && /[^\s:;|·•☐☒]\s*$/.test(this.#lastWords) && !endsSentence(this.#lastWords)
    );
  }

  enter(): number {
    return ++this.#depth;
  }

  leave(): void {
    this.#shallowest = Math.min(this.#shallowest, --this.#depth);
  }

  add(block: Block): void {
    this.endParagraph();
    this.#blocks.push(block);
  }

  collect(walk: () => void): Block[] {
    this.endParagraph();
    const outer = this.#blocks;
    const inner = (this.#blocks = []);
    walk();
    this.endParagraph();
    this.#blocks = outer;
    return inner;
  }

  /** A note within a line, such as a margin note, does not end the paragraph around it. */
  group({ role, signature }: Pick<Group, 'role' | 'signature'>, isInline: boolean, walk: () => void): void {
    const around = isInline && this.paragraph.hasText ? this.paragraph : undefined;
    if (around) this.paragraph = new ParagraphBuilder();
    const shallowest = Math.min(this.#shallowest, this.#depth);
    this.add({ kind: 'group', role, signature, blocks: this.collect(walk) });
    // If the group is set aside, what follows it comes next after what was before it.
    if (role !== 'section') this.#shallowest = Math.min(this.#shallowest, shallowest);
    if (around) {
      this.paragraph = around;
      this.#hasTextOutsideLinks = true;
    }
  }

  endParagraph(): void {
    if (this.paragraph.isUntouched) return;
    const { heading, whitespace } = this.#style;
    const { hasText } = this.paragraph;
    if (hasText) {
      this.paragraph.marker = this.marker;
      this.marker = undefined;
    }
    const paragraph = this.paragraph.finish(this.page, heading, whitespace === 'keep');
    paragraph.sharedDepth = hasText ? this.#depthBefore : this.#hiddenDepth;
    if (this.depths.list > 0) paragraph.within = 'list';
    if (hasText && !this.#hasTextOutsideLinks && !heading) {
      // In a list before the entries, links that repeat their anchors are a table of contents.
      const role = this.depths.list > 0 && anchorAt(paragraph.lines[0]?.text ?? '') ? 'navigation' : 'link';
      this.#blocks.push({ kind: 'group', role, signature: role, blocks: [paragraph] });
    } else this.#blocks.push(paragraph);
    this.#hasTextOutsideLinks = false;
    this.paragraph = new ParagraphBuilder();
    this.#style = this.page;
  }

  text(text: string, style: Appearance): void {
    if (style.whitespace === 'collapse') return this.#withinLine(text, style);
    for (const [index, piece] of text.split(/[\n\f]/, MOST_PARTS + 2).entries()) {
      if (index > 0) this.meter();
      if (index > 0 && !style.hidden) this.paragraph.breakLine();
      this.#withinLine(piece, style);
    }
  }

  takeMarker(text: string): void {
    if (!isBulletOrBlank(text) && /[\p{L}\d]/u.test(text)) this.marker = text.trim();
  }

  #withinLine(text: string, style: Appearance): void {
    let shown = text;
    if (style.whitespace !== 'keep') {
      const { lastCharacter } = this.paragraph;
      const dropsSpace = !style.hidden && (lastCharacter === '' || lastCharacter === ' ');
      if (dropsSpace && BLANK.test(text)) return;
      shown = text.replace(SPACES_TO_COLLAPSE, ' ');
      if (dropsSpace && shown.startsWith(' ')) shown = shown.slice(1);
    }
    if (style.hidden) this.#hiddenDepth = this.#shallowest;
    else if (shown.trim() !== '') {
      if (!this.paragraph.hasText) this.#depthBefore = this.#shallowest;
      this.#shallowest = this.#depth;
      this.#style = style;
      this.#lastWords = shown.slice(-8);
      this.#hasTextOutsideLinks ||= this.depths.link === 0;
    }
    this.paragraph.add(shown, style, this.depths.choice > 0);
  }
}
