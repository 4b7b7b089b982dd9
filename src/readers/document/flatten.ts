import { endsSentence } from '../../core/text/sentences.ts';
import { anchorAt } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import type { Line, SetAside } from '../../core/text/source.ts';
import {
  fieldsIn,
  isEmpty,
  noteSetAside,
  paragraphsIn,
  setAsideOf,
  textOf,
  type Block,
  type Group,
  type HorizontalRule,
  type Paragraph,
} from './blocks.ts';
import { readTable } from './tables.ts';

export type FlatBlock = Paragraph | HorizontalRule;

const FIELDS_OF_A_HEADER = 5;

function fieldsInSections(blocks: readonly Block[], found = new Set<Field>()): Set<Field> {
  for (const block of blocks) {
    if (block.kind === 'paragraph') for (const field of fieldsIn([block])) found.add(field);
    else if (block.kind === 'table')
      for (const row of block.rows) for (const cell of row) fieldsInSections(cell.blocks, found);
    else if (block.kind === 'group' && block.role === 'section') fieldsInSections(block.blocks, found);
  }
  return found;
}

const isProse = (block: Block | undefined): boolean =>
  block?.kind === 'paragraph' && !isEmpty(block) && fieldsIn([block]).length === 0;

/** Turns nested blocks into one sequence, without the furniture, and with a rule where a container ends a value. */
class Flattener {
  readonly flat: FlatBlock[] = [];
  readonly setAside: SetAside[] = [];
  #elsewhere: ReadonlySet<Field> | undefined;
  #anchors = 0;
  /** The field of the last anchor, and the last line that has text. */
  #field: Field | undefined;
  #line: Line | undefined;
  #awaitsValue = false;
  /** The signature of a container that has just closed around the current value. */
  #closed: string | undefined;

  constructor(private readonly blocks: readonly Block[]) {
    this.#takeAll(blocks);
  }

  #takeAll(blocks: readonly Block[]): void {
    for (const [index, block] of blocks.entries()) {
      if (block.kind === 'paragraph') this.#takeParagraph(block);
      else if (block.kind === 'rule') this.flat.push(block);
      else if (block.kind === 'table') this.#takeSection('table', readTable(block));
      else if (this.#isContent(block, blocks[index + 1])) this.#takeSection(block.signature, block.blocks);
      else this.#putAside(block);
    }
  }

  #takeParagraph(paragraph: Paragraph): void {
    if (!isEmpty(paragraph)) {
      if (this.#closed !== undefined && !anchorAt(paragraph.lines[0]?.text ?? '')) this.flat.push({ kind: 'rule' });
      this.#closed = undefined;
      for (const line of paragraph.lines) {
        const anchor = anchorAt(line.text);
        if (anchor) [this.#field, this.#anchors] = [anchor.field, this.#anchors + 1];
        if (line.text.trim() === '') continue;
        this.#awaitsValue = anchor !== undefined && line.text.slice(anchor.valueStart).trim() === '';
        this.#line = line;
      }
    }
    this.flat.push(paragraph);
  }

  #takeSection(signature: string, blocks: readonly Block[]): void {
    if (signature === this.#closed) this.#closed = undefined;
    const before = this.#anchors;
    this.#takeAll(blocks);
    if (this.#anchors - before > 1 && !this.#awaitsValue) this.#closed = signature;
  }

  /** Markup calls many things a header or a sidebar. What the record needs is content, whatever it is called. */
  #isContent({ role, blocks }: Group, next: Block | undefined): boolean {
    if (role === 'section' || role === 'navigation') return role === 'section';
    const fields = new Set(fieldsIn(paragraphsIn(blocks)));
    if (fields.size > 0) {
      const elsewhere = (this.#elsewhere ??= fieldsInSections(this.blocks));
      const isEntry = [...fields].some((field) => field.scope === 'entry');
      return fields.size >= FIELDS_OF_A_HEADER || isEntry || [...fields].some((field) => !elsewhere.has(field));
    }
    const kind = this.#closed === undefined ? this.#field?.kind : undefined;
    // A box that floats beside a body's first paragraph comes before it in the markup.
    if (this.#awaitsValue) return role !== 'footnote' && !(role === 'side box' && kind === 'body' && isProse(next));
    if (role === 'link')
      return (
        kind === 'list' || kind === 'text' || (kind === 'body' && paragraphsIn(blocks).map(textOf).some(endsSentence))
      );
    return role === 'aside' && kind === 'body' && (this.#field !== FIELD.EFFECT || isProse(next));
  }

  #putAside({ blocks, role }: Group): void {
    const isMenu = (block: Block): block is Group => block.kind === 'group' && block.role === 'navigation';
    const paragraphs = paragraphsIn(blocks.filter((block) => !isMenu(block)));
    const one = setAsideOf(paragraphs, role === 'section' ? 'furniture' : role, this.#line);
    if (one.text !== '') {
      this.setAside.push(one);
      const isBesideText = role === 'side box' || (role === 'aside' && this.#closed === undefined);
      if (isBesideText && this.#field && this.#line) noteSetAside(this.#line, 'side box');
    }
    for (const menu of blocks.filter(isMenu)) this.#putAside(menu);
  }
}

export function flatten(blocks: readonly Block[]): { flat: FlatBlock[]; setAside: SetAside[] } {
  const { flat, setAside } = new Flattener(blocks);
  return { flat, setAside };
}
