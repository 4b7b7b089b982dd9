import { anchorAt } from '../../core/record/anchors.ts';
import type { Line, SetAside } from '../../core/text/source.ts';
import { noteSetAside, setAsideOf, warnOfLayout, type Paragraph, type FlatBlock } from './blocks.ts';
import { asSuperscript } from './superscripts.ts';

const OPENS_WITH_MARK = /^([⁰¹²³⁴-⁹]{1,3}|[*†‡]{1,2}(?! ))\s*(?=[\p{L}\d“"‘(])/u;
/** After punctuation or a whole word. A power follows a number or a unit, as in 10⁶ and km². */
const LOOKS_LIKE_A_MARK = /(?<=\p{L}{4}|\p{L}[.,;:!?”’)]|\d[.,;:%])[⁰¹²³⁴-⁹]+(?!\p{L})/gu;
const HAS_MARK = /[⁰¹²³⁴-⁹*†‡]/;

export interface FoundMark<Host> {
  host: Host;
  index: number;
}

/** Where a footnote's mark, such as ² or †, stands in the text. A power with the same digits is the last choice. */
export function findMark<Host extends { text: string }>(
  hosts: readonly Host[],
  mark: string,
): FoundMark<Host> | undefined {
  const pattern = new RegExp(`(?<![\\s⁰¹²³⁴-⁹⁻*†‡]|^)${mark.replaceAll('*', '\\*')}(?![\\p{L}\\d⁰¹²³⁴-⁹*†‡])`, 'gu');
  const found = hosts.flatMap((host) => [...host.text.matchAll(pattern)].map(({ index }) => ({ host, index })));
  const isPower = ({ host, index }: FoundMark<Host>): boolean =>
    /(?<![\p{L}\d])(?:10|\p{L}{1,2})$/u.test(host.text.slice(Math.max(0, index - 3), index));
  return found.findLast((one) => !isPower(one)) ?? found.at(-1);
}

export function removeMark({ host, index }: FoundMark<{ text: string }>, mark: string): void {
  host.text = host.text.slice(0, index) + host.text.slice(index + mark.length);
}

/** A footnote is this close to its mark, counted in lines that have some mark. It keeps the search linear. */
const MARKED_LINES_SEARCHED = 200;

/** Takes out footnotes that were typed by hand: a paragraph that opens with a mark which the text above it has too. */
export function withoutTypedFootnotes(blocks: readonly FlatBlock[], setAside: SetAside[]): FlatBlock[] {
  const marked: Line[] = [];
  const isFootnote = (paragraph: Paragraph): boolean => {
    // What goes on in another line or on another page may be the body again.
    const isOneLine = !paragraph.verbatim && paragraph.lines.length === 1 && !paragraph.lines[0]?.wraps;
    const mark = !isOneLine ? undefined : OPENS_WITH_MARK.exec(paragraph.lines[0]?.text ?? '')?.[1];
    const found = mark && findMark(marked.slice(-MARKED_LINES_SEARCHED), mark);
    if (!found) return false;
    removeMark(found, mark);
    noteSetAside(found.host, 'footnote', found.index);
    setAside.push(setAsideOf([paragraph], 'footnote', found.host));
    return true;
  };
  return blocks.filter((block) => {
    if (block.kind !== 'paragraph') return true;
    if (isFootnote(block)) return false;
    for (const line of block.lines) if (HAS_MARK.test(line.text)) marked.push(line);
    return true;
  });
}

const OPENS_ENDNOTE = /^\[?(\d{1,3})[.)\]]?\s/;

/** Where the endnotes start, such as “2. Company figures.”, in the closing matter after the last anchor. */
function firstEndnoteIn(lines: readonly Line[]): number {
  const lastAnchor = lines.findLastIndex(({ text }) => anchorAt(text));
  const closing = lines.findIndex(({ divider }, index) => index > lastAnchor && divider);
  const first = lines.findIndex(({ text }, index) => closing >= 0 && index >= closing && OPENS_ENDNOTE.test(text));
  return first < 0 ? lines.length : first;
}

/**
 * Takes out endnotes and their marks, and warns of any other raised number that looks like a mark. A note may be
 * protected like the record that cites it, so it must not stay behind as the closing text of the last one.
 */
export function withoutEndnotes(lines: Line[], setAside: SetAside[]): Line[] {
  const marked = lines.filter(({ text, divider }) => !divider && HAS_MARK.test(text));
  if (marked.length === 0) return lines;
  const first = firstEndnoteIn(lines);
  const notes = lines.slice(first);
  const noteMarks = new Set(notes.map(({ text }) => asSuperscript(OPENS_ENDNOTE.exec(text)?.[1] ?? '')));
  let isCited = false;
  for (const line of marked) {
    line.text = line.text.replace(LOOKS_LIKE_A_MARK, (mark, column: number) => {
      isCited ||= noteMarks.has(mark);
      if (noteMarks.has(mark)) noteSetAside(line, 'footnote', column);
      else warnOfLayout(line, 'A raised number here may point to a note. It was read as part of the text.', column);
      return noteMarks.has(mark) ? '' : mark;
    });
  }
  if (!isCited) return lines;
  setAside.push(setAsideOf([{ lines: notes }], 'footnote', lines[first - 1]));
  return lines.slice(0, first);
}
