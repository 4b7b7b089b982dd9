import { fieldPath } from '../record/fields.ts';
import type { RuleFunction } from './context.ts';

/** A whole line such as “Page 2 of 4”, or a short one that ends in it after a bar or a wide gap. */
const PAGE_LABEL = /^(?:.{0,80}(?:[|·•—–] *| {2}|\t))? *page \d+(?: ?(?:of|\/) ?\d+)? *$/im;

/** Text that was copied from a PDF has the pages' headers and footers among its lines. */
export const runningHeads: RuleFunction = (context) => {
  for (const { field, group, value } of context.fields) {
    const label = value.text.includes('\n') && /page \d/i.test(value.text) ? PAGE_LABEL.exec(value.text) : null;
    if (!label || label.index === 0) continue;
    const start = value.start + label.index;
    context.report(
      'LAYOUT_UNCERTAIN',
      { start, end: start + label[0].length, path: fieldPath(field, group.index) },
      `A page number was read as part of ${field.anchor}. Delete it and any running head beside it, or check the original file.`,
    );
  }
};
