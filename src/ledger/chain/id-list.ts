import { dateOfId } from '../../core/record/ids.ts';

export interface IdList {
  ids: string[];
  /** How many lines hold something else, and the number of the first. */
  refused: number;
  firstRefused: number | undefined;
  /** IDs beyond a table's first column, where a missing predecessor could stand. */
  inOtherColumns: number;
}

const isId = (word: string): boolean => dateOfId(word) !== undefined;
const wordsOf = (text: string): string[] => text.split(/[\s",;]+/).filter(Boolean);

/** A declared ID heals a break, so only what is plainly a list of IDs is taken, and the rest is accounted for. */
export function sortIdList(text: string): IdList {
  if (/^ *(?:RECORD|ENTRY)[ _]ID:/m.test(text))
    throw new Error('This is a record, not a list of IDs. To add it, check it on the Validate page.');
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const isFilled = (line: string): boolean => !line.startsWith('#') && /[^\s",;]/.test(line);
  const isOneLine = lines.filter(isFilled).length === 1;
  const ids = new Set<string>();
  const list: Omit<IdList, 'ids'> = { refused: 0, firstRefused: undefined, inOtherColumns: 0 };
  lines.forEach((line, index) => {
    if (!isFilled(line)) return;
    const [first = '', ...others] = isOneLine && wordsOf(line).every(isId) ? [line] : line.split(/[\t,;]/);
    const words = wordsOf(first);
    if (words.length > 0 && words.every(isId)) {
      for (const id of words) ids.add(id);
      list.inOtherColumns += others.flatMap(wordsOf).filter(isId).length;
    } else {
      list.refused++;
      list.firstRefused ??= index + 1;
    }
  });
  return { ...list, ids: [...ids] };
}
