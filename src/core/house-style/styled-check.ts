// Joins a source's two checks: as it stands, and with a house style applied.
import { unionOf, type Classes } from '../access/classes.ts';
import { concealed } from '../access/conceal.ts';
import { raised } from '../access/raise.ts';
import type { CheckedRecord, CheckedSource } from '../check/checked.ts';
import { createFinding, inReadingOrder, type EditorFinding } from '../findings/finding.ts';
import { groupedBy } from '../grouping.ts';
import { lastAtOrBefore, type Locator, type Place } from '../text/locator.ts';
import { count } from '../wording.ts';
import type { StyledLine } from './styled-lines.ts';

type PlacedLine = StyledLine & Place;

/** The line is never quoted. After a record's end, it may be the title of one that this system may not read. */
function noteOn([first, ...others]: readonly PlacedLine[]): EditorFinding {
  const more = others.length > 0 ? `, as it does at ${count(others.length, 'more place')} in this record` : '';
  const message =
    first?.kind === 'closing'
      ? `The house style ends the body above this line${more}. What follows, up to the next anchor, was left out.`
      : `The house style leaves out a line here${more}.`;
  return createFinding('HOUSE_STYLE_APPLIED', message, first);
}

function withNotes(record: CheckedRecord, lines: readonly PlacedLine[]): CheckedRecord {
  // A denial and a schema's mismatch stand alone.
  if (!record.links || lines.length === 0) return record;
  const closings = new Set(lines.flatMap(({ kind, line }) => (kind === 'closing' ? line : [])));
  const isSaidByNote = ({ code, line }: EditorFinding): boolean =>
    (code === 'STRAY_TEXT' || code === 'CLOSING_TEXT') && closings.has(line ?? 0);
  const notes = [...groupedBy(lines, ({ kind, rule }) => `${kind} ${rule}`).values()].map(noteOn);
  return {
    ...record,
    findings: [...record.findings.filter((one) => !isSaidByNote(one)), ...notes].sort(inReadingOrder),
  };
}

const indexAt = (records: readonly CheckedRecord[], line: number): number =>
  Math.max(
    0,
    lastAtOrBefore(records, line, ({ firstLine }) => firstLine),
  );

/** The values are those of the styled check. Each record keeps the classes of the other, so a style hides no marking. */
export function joinChecks(
  asItStands: CheckedSource,
  styled: CheckedSource,
  { lines, locator, authorize }: { lines: readonly StyledLine[]; locator: Locator; authorize: Classes },
): CheckedSource {
  const { records: unstyled, source } = asItStands;
  if (!source || styled.records.length === 0) return asItStands;
  const placed = lines.map((line) => ({ ...line, ...locator.placeOf(line.start) }));
  const byRecord = groupedBy(placed, ({ line }) => indexAt(styled.records, line));
  const twinsOf = ({ classPlace, lastValueLine }: CheckedRecord): CheckedRecord[] =>
    unstyled.slice(indexAt(unstyled, classPlace.line), indexAt(unstyled, lastValueLine) + 1);
  const records = styled.records.map((record, index) => withNotes(record, byRecord.get(index) ?? []));
  const joined = concealed({ ...styled, records, source: { ...source, marks: styled.source?.marks } });
  const lostClassesOf = (record?: CheckedRecord): Classes =>
    unionOf(...(record ? twinsOf(record) : []).map(({ classes }) => classes)).filter(
      (name) => !record?.classes.includes(name),
    );
  return raised(joined, { classesOf: lostClassesOf, cause: 'house style', authorize });
}
