import { isBareAnchor } from '../../core/record/anchors.ts';
import type { Line } from '../../core/text/source.ts';
import { noteSetAside, warnOfLayout, type Paragraph, type Typography } from './blocks.ts';
import { SUPERSCRIPT_WARNING, asSubscript, asSuperscript, misleadsOnTheLine } from './superscripts.ts';
import { shownInFont } from './symbol-fonts.ts';

export interface RunStyle extends Typography {
  hidden: boolean;
  struck: boolean;
  position: 'raised' | 'lowered' | undefined;
  capitals: 'full' | 'small' | undefined;
  /** The name of its font, if that is one such as Symbol or Wingdings. */
  symbolFont: string | undefined;
}

/** Small capitals spell an anchor as well as full ones. In prose they are only a style. */
function inItsCase(text: string, { capitals }: RunStyle): string {
  const isLabel = capitals === 'small' && isBareAnchor(text.toUpperCase().replace(/:?\s*$/, ':'));
  return capitals === 'full' || isLabel ? text.toUpperCase() : text;
}

/** Collects runs of text into a paragraph. Its typography is what all its visible runs have in common. */
export class ParagraphBuilder {
  /** The automatic number before it, such as “2.”. */
  marker: string | undefined;
  #line: Line = { text: '' };
  readonly #lines = [this.#line];
  #typography: Typography | undefined;
  #hiddenIsOpen = false;
  #struckIsOpen = false;
  #lastText = '';
  #isParted = false;

  /** The last visible character of the current line, or nothing at its start. */
  get lastCharacter(): string {
    return this.#lastText.slice(-1);
  }

  get hasText(): boolean {
    return this.#typography !== undefined;
  }

  get isUntouched(): boolean {
    return this.#lines.length === 1 && this.#line.text === '' && !this.#line.hidden && !this.#line.findings;
  }

  add(typed: string, style: RunStyle, isLink = false): void {
    if (typed === '') return;
    if (style.hidden) return this.#addHidden(typed);
    let text = style.symbolFont ? shownInFont(typed, style.symbolFont) : inItsCase(typed, style);
    if (text.trim() !== '') {
      const { size, bold, aside } = this.#typography ?? style;
      this.#typography = { size: Math.max(size, style.size), bold: bold && style.bold, aside: aside && style.aside };
      if (style.struck && !this.#struckIsOpen)
        this.warnOfLayout('Some of this text is struck out. It was read like the rest.');
      this.#struckIsOpen = style.struck;
      if (style.position) text = style.position === 'raised' ? this.#raised(text) : (asSubscript(text) ?? text);
    }
    this.#hiddenIsOpen = false;
    const { outsideLinks = isLink ? this.#line.text : undefined } = this.#line;
    if (outsideLinks !== undefined) this.#line.outsideLinks = outsideLinks + (isLink ? '\t' : text);
    this.#line.text += text;
    this.#lastText = text;
  }

  /** Notes that what follows stands apart on its line, as a chip does. */
  startPart(): void {
    this.#isParted ||= /[^\s;:]\s*$/.test(this.#line.text.slice(-4));
  }

  breakLine(): void {
    this.#lines.push((this.#line = { text: '' }));
    this.#hiddenIsOpen = false;
    this.#lastText = '';
  }

  warnOfLayout(message: string): void {
    warnOfLayout(this.#line, message, this.#line.text.length);
  }

  noteFootnote(): void {
    noteSetAside(this.#line, 'footnote', this.#line.text.length);
  }

  /** `usual` is the typography of a paragraph that has no text. */
  finish(usual: Typography, heading: boolean, verbatim = false): Paragraph {
    const last = this.#lines.at(-1);
    // A break at the very end starts no line that anyone sees.
    if (this.#lines.length > 1 && last?.text === '' && !last.hidden && !last.findings) this.#lines.pop();
    for (const line of this.#lines) line.text = line.text.trimEnd();
    const typography = this.#typography ?? usual;
    const { marker } = this;
    return { kind: 'paragraph', lines: this.#lines, typography, heading, verbatim, marker, isParted: this.#isParted };
  }

  #raised(text: string): string {
    const raised = asSuperscript(text);
    if (raised === undefined && misleadsOnTheLine(text, this.#lastText)) this.warnOfLayout(SUPERSCRIPT_WARNING);
    return raised ?? text;
  }

  #addHidden(text: string): void {
    if (!this.#hiddenIsOpen && text.trim() === '') return;
    const hidden = (this.#line.hidden ??= []);
    hidden.push((this.#hiddenIsOpen ? hidden.pop() : '') + text);
    this.#hiddenIsOpen = true;
  }
}
