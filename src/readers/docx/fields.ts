import type { Attributes } from './xml.ts';

interface OpenField {
  instruction: string;
  hasResult: boolean;
  /** Of a drop-down, or the two states of a check box. */
  choices: string[];
  chosen: number | undefined;
  usual: number;
}

const numberOf = (value: string | undefined): number =>
  /^(?:true|on)$/.test(value ?? 'true') ? 1 : Number(value) || 0;

/** Follows Word's fields, whose start, instruction, result and end are spread over several runs. */
export class Fields {
  readonly #open: OpenField[] = [];

  get isInContents(): boolean {
    return this.#open.some(({ instruction }) => /^\s*TOC\b/.test(instruction));
  }

  addInstruction(text: string): void {
    const field = this.#open.at(-1);
    if (field && field.instruction.length < 20) field.instruction += text;
  }

  /** Takes any element. Gives what a check box or a drop-down shows, which Word stores as no text. */
  take(name: string, attributes: Attributes, parent: string | undefined): string | undefined {
    const field = this.#open.at(-1);
    const value = attributes['w:val'];
    const step = name === 'w:fldChar' ? attributes['w:fldCharType'] : undefined;
    if (step === 'begin')
      this.#open.push({ instruction: '', hasResult: false, choices: [], chosen: undefined, usual: 0 });
    if (!field) return undefined;
    if (step === 'end') {
      this.#open.pop();
      return field.hasResult ? undefined : field.choices[field.chosen ?? field.usual];
    }
    if (name === 'w:t') field.hasResult = true;
    else if (name === 'w:checkBox') field.choices = ['☐', '☒'];
    else if (name === 'w:listEntry') field.choices.push(value ?? '');
    else if (name === 'w:checked' || name === 'w:result') field.chosen = numberOf(value);
    else if (name === 'w:default' && parent !== 'w:textInput') field.usual = numberOf(value);
    return undefined;
  }
}
