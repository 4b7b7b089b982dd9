import type { Line } from '../../core/source.ts';
import { doubt, type Look, type Paragraph } from './blocks.ts';
import { SUPERSCRIPT_DOUBT, misleadsWhenLowered } from './superscripts.ts';

export interface RunStyle extends Look {
  hidden: boolean;
  struck: boolean;
  raised: boolean;
  capitals: boolean;
}

/** Collects runs of text into a paragraph. Its look is what all its visible runs have in common. */
export class ParagraphBuilder {
  #line: Line = { text: '' };
  readonly #lines = [this.#line];
  #look: Look | undefined;
  #hiddenIsOpen = false;
  #struckIsOpen = false;
  #lastText = '';

  /** The last visible character of the current line, or nothing at its start. */
  get lastCharacter(): string {
    return this.#lastText.slice(-1);
  }

  get isUntouched(): boolean {
    return this.#lines.length === 1 && this.#line.text === '' && !this.#line.hidden && !this.#line.notices;
  }

  add(text: string, style: RunStyle): void {
    if (text === '') return;
    if (style.hidden) return this.#addHidden(text);
    if (text.trim() !== '') {
      const { size, bold, aside } = this.#look ?? style;
      this.#look = { size: Math.max(size, style.size), bold: bold && style.bold, aside: aside && style.aside };
      if (style.struck && !this.#struckIsOpen)
        this.doubt('Some of this text is struck out. It was read like the rest.');
      this.#struckIsOpen = style.struck;
      if (style.raised && misleadsWhenLowered(text, this.#lastText)) this.doubt(SUPERSCRIPT_DOUBT);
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

  doubt(message: string): void {
    doubt(this.#line, message, this.#line.text.length);
  }

  /** `usual` is the look of a paragraph that has no text. */
  finish(usual: Look, heading: boolean, verbatim = false): Paragraph {
    const last = this.#lines.at(-1);
    // A break at the very end starts no line that anyone sees.
    if (this.#lines.length > 1 && last?.text === '' && !last.hidden && !last.notices) this.#lines.pop();
    for (const line of this.#lines) line.text = line.text.trimEnd();
    return { kind: 'paragraph', lines: this.#lines, look: this.#look ?? usual, heading, verbatim };
  }

  #addHidden(text: string): void {
    if (!this.#hiddenIsOpen && text.trim() === '') return;
    const hidden = (this.#line.hidden ??= []);
    hidden.push((this.#hiddenIsOpen ? hidden.pop() : '') + text);
    this.#hiddenIsOpen = true;
  }
}
