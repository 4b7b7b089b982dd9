import type { Line } from '../../../core/text/source.ts';
import { quote } from '../../../core/wording.ts';
import { warnOfLayout, type Block, type Typography, type Paragraph } from '../../document/blocks.ts';
import { withoutBullet } from '../../document/markers.ts';
import { fieldOf } from '../labels.ts';
import { isGrey, type PrintedLine } from '../model.ts';
import { UNSPACED } from '../text/words.ts';
import type { BrokenLine } from './breaks.ts';
import { Hyphens, isAddedToId, splitAt } from './hyphens.ts';

const LONGEST_WORD = 30;
const MOST_SPACES_BEFORE_ANCHOR = 2;

/** What a document shows of how its author writes. */
interface Habits {
  hyphens: Hyphens;
  spacesDashes: boolean;
}

/** A soft hyphen that can be seen is a hyphen: some producers map the one glyph to it. */
const asTyped = (text: string): string => text.replaceAll('\u00ad', '-');

/** What a wrap stood for: usually a space, but lines also break after dashes, and anywhere in some scripts. */
function separatorAt(above: PrintedLine, { line, field }: BrokenLine, spacesDashes: boolean): string {
  const end = above.text.slice(-LONGEST_WORD);
  if (field?.kind === 'line') return '';
  if (above.endsWithSpace && !/\S[\u00ad\u2010-]$/.test(end)) return ' ';
  if (/\S[\u00ad\u2010-]$/.test(end)) return /^(?:and|or|AND|OR)\s/.test(line.text) ? ' ' : '';
  // Where dashes are not set between spaces, this one is a minus sign.
  if (!spacesDashes && /\s[–−]$/.test(end) && /^\d/.test(line.text)) return '';
  if (/\S[–—/]$/.test(end) || /^[–—]\S/.test(line.text)) return '';
  const isOneLongWord = end.length === LONGEST_WORD && !/\s/.test(above.text) && !/[.,;:]$/.test(end);
  return isOneLongWord || (UNSPACED.test(end.slice(-1)) && UNSPACED.test(line.text.charAt(0))) ? '' : ' ';
}

function typographyOf(
  { ink, bold, left, right, limit, inCell, box }: PrintedLine,
  pageCentre: number,
  margin: number,
): Typography {
  const isCentred =
    limit === Infinity &&
    !inCell &&
    left > margin + 3 * ink.size &&
    Math.abs((left + right) / 2 - pageCentre) < ink.size;
  return { size: ink.size, bold, aside: ink.italic || isGrey(ink) || isCentred || box !== undefined };
}

/** In a narrow justified column, every word of a line may stand apart. The last line of a paragraph is never stretched. */
const isJustified = ({ parts = [] }: PrintedLine, next: BrokenLine | undefined): boolean =>
  next?.before === 'wrap' && parts.filter((part) => !fieldOf(part) && part.text.includes(' ')).length < 2;

function annotate(line: Line, { hidden, findings, printed }: PrintedLine, column: number): void {
  (line.printed ??= []).push(...printed);
  if (hidden) {
    line.hidden = [...(line.hidden ?? []), ...hidden];
    line.hiddenColumn = line.hiddenColumn ?? column;
  }
  for (const finding of findings ?? []) (line.findings ??= []).push({ ...finding, column });
}

function append(line: Line, above: PrintedLine, broken: BrokenLine, { hyphens, spacesDashes }: Habits): void {
  const { text, page } = broken.line;
  const split = broken.field?.kind === 'line' ? undefined : splitAt(above.text, text);
  const reading = split && hyphens.read(split, above.text.slice(-1));
  if (split && reading?.startsWith('probably')) {
    const [chosen, other] = reading === 'probably real' ? ['-', ''] : ['', '-'];
    warnOfLayout(
      line,
      `A word broken over two lines was read as ${quote(split.left + chosen + split.right)}. It may be ${quote(split.left + other + split.right)}.`,
      line.text.length,
    );
  }
  const isAdded =
    broken.field?.kind === 'line'
      ? isAddedToId(line.text.slice(0, -1) + above.text.slice(-1), broken.field)
      : reading?.endsWith('added');
  line.text = isAdded ? line.text.slice(0, -1) : line.text + separatorAt(above, broken, spacesDashes);
  if (page !== above.page) (line.wraps ??= []).push({ column: line.text.length, page });
  annotate(line, broken.line, line.text.length);
  line.text += asTyped(text);
}

function openLine(printed: PrintedLine): Line {
  // Typed spaces are text, and too many of them undo an anchor.
  const indent = printed.indent > MOST_SPACES_BEFORE_ANCHOR && !printed.inCell && fieldOf(printed) ? printed.indent : 0;
  const line = {
    text: ' '.repeat(indent) + withoutBullet(asTyped(printed.text)),
    page: printed.page,
    writtenLabel: printed.writtenLabel,
  };
  annotate(line, printed, 0);
  return line;
}

/** Undoes the soft wraps, which leaves the paragraphs that the author wrote. */
export async function toBlocks(lines: readonly BrokenLine[], pageCentre: number): Promise<Block[]> {
  const habits = {
    hyphens: await Hyphens.of(lines),
    spacesDashes: lines.some(({ line, field }) => field?.kind === 'body' && /\S – \S/.test(line.text)),
  };
  const margin = lines.reduce((least, { line }) => Math.min(least, line.left), Infinity);
  const blocks: Block[] = [];
  let paragraph: Paragraph | undefined;
  for (const [index, broken] of lines.entries()) {
    const { line, before } = broken;
    const above = lines[index - 1]?.line;
    const current = paragraph?.lines.at(-1);
    const isParted = line.isParted === true && !isJustified(line, lines[index + 1]);
    const typography = typographyOf(line, pageCentre, margin);
    if (paragraph && above && current && (before === 'wrap' || before === 'line')) {
      if (before === 'wrap') append(current, above, broken, habits);
      else paragraph.lines.push(openLine(line));
      paragraph.isParted ||= isParted;
      paragraph.typography = {
        size: paragraph.typography.size,
        bold: paragraph.typography.bold && typography.bold,
        aside: paragraph.typography.aside && typography.aside,
      };
      continue;
    }
    if (before === 'rule') blocks.push({ kind: 'rule', page: line.page });
    // So that a typed rule is not taken to underline the line above.
    else if (above && !/[\p{L}\d]/u.test(line.text) && !fieldOf(above))
      blocks.push({ kind: 'paragraph', lines: [{ text: '' }], typography });
    paragraph = {
      kind: 'paragraph',
      lines: [openLine(line)],
      typography,
      heading: line.heading === true || (typeof line.tag === 'object' && line.tag.heading),
      within: line.cell ? 'table' : line.listItem && !fieldOf(line) && !/^\d/.test(line.text) ? 'list' : undefined,
      isParted,
    };
    blocks.push(paragraph);
  }
  return blocks;
}
