import type { Fix } from '../findings/finding.ts';
import { LINE_END } from '../text/normalize.ts';

/** Applies fixes to the text that was checked. One that touches a line already changed is left for the next check. */
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  const lines = text.split(LINE_END);
  const changed = new Set<number>();
  for (const { edits } of fixes) {
    if (edits.some(({ line }) => changed.has(line))) continue;
    for (const edit of edits) {
      lines[edit.line - 1] = edit.text;
      changed.add(edit.line);
    }
  }
  return lines.join('\n');
}
