// A record’s entries come from one template, so each is a witness to how the others should have been read.
import { groupedBy } from '../../../core/grouping.ts';
import { isSectionTitle } from '../../../core/parse/dividers.ts';
import { isBareAnchor } from '../../../core/record/anchors.ts';
import { FIELD, type Field } from '../../../core/record/fields.ts';
import { sameSize, warnOfPiece, type Ink, type PrintedLine } from '../model.ts';
import type { BrokenLine } from '../paragraphs/breaks.ts';
import { commonest } from '../statistics.ts';

/** With fewer, there is no telling which is the odd one. */
const FEWEST_ENTRIES = 3;

interface ValueLine {
  line: PrintedLine;
  field: Field;
  record: number;
  entry: number;
}

function valueLinesOf(lines: readonly BrokenLine[]): ValueLine[] {
  let record = 0;
  let entry = 0;
  return lines.flatMap(({ line, field }, index) => {
    if (field?.scope === 'record') record++;
    if (field === FIELD['ENTRY ID'] && lines[index - 1]?.field !== field) entry++;
    const isValue = !line.heading && !line.cell && !isBareAnchor(line.text) && !isSectionTitle(line.text);
    return field?.scope === 'entry' && isValue ? { line, field, record, entry } : [];
  });
}

const entriesAmong = (values: readonly ValueLine[]): number => new Set(values.map(({ entry }) => entry)).size;

const usualInk = (values: readonly ValueLine[]): Ink | undefined =>
  commonest(
    values,
    ({ line }) => line.ink,
    ({ line }) => line.text.length,
  );

/**
 * Warns of each line that no other entry’s field resembles. A short field is all in one size. A body may hold any type,
 * so there it is only a line in capitals that looks like a short field’s.
 */
function warnWithinRecord(lines: readonly ValueLine[]): void {
  const byField = groupedBy(lines, ({ field }) => field);
  const inksOfShortFields = new Set(
    [...byField].flatMap(([{ kind }, values]) => (kind === 'body' ? [] : usualInk(values))),
  );
  for (const [field, values] of byField) {
    const usual = usualInk(values);
    if (!usual || entriesAmong(values) < FEWEST_ENTRIES) continue;
    const isOdd = ({ ink, text }: PrintedLine): boolean =>
      !sameSize(usual, ink) && (field.kind !== 'body' || (inksOfShortFields.has(ink) && !/\p{Ll}/u.test(text)));
    const odd = values.filter(({ line }) => isOdd(line));
    for (const alike of groupedBy(odd, ({ line }) => line.ink).values()) {
      const [first] = alike;
      if (first && entriesAmong(alike) === 1)
        warnOfPiece(
          first.line,
          `This line was read as part of ${field.anchor}, but is in other type than that field has in the other entries.`,
        );
    }
  }
}

export function warnOfOddLines(lines: readonly BrokenLine[]): void {
  for (const own of groupedBy(valueLinesOf(lines), ({ record }) => record).values()) warnWithinRecord(own);
}
