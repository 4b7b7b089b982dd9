import { createFinding, type EditorFinding, type Fix } from '../findings/finding.ts';
import { nearMissesIn, type NearMiss } from '../parse/near-miss.ts';
import { anchorAt, findAnchor } from '../record/anchors.ts';
import type { Locator } from '../text/locator.ts';
import type { Source } from '../text/source.ts';

const NEAR_MISSES_OF_A_RECORD = 3;
/** Enough of a document's start to tell whether it is a record at all. */
const SAMPLE_LENGTH = 200_000;

/** Takes off what stands before every anchor, which leaves deeper indentation within values as it was. */
function withoutPrefix(text: string, prefix: string, title: string): Fix {
  const bare = prefix.trimEnd();
  const lines = text.split('\n');
  const last = lines.findLastIndex((line) => line.startsWith(prefix) && line.trimEnd() !== bare);
  // A reply or a signature below the record would otherwise become part of its last body.
  const reply = lines.findIndex(
    (line, index) => index > last && line.trim() !== '' && line.trimEnd() !== bare && lines[index - 1]?.trim() === '',
  );
  const edits = lines.flatMap((line, index) => {
    if (index === reply) return [{ line: index + 1, text: `-----\n${line}` }];
    if (line.startsWith(prefix)) return [{ line: index + 1, text: line.slice(prefix.length) }];
    return bare !== '' && line.trimEnd() === bare ? [{ line: index + 1, text: '' }] : [];
  });
  return { title, edits };
}

function explain(text: string, misses: readonly NearMiss[]): { cause: string; miss: NearMiss; fix?: Fix } | undefined {
  const intact = misses.filter(({ labelStart }) => anchorAt(text, labelStart));
  const shifted = intact.toSorted((a, b) => a.labelStart - a.start - (b.labelStart - b.start))[0];
  const prefix = shifted ? text.slice(shifted.start, shifted.labelStart) : '';
  if (shifted && /^[\s>]+$/.test(prefix)) {
    const [cause, title] = prefix.includes('>')
      ? ['The lines are quoted with “>”, as in an e-mail reply', 'Remove the quoting']
      : [
          `Every line is indented ${prefix.includes('\t') ? 'with a tab' : 'by more than two spaces'}`,
          'Remove the indentation',
        ];
    return { cause, miss: shifted, fix: withoutPrefix(text, prefix, title) };
  }
  const [miss] = misses;
  if (!miss || new Set(misses.map(({ field }) => field)).size < NEAR_MISSES_OF_A_RECORD) return undefined;
  if (miss.slips.includes('marks'))
    return { cause: 'The labels have list or Markdown marks around them (Markdown is read from .md files)', miss };
  return {
    cause: `The labels are not written exactly like “${miss.field.anchor}:”, in capitals and with a colon`,
    miss,
  };
}

/** Says why a text has no anchor at all. It never quotes the text, whose classification is unknown. */
export function noRecord({ text, obstacle, hidden }: Source, locator: Locator): EditorFinding {
  if (obstacle) return createFinding('NO_RECORD', obstacle);
  if (hidden.some((one) => findAnchor(one.text)))
    return createFinding('NO_RECORD', 'The only anchors are in hidden text, which is not read.');
  if (text.trim() === '') return createFinding('NO_RECORD', 'The document is empty.');
  const found = explain(text, [...nearMissesIn(text, { start: 0, end: Math.min(text.length, SAMPLE_LENGTH) })]);
  if (!found)
    return createFinding('NO_RECORD', 'No line starts with an anchor such as “RECORD ID:”, so this is not a record.');
  const finding = createFinding(
    'NO_RECORD',
    `${found.cause}, so no anchor was found.`,
    locator.placeOf(found.miss.start),
  );
  return found.fix ? { ...finding, fix: found.fix } : finding;
}
