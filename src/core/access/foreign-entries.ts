// An entry of another record that stands here without its header could be of any class, so it is taken for RESTRICTED.
import type { Span } from '../parse/scan.ts';
import { parseEntryId } from '../record/ids.ts';
import type { RuleContext } from '../rules/context.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import { classificationLines } from './class-lines.ts';
import { shownId } from './classes.ts';
import type { Marking } from './markings.ts';

interface ForeignEntry {
  recordId: string;
  offset: number;
}

/** How far from an ID its label and the next one are looked for. */
const REACH = 120;
/** An ENTRY ID without its “AR”. A pattern that opens with single digits and hyphens alone leaps over prose. */
const REST_OF_ENTRY_ID = /(-\d\d\d\d-\d\d-\d\d-V\d{1,9})-E\d{1,9}/gi;
const PREFIX = 'AR';
const AFTER_ITS_LABEL = /ENTRY[\W_]{0,8}ID\W{1,12}$/i;
const BEFORE_ANOTHER_LABEL = /^\W{0,12}(?:INGESTION[\W_]{0,8}ID|ENTITY|SUBJECT)\b/i;

const guessAt = (offset: number): Marking[] => [{ accessClass: 'RESTRICTED', kind: 'foreign entry', offset }];

/** Where entries of other records begin, whether they are quoted, in lower case or run into one line. */
function entriesOfOtherRecords(whole: string, { start, end }: Span, ownId?: string): ForeignEntry[] {
  const text = whole.slice(start, end);
  const found = [];
  REST_OF_ENTRY_ID.lastIndex = 0;
  for (let rest = REST_OF_ENTRY_ID.exec(text); rest; rest = REST_OF_ENTRY_ID.exec(text)) {
    const index = rest.index - PREFIX.length;
    const recordId = text.slice(index, rest.index + (rest[1]?.length ?? 0));
    if (recordId === ownId || recordId.toUpperCase() === ownId?.toUpperCase()) continue;
    if (!recordId.toUpperCase().startsWith(PREFIX)) continue;
    const after = REST_OF_ENTRY_ID.lastIndex;
    const isEntry =
      AFTER_ITS_LABEL.test(text.slice(Math.max(0, index - REACH), index)) &&
      BEFORE_ANOTHER_LABEL.test(text.slice(after, after + REACH));
    if (isEntry) found.push({ recordId, offset: start + index });
  }
  return found;
}

/** Quoted entries are covered by the classification line that was quoted with them, if there is one. */
function uncoveredQuotation(entries: readonly ForeignEntry[], lines: readonly Marking[]): Marking[] {
  const covered = new Set<string>();
  let lastLineUsed = -1;
  for (const { recordId, offset } of entries) {
    if (covered.has(recordId)) continue;
    const line = lastAtOrBefore(lines, offset, (marking) => marking.offset);
    if (line === lastLineUsed) return guessAt(offset);
    covered.add(recordId);
    lastLineUsed = line;
  }
  return [];
}

/** An entry that names another record and also breaks the numbering has lost its own header. A typo does only one. */
function liveForeignEntry(context: RuleContext, ownId: string): Marking[] {
  let previous = context.fragment ? undefined : 0;
  for (const { value, group } of context.inEntries('ENTRY ID')) {
    // An entry that has lost its line breaks is all inside its ID.
    const entryId = parseEntryId(value.text.split(/\s/, 1)[0] ?? '') ?? parseEntryId(value.text);
    if (!entryId) {
      previous = (previous ?? 0) + 1;
      continue;
    }
    const follows = previous === undefined || entryId.number === previous + 1 || entryId.number === group.index + 1;
    const isForeign = entryId.recordId !== ownId && shownId(entryId.recordId) !== shownId(ownId);
    if (isForeign && !follows) return guessAt(value.start);
    previous = entryId.number;
  }
  return [];
}

/** `ownField` is where the value of the record's own ACCESS CLASSIFICATION starts. */
export function foreignEntriesOf(context: RuleContext, ownField: number | undefined): Marking[] {
  const { text, record } = context;
  // With two RECORD IDs, it is not known whose the header is.
  const [onlyId, otherId] = new Set(context.allValues('RECORD ID').map(shownId));
  const foreign = entriesOfOtherRecords(text, record, otherId === undefined ? onlyId : undefined);
  const live = new Set(foreign.length > 0 ? context.inEntries('ENTRY ID').map(({ value }) => value.start) : []);
  const quoted = foreign.filter(({ offset }) => !live.has(offset));
  const lines = quoted.length > 0 ? classificationLines(text, record, { ownField }) : [];
  // Without a RECORD ID, the first entry says which record this is.
  const recordId =
    context.get('RECORD ID')?.value.text || parseEntryId(context.inEntries('ENTRY ID')[0]?.value.text ?? '')?.recordId;
  return [...uncoveredQuotation(quoted, lines), ...(recordId ? liveForeignEntry(context, recordId) : [])];
}

/** For a text in which no record was found. */
export function foreignEntriesIn(text: string): Marking[] {
  const all = { start: 0, end: text.length };
  return uncoveredQuotation(entriesOfOtherRecords(text, all), classificationLines(text, all));
}
