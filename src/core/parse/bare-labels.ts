import { anchorAt } from '../record/anchors.ts';
import { BODY_FIELDS, FIELD, type Field } from '../record/fields.ts';
import { lineEndAt } from '../text/locator.ts';

const BARE_LABEL = /^[ \u00a0]{0,2}([A-Z]{6,10})\s*$/;

/** The body field whose label is all of this line, and has no colon. */
export function bareLabelOf(line: string): Field | undefined {
  const name = BARE_LABEL.exec(line)?.[1];
  return name === undefined ? undefined : BODY_FIELDS.find(({ anchor }) => anchor === name);
}

/**
 * The labels without a colon that count as anchors, by the offsets of their lines. An entry that has all three with a
 * colon has none, since “STRUCTURE” may be a heading in its text. Nor does a word count above DEFINITION, where it
 * would be the end of a value such as “SUBJECT: NETWORK / EFFECT”.
 */
export function findBareLabels(text: string): Map<number, Field> {
  const found = new Map<number, Field>();
  let bare: [number, Field][] = [];
  let withColon: Set<Field> = new Set();
  const closeEntry = (): void => {
    if (withColon.size < BODY_FIELDS.length) for (const [start, field] of bare) found.set(start, field);
    bare = [];
    withColon = new Set();
  };
  for (let start = 0, end: number; start <= text.length; start = end + 1) {
    end = lineEndAt(text, start);
    const anchor = anchorAt(text, start)?.field;
    const label = anchor ? undefined : bareLabelOf(text.slice(start, end));
    if (anchor === FIELD['ENTRY ID']) closeEntry();
    else if (anchor?.kind === 'body') withColon.add(anchor);
    else if (label && (label === FIELD.DEFINITION || bare.length + withColon.size > 0)) bare.push([start, label]);
  }
  closeEntry();
  return found;
}
