import type { Line } from '../../core/text/source.ts';
import { warnOfLayout, type Typography, type Paragraph } from './blocks.ts';
import { SUPERSCRIPT_WARNING, misleadsWhenLowered } from './superscripts.ts';

export interface RunStyle extends Typography {
  hidden: boolean;
  struck: boolean;
  raised: boolean;
  capitals: boolean;
}

/** Collects runs of text into a paragraph. Its look is what all its visible runs have in common. */
export class ParagraphBuilder {
  #line: Line = { text: '' };
  readonly #lines = [this.#line];
  #typography: Typography | undefined;
  #hiddenIsOpen = false;
  #struckIsOpen = false;
  #lastText = '';

  /** The last visible character of the current line, or nothing at its start. */
  get lastCharacter(): string {
    return this.#lastText.slice(-1);
  }

  get isUntouched(): boolean {
    return this.#lines.length === 1 && this.#line.text === '' && !this.#line.hidden && !this.#line.findings;
  }

  add(text: string, style: RunStyle): void {
    if (text === '') return;
    if (style.hidden) return this.#addHidden(text);
    if (text.trim() !== '') {
      const { size, bold, aside } = this.#typography ?? style;
      this.#typography = { size: Math.max(size, style.size), bold: bold && style.bold, aside: aside && style.aside };
      if (style.struck && !this.#struckIsOpen)
        this.warnOfLayout('Some of this text is struck out. It was read like the rest.');
      this.#struckIsOpen = style.struck;
      if (style.raised && misleadsWhenLowered(text, this.#lastText)) this.warnOfLayout(SUPERSCRIPT_WARNING);
    }
    this.#hiddenIsOpen = false;
    this.#line.text += style.capitals ? text.toUpperCase() : text;
    this.#lastText = text;
  }

  breakLine(): void {
    this.#lines.push((this.#line = { text: '' }));
    this.#hiddenIsOpen = false;
    this.#lastText = '';
  }

  warnOfLayout(message: string): void {
    warnOfLayout(this.#line, message, this.#line.text.length);
  }

  /** `usual` is the look of a paragraph that has no text. */
  finish(usual: Typography, heading: boolean, verbatim = false): Paragraph {
    const last = this.#lines.at(-1);
    // A break at the very end starts no line that anyone sees.
    if (this.#lines.length > 1 && last?.text === '' && !last.hidden && !last.findings) this.#lines.pop();
    for (const line of this.#lines) line.text = line.text.trimEnd();
    return { kind: 'paragraph', lines: this.#lines, typography: this.#typography ?? usual, heading, verbatim };
  }

  #addHidden(text: string): void {
    if (!this.#hiddenIsOpen && text.trim() === '') return;
    const hidden = (this.#line.hidden ??= []);
    hidden.push((this.#hiddenIsOpen ? hidden.pop() : '') + text);
    this.#hiddenIsOpen = true;
  }
}
