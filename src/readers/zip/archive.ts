import { LIMITS } from '../../core/limits.ts';
import { clutterAmong } from '../../core/system-files.ts';
import { count } from '../../core/wording.ts';
import { UnreadableFile } from '../reader.ts';
import { listZip, type ZipEntry } from './directory.ts';
import { Inflater } from './inflate.ts';

export interface Member {
  name: string;
  size: number;
  read: () => Uint8Array;
}

/** Office and OpenDocument files are zip archives too. */
export const isPackagedDocument = (entries: readonly ZipEntry[]): boolean =>
  entries.some(({ name }) =>
    ['[Content_Types].xml', 'word/document.xml', 'mimetype', 'Index/Document.iwa'].includes(name),
  );

/** The files of a zip archive in the order of their names, or undefined if it is really one document. */
export function openArchive(bytes: Uint8Array): Member[] | undefined {
  const entries = listZip(bytes);
  if (isPackagedDocument(entries)) return undefined;
  const isClutter = clutterAmong(entries.map(({ name }) => name));
  const files = entries.filter(({ name }) => !name.endsWith('/') && !isClutter(name));
  if (files.length === 0) throw new UnreadableFile('FILE_UNSUPPORTED', 'This zip archive is empty.');
  if (files.length > LIMITS.filesPerBatch) {
    throw new UnreadableFile('LIMIT_EXCEEDED', `The archive holds more than ${count(LIMITS.filesPerBatch, 'file')}.`);
  }
  const inflater = new Inflater(files);
  return files
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((entry) => ({ name: entry.name, size: entry.size, read: () => inflater.read(entry) }));
}
