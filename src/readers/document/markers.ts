import { anchorAt, findAnchor } from '../../core/record/anchors.ts';
import { normalizeText } from '../../core/text/normalize.ts';
import type { Line } from '../../core/text/source.ts';
import type { Paragraph } from './blocks.ts';

/** For a character class. Word processors draw their bullets from symbol fonts, which map to the private-use area. */
const BULLETS = '•◦▪▫■□●○‣⁃∙·►▸▶➢→✓✔§\uf020-\uf0ff';
/** These are bullets only with a space after them. */
const PLAIN_BULLETS = '–—*oØ-';
const NUMBER = /\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]|\d{1,2}(?:\.\d{1,2}){1,2}\.?(?=\s+[A-Z_ ]{4,21}:)/;
const MARKER = new RegExp(
  `^(?:[${BULLETS}]\\s{0,12}|(?:[${PLAIN_BULLETS}]|${NUMBER.source})\\s{1,12}|\\t[\\t ]{0,12})`,
);
const ONLY_A_BULLET = new RegExp(`^\\s*[${BULLETS}${PLAIN_BULLETS}]?\\s*$`);

/** These are bullets even where they touch their item's first word. */
const TOUCHING_BULLET = /^[•◦▪●‣](?=[\p{L}\d\p{Sc}“‘])/u;
const LEADING_BULLET = new RegExp(`^(?![§→✓✔])[${BULLETS}]\\s+`);

export const hasTouchingBullet = (text: string): boolean => TOUCHING_BULLET.test(text);

/** A section sign, an arrow or a tick may say something, and so stays. */
export const withoutBullet = (text: string): string =>
  hasTouchingBullet(text) ? text.slice(1) : text.replace(LEADING_BULLET, '');

export const isBulletOrBlank = (text: string): boolean => ONLY_A_BULLET.test(text);

/** The length of a bullet, number or tab indent at the start of a line. */
export const markerLength = (text: string): number => MARKER.exec(text)?.[0].length ?? 0;

/** The line without the list marker before its anchor, if that is what it has. */
function withoutMarker(text: string): string {
  const length = markerLength(text);
  return length > 0 && anchorAt(text, length) ? text.slice(length) : text;
}

/** Fields that tab stops set side by side. */
function splitAtTabs(line: Line): Line[] {
  if (!line.text.includes('\t') || (anchorAt(line.text)?.field.kind ?? 'body') === 'body') return [line];
  const starts = [0];
  for (let next = findAnchor(line.text, 1); next; next = findAnchor(line.text, next.valueStart)) {
    if (line.text[next.start - 1] === '\t') starts.push(next.start);
  }
  return starts.map((start, index) => ({
    ...(index === 0 && line),
    text: line.text.slice(start, starts[index + 1]).trimEnd(),
  }));
}

/**
 * Brings each anchor to the start of a line of its own, where only layout stood before it. Other lines keep their
 * numbers.
 */
export function exposeAnchors(paragraph: Paragraph): void {
  let hasTabs = false;
  for (const line of paragraph.lines) {
    const text = normalizeText(line.text);
    line.text = paragraph.verbatim ? text : withoutMarker(text);
    hasTabs ||= line.text.includes('\t');
  }
  const [first] = paragraph.lines;
  if (paragraph.marker && first && !anchorAt(first.text)) first.text = `${paragraph.marker} ${first.text}`.trimEnd();
  if (hasTabs && !paragraph.verbatim) paragraph.lines = paragraph.lines.flatMap(splitAtTabs);
}
