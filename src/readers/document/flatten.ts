import { endsSentence } from '../../core/text/sentences.ts';
import { anchorAt, isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import type { Line, SetAside } from '../../core/text/source.ts';
import {
  fieldsIn,
  isEmpty,
  noteSetAside,
  paragraphsIn,
  setAsideOf,
  textOfParagraph,
  type Block,
  type FlatBlock,
  type Group,
  type Paragraph,
} from './blocks.ts';
import { labelsOf, type Labels } from './labels.ts';
import { readTable } from './tables.ts';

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

/** A document in the order of reading, with the edges of its containers, and the groups that may be no part of the record. */
type Step =
  | FlatBlock
  | { kind: 'start' | 'end'; signature: string }
  | { kind: 'doubtful'; group: Group; next: Block | undefined };

/** Markup calls many things a header or a sidebar. What the record needs is content, whatever it is called. */
function holdsNeededFields({ role, blocks }: Group, fieldsElsewhere: () => ReadonlySet<Field>): boolean {
  const fields = role === 'navigation' ? [] : [...new Set(fieldsIn(paragraphsIn(blocks)))];
  return (
    fields.length >= FIELDS_OF_A_HEADER ||
    fields.some((field) => field.scope === 'entry' || !fieldsElsewhere().has(field))
  );
}

function stepsOf(blocks: readonly Block[], fieldsElsewhere: () => ReadonlySet<Field>, steps: Step[] = []): Step[] {
  const takeSection = (signature: string, content: readonly Block[]): void => {
    steps.push({ kind: 'start', signature });
    stepsOf(content, fieldsElsewhere, steps);
    steps.push({ kind: 'end', signature });
  };
  for (const [index, block] of blocks.entries()) {
    if (block.kind === 'table') takeSection('table', readTable(block));
    else if (block.kind !== 'group') steps.push(block);
    else if (block.role === 'section' || holdsNeededFields(block, fieldsElsewhere))
      takeSection(block.signature, block.blocks);
    else steps.push({ kind: 'doubtful', group: block, next: blocks[index + 1] });
  }
  return steps;
}

/** Turns nested blocks into one sequence, without the furniture, and with a rule where a container ends a value. */
class Flattener {
  readonly flat: FlatBlock[] = [];
  readonly setAside: SetAside[] = [];
  readonly #labels: Labels;
  #anchors = 0;
  /** For each container that is open, how many anchors came before it. */
  readonly #anchorsBefore: number[] = [];
  /** The last line that has text, and the last of those that the core has labelled. */
  #line: Line | undefined;
  #labelledLine: Line | undefined;
  /** The signature of a container that has just closed around the current value. */
  #closed: string | undefined;

  constructor(steps: readonly Step[]) {
    this.#labels = labelsOf(steps.filter((step) => step.kind === 'paragraph' || step.kind === 'rule'));
    this.#takeAll(steps);
  }

  get #field(): Field | undefined {
    return this.#labels(this.#labelledLine).lastField;
  }

  get #awaitsValue(): boolean {
    return isBareAnchor(this.#line?.text ?? '');
  }

  #takeAll(steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.kind === 'paragraph') this.#takeParagraph(step);
      else if (step.kind === 'rule') this.flat.push(step);
      else if (step.kind === 'doubtful') this.#takeDoubtful(step.group, step.next);
      else if (step.kind === 'start') this.#startContainer(step.signature);
      else if (this.#anchors - (this.#anchorsBefore.pop() ?? 0) > 1 && !this.#awaitsValue)
        this.#closed = step.signature;
    }
  }

  #takeParagraph(paragraph: Paragraph): void {
    if (!isEmpty(paragraph)) {
      if (this.#closed !== undefined && !anchorAt(paragraph.lines[0]?.text ?? '')) this.flat.push({ kind: 'rule' });
      this.#closed = undefined;
      this.#anchors += fieldsIn([paragraph]).length;
      this.#line = paragraph.lines.findLast(({ text }) => text.trim() !== '');
      if (this.#labels(this.#line).lastField) this.#labelledLine = this.#line;
    }
    this.flat.push(paragraph);
  }

  #startContainer(signature: string): void {
    if (signature === this.#closed) this.#closed = undefined;
    this.#anchorsBefore.push(this.#anchors);
  }

  #takeDoubtful(group: Group, next: Block | undefined): void {
    if (this.#isPartOfValue(group, next)) this.#takeAll(stepsOf([{ ...group, role: 'section' }], () => new Set()));
    else this.#putAside(group);
  }

  #isPartOfValue({ role, blocks }: Group, next: Block | undefined): boolean {
    if (role === 'navigation' || fieldsIn(paragraphsIn(blocks)).length > 0) return false;
    const kind = this.#closed === undefined ? this.#field?.kind : undefined;
    // A box that floats beside a body's first paragraph comes before it in the markup.
    if (this.#awaitsValue) return role !== 'footnote' && !(role === 'side box' && kind === 'body' && isProse(next));
    if (role === 'link')
      return (
        kind === 'list' ||
        kind === 'text' ||
        (kind === 'body' && paragraphsIn(blocks).map(textOfParagraph).some(endsSentence))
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
  let elsewhere: ReadonlySet<Field> | undefined;
  const { flat, setAside } = new Flattener(stepsOf(blocks, () => (elsewhere ??= fieldsInSections(blocks))));
  return { flat, setAside };
}
