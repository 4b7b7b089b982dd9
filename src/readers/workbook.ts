// A list of IDs may come as the workbook in which it is kept.
import { UnreadableFile } from './reader.ts';
import { listZip } from './zip/directory.ts';
import { Inflater } from './zip/inflate.ts';

const FIRST_SHEET = 'xl/worksheets/sheet1.xml';
const SHARED_STRINGS = 'xl/sharedStrings.xml';

/** IDs hold nothing that XML escapes, so the parts are searched and not parsed. */
const partsOf = (xml: string, tag: string): string[] => xml.split(new RegExp(`<(?:\\w+:)?${tag}(?=[\\s>/])`)).slice(1);

const textIn = (xml: string): string =>
  [...xml.matchAll(/<(?:\w+:)?[tv](?: [^<>]*)?>([^<]*)/g)]
    .map(([, text]) => text)
    .join('')
    .replace(/[\s,;]+/g, ' ');

/** The first sheet of an .xlsx file, as a table with commas. */
export function firstSheetOf(bytes: Uint8Array): string {
  const entries = listZip(bytes).filter(({ name }) => name === FIRST_SHEET || name === SHARED_STRINGS);
  const inflater = new Inflater(entries);
  const xmlOf = (name: string): string | undefined => {
    const entry = entries.find((one) => one.name === name);
    return entry && new TextDecoder().decode(inflater.read(entry));
  };
  const sheet = xmlOf(FIRST_SHEET);
  if (sheet === undefined)
    throw new UnreadableFile(
      'FILE_UNSUPPORTED',
      'This is a zip archive or an office document. Save the list as .xlsx, CSV or text.',
    );
  const strings = partsOf(xmlOf(SHARED_STRINGS) ?? '', 'si').map(textIn);
  const rows = partsOf(sheet, 'row').map((row) => {
    const cells: string[] = [];
    for (const cell of partsOf(row, 'c')) {
      const letter = /^[^>]*\br="([A-Z])\d/.exec(cell)?.[1];
      const column = letter ? parseInt(letter, 36) - 10 : cells.length;
      cells[column] = /^[^>]*\bt="s"/.test(cell) ? (strings[Number(textIn(cell))] ?? '') : textIn(cell);
    }
    return cells.join(',');
  });
  return rows.join('\n');
}
