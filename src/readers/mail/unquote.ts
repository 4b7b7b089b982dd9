const QUOTE_MARK = /^> ?/;
const ENTRY_ANCHOR = /^ {0,2}ENTRY[ _]ID:/m;
const DEEPEST_QUOTE = 5;

/**
 * A record that is only in a quotation, as some programs forward one, loses its quote marks. A rule stands for each edge
 * of the quotation.
 */
export function unquoted(text: string): string {
  let lines = text.split(/\r\n?|\n/);
  for (let depth = 0; depth <= DEEPEST_QUOTE; depth++) {
    if (ENTRY_ANCHOR.test(lines.join('\n'))) return depth === 0 ? text : lines.join('\n');
    let wasQuoted = false;
    lines = lines.flatMap((line) => {
      const isQuoted = line.trim() === '' ? wasQuoted : QUOTE_MARK.test(line);
      const edge = isQuoted === wasQuoted ? [] : ['', '-----'];
      wasQuoted = isQuoted;
      return [...edge, line.replace(QUOTE_MARK, '')];
    });
  }
  return text;
}
