import { labelLines, type LineLabel } from '../../core/parse/label-lines.ts';
import type { Line } from '../../core/text/source.ts';
import { isEmpty, type FlatBlock } from './blocks.ts';

/** The core's label for a line. One that it was not asked about is in no field. */
export type Labels = (line: Line | undefined) => LineLabel;

const IN_NO_FIELD: LineLabel = { field: undefined, opensField: false, lastField: undefined };

export function labelsOf(blocks: readonly FlatBlock[]): Labels {
  const lines = blocks.flatMap((block): { line?: Line; text: string; divider?: Line['divider'] }[] => {
    if (block.kind === 'rule') return [{ text: '', divider: 'rule' }];
    return isEmpty(block) ? [] : block.lines.map((line) => ({ line, text: line.text, divider: line.divider }));
  });
  const labels = new Map(labelLines(lines).map((label, index) => [lines[index]?.line, label]));
  return (line) => (line && labels.get(line)) ?? IN_NO_FIELD;
}
