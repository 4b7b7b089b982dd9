import type { Labels } from './labels.ts';
import { isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import { isEmpty, textOfParagraph, type Paragraph, type FlatBlock } from './blocks.ts';

/** The paragraphs from an anchor or a horizontal rule up to the next one. */
export interface Stretch {
  /** Undefined at the start of the document, and after a rule. */
  field: Field | undefined;
  /** The paragraph in which the field's value starts. */
  value: Paragraph | undefined;
  /** The paragraphs after that one. Each is more of the value, a heading or closing matter. */
  rest: Paragraph[];
  /** The field that comes next, if any does. */
  next: Field | undefined;
}

const OPENERS = new Set<Field | undefined>([FIELD.TYPE, FIELD['RECORD ID'], FIELD['ENTRY ID']]);

/** Whether the field is the first of an entry or a record. */
export const isOpener = (field: Field | undefined): boolean => OPENERS.has(field);

const endsInBareAnchor = ({ lines }: Paragraph): boolean =>
  isBareAnchor(lines.findLast(({ text }) => text.trim() !== '')?.text ?? '');

/** The first paragraph under a bare anchor is its value, unless it is a heading of what follows. */
function findValue(stretch: Stretch): void {
  const { value, rest, next } = stretch;
  const isHeading = rest[0]?.heading && (isOpener(next) || rest.length > 1);
  if (value && rest.length > 0 && endsInBareAnchor(value) && !isHeading) stretch.value = rest.shift();
}

export function stretchesOf(blocks: readonly FlatBlock[], labels: Labels): Stretch[] {
  const stretches: Stretch[] = [];
  const open = (field?: Field, value?: Paragraph): Stretch => {
    const stretch = { field, value, rest: [], next: undefined };
    stretches.push(stretch);
    return stretch;
  };
  let current: Stretch = open();
  let waiting = 0;
  for (const block of blocks) {
    if (block.kind === 'rule') {
      const underlines = current.value && current.rest.length === 0 && isBareAnchor(textOfParagraph(current.value));
      if (!underlines) current = open();
      continue;
    }
    const fields = block.lines.map(labels).flatMap(({ field, opensField }) => (opensField && field) || []);
    if (fields.length > 0) {
      for (const stretch of stretches.slice(waiting)) stretch.next = fields[0];
      waiting = stretches.length;
      current = open(fields.at(-1), block);
    } else if (!isEmpty(block)) current.rest.push(block);
  }
  stretches.forEach(findValue);
  return stretches;
}
