import { anchorAt } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import type { SetAside } from '../../core/text/source.ts';
import {
  fieldsIn,
  isEmpty,
  paragraphsIn,
  textOf,
  type Block,
  type Group,
  type Paragraph,
  type HorizontalRule,
} from './blocks.ts';
import { readTable } from './tables.ts';

export type FlatBlock = Paragraph | HorizontalRule;

const FIELDS_OF_A_HEADER = 5;

function fieldsOutsideFurniture(blocks: readonly Block[], found = new Set<Field>()): Set<Field> {
  for (const block of blocks) {
    if (block.kind === 'paragraph') for (const field of fieldsIn([block])) found.add(field);
    else if (block.kind === 'table')
      for (const row of block.rows) for (const cell of row) fieldsOutsideFurniture(cell.blocks, found);
    else if (block.kind === 'group' && block.role === 'section') fieldsOutsideFurniture(block.blocks, found);
  }
  return found;
}

/** Turns nested blocks into one sequence, without the furniture, and with a rule where a container ends a value. */
class Flattener {
  readonly flat: FlatBlock[] = [];
  readonly setAside: SetAside[] = [];
  #elsewhere: ReadonlySet<Field> | undefined;
  #anchors = 0;
  #awaitsValue = false;
  /** The signature of a container that has just closed around the current value. */
  #closed: string | undefined;

  constructor(private readonly blocks: readonly Block[]) {
    this.#takeAll(blocks);
  }

  #takeAll(blocks: readonly Block[]): void {
    for (const block of blocks) {
      if (block.kind === 'paragraph') this.#takeParagraph(block);
      else if (block.kind === 'rule') this.flat.push(block);
      else if (block.kind === 'table') this.#takeSection('table', readTable(block));
      else if (block.role === 'section' || this.#isContent(block)) this.#takeSection(block.signature, block.blocks);
      else this.#putAside(block);
    }
  }

  #takeParagraph(paragraph: Paragraph): void {
    if (!isEmpty(paragraph)) {
      if (this.#closed !== undefined && !anchorAt(paragraph.lines[0]?.text ?? '')) this.flat.push({ kind: 'rule' });
      this.#closed = undefined;
      for (const { text } of paragraph.lines) {
        const anchor = anchorAt(text);
        if (anchor) this.#anchors++;
        if (text.trim() !== '') this.#awaitsValue = anchor !== undefined && text.slice(anchor.valueStart).trim() === '';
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

  /** Markup calls many things a header. What the record needs is content, whatever it is called. */
  #isContent(group: Group): boolean {
    const fields = new Set(fieldsIn(paragraphsIn(group.blocks)));
    if (fields.size === 0) return this.#awaitsValue && group.signature !== 'nav';
    if (group.signature === 'nav') return false;
    const elsewhere = (this.#elsewhere ??= fieldsOutsideFurniture(this.blocks));
    return (
      fields.size >= FIELDS_OF_A_HEADER ||
      fields.has(FIELD['ENTRY ID']) ||
      [...fields].some((field) => !elsewhere.has(field))
    );
  }

  #putAside({ blocks, signature }: Group): void {
    const isNavigation = signature === 'nav';
    const isMenu = (block: Block): block is Group => block.kind === 'group' && block.signature === 'nav';
    const text = paragraphsIn(blocks.filter((block) => !isMenu(block)))
      .map(textOf)
      .join('\n')
      .trim();
    if (text !== '') this.setAside.push({ text, page: null, ...(isNavigation && { isNavigation }) });
    for (const menu of blocks.filter(isMenu)) this.#putAside(menu);
  }
}

export function flatten(blocks: readonly Block[]): { flat: FlatBlock[]; setAside: SetAside[] } {
  const { flat, setAside } = new Flattener(blocks);
  return { flat, setAside };
}
