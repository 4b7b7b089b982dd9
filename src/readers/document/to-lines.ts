import type { Labels } from './labels.ts';
import { isRule } from '../../core/parse/dividers.ts';
import { findAnchor, anchorAt, isBareAnchor } from '../../core/record/anchors.ts';
import type { Line } from '../../core/text/source.ts';
import { warnOfLayout, isEmpty, type FlatBlock } from './blocks.ts';

/** Writes paragraphs out as a person would type them: a short value beside its label, a blank line between paragraphs. */
class LineWriter {
  readonly lines: Line[] = [];
  /** Hidden text and findings of empty paragraphs, waiting for a line to carry them. */
  #unplaced: Line = { text: '' };
  #sawBlank = false;

  constructor(private readonly labels: Labels) {}

  write(block: FlatBlock): void {
    if (block.kind === 'rule') {
      if (this.lines.at(-1)?.divider !== 'rule') this.#push({ text: '', divider: 'rule', page: block.page });
    } else if (isEmpty(block)) {
      // What is hidden above all text lies in no value, though it goes to the first line.
      if (this.lines.length === 0)
        for (const line of block.lines) line.hidden &&= line.hidden.filter((text) => findAnchor(text));
      for (const line of block.lines) adopt(this.lines.at(-1) ?? this.#unplaced, line);
      this.#sawBlank = true;
    } else {
      for (const [index, line] of block.lines.entries()) {
        if (block.within) line.isListed = true;
        if (index === 0) this.#openParagraph(line);
        else this.#push(line);
      }
      const last = this.lines.at(-1);
      const { field } = this.labels(last);
      if (block.isParted && last && !last.divider && field?.kind === 'list')
        warnOfLayout(
          last,
          `Items stand apart here, but ${field.anchor} splits only at semicolons. They were read as one.`,
        );
      this.#sawBlank = false;
    }
  }

  finish(): Line[] {
    return this.lines.length === 0 && this.#unplaced.hidden ? [this.#unplaced] : this.lines;
  }

  #openParagraph(line: Line): void {
    const previous = this.lines.at(-1);
    const { field } = this.labels(previous);
    const anchor = line.divider ? undefined : anchorAt(line.text);
    const continues = previous && !anchor && !line.divider && !previous.divider && previous.text.trim() !== '';
    if (continues && isRule(line.text.trim())) {
      if (this.#sawBlank) this.#blank(previous);
    } else if (continues && isBareAnchor(previous.text)) {
      if (field?.kind !== 'body' && previous.page === line.page) return joinValue(previous, line);
    } else if (continues && field?.kind === 'body') {
      this.#blank(previous);
    } else if (continues && field?.kind === 'list' && !/;\s*$/.test(previous.text) && !/^\s*;/.test(line.text)) {
      warnOfLayout(
        line,
        `This line is set apart like an item of its own, but ${field.anchor} splits only at semicolons. It was joined to the item above.`,
      );
    } else if (previous?.text && !previous.divider && (line.divider || anchor?.field.anchor === 'ENTRY ID')) {
      this.#blank(previous);
    }
    this.#push(line);
  }

  #blank(after: Line): void {
    this.lines.push({ text: '', page: after.wraps?.at(-1)?.page ?? after.page });
  }

  #push(line: Line): void {
    if (this.lines.length === 0) adopt(line, this.#unplaced);
    this.lines.push(line);
  }
}

function adopt(host: Line, { hidden, findings, printed, followedBy }: Line, shift = 0): void {
  if (printed) (host.printed ??= []).push(...printed);
  if (followedBy) (host.followedBy ??= []).push(...followedBy);
  for (const text of hidden ?? []) (host.hidden ??= []).push(text);
  for (const finding of findings ?? [])
    (host.findings ??= []).push({ ...finding, column: (finding.column ?? 0) + shift });
}

function joinValue(label: Line, value: Line): void {
  const shift = label.text.trimEnd().length + 1;
  label.text = `${label.text.trimEnd()} ${value.text}`;
  label.wraps = value.wraps?.map(({ column, page }) => ({ column: column + shift, page }));
  if (value.hiddenColumn !== undefined) label.hiddenColumn ??= value.hiddenColumn + shift;
  adopt(label, value, shift);
}

export function toLines(blocks: readonly FlatBlock[], labels: Labels): Line[] {
  const writer = new LineWriter(labels);
  for (const block of blocks) writer.write(block);
  return writer.finish();
}
