// Layout is worked out from where the anchors stand. So body labels that a document writes with no colon are lent one
// while it is laid out, and give it back at the end. Whether they count as anchors is for the core to say.
import { bareLabelOf } from '../../core/parse/bare-labels.ts';
import { BODY_FIELDS, type Field } from '../../core/record/fields.ts';
import type { Line } from '../../core/text/source.ts';

/** Only to labels that the document never writes with a colon, so that every such colon is later known to be lent. */
export function lendColons(items: readonly { text: string }[]): Field[] {
  const bare = items.filter(({ text }) => text.length < 16 && bareLabelOf(text));
  if (bare.length === 0) return [];
  const fields = BODY_FIELDS.filter(({ anchor }) => !items.some(({ text }) => text.includes(`${anchor}:`)));
  const lent = new Set<Field>();
  for (const item of bare) {
    const field = bareLabelOf(item.text);
    if (!field || !fields.includes(field)) continue;
    item.text = `${field.anchor}:`;
    lent.add(field);
  }
  return [...lent];
}

/** A label that stood in a cell beside its text gets a line of its own again. */
function withLabelApart(line: Line, label: string): Line[] {
  const text = line.text.slice(label.length).trimStart();
  if (text === '') return [line];
  const shifted = (column = 0): number => Math.max(0, column - (line.text.length - text.length));
  return [
    { text: label, page: line.page, printed: line.printed?.slice(0, 1) },
    {
      ...line,
      text,
      printed: line.printed?.slice(1),
      wraps: line.wraps?.map((wrap) => ({ ...wrap, column: shifted(wrap.column) })),
      findings: line.findings?.map((finding) => ({ ...finding, column: shifted(finding.column) })),
    },
  ];
}

export function withoutLentColons(lines: Line[], lent: readonly Field[]): Line[] {
  if (lent.length === 0) return lines;
  return lines.flatMap((line) => {
    const opening = lent.find(({ anchor }) => line.text.startsWith(`${anchor}:`));
    for (const { anchor } of lent) line.text = line.text.replaceAll(`${anchor}:`, anchor);
    return opening ? withLabelApart(line, opening.anchor) : line;
  });
}
