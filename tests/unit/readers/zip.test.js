import { expect, test } from 'vitest';
import { openArchive } from '../../../src/readers/zip/archive.ts';
import { docxFile, zipOf } from '../../generator/docx-file.js';

const contentsOf = (bytes) => openArchive(bytes).map(({ name, read }) => [name, new TextDecoder().decode(read())]);
const withCode = (code) => expect.objectContaining({ code });

/** An archive of one file, with a byte of its directory entry changed. */
function altered(offset, value) {
  const bytes = Buffer.from(zipOf({ 'a.txt': 'some text' }));
  bytes[bytes.indexOf('PK\x01\x02') + offset] = value;
  return bytes;
}

test.each([0, 6])('files come in the order of their names, without folders or system files (level %d)', (level) => {
  const files = { 'b.txt': 'two', 'a/': '', 'a/ö.txt': 'one', '__MACOSX/._b.txt': 'x', '.DS_Store': 'x' };
  expect(contentsOf(zipOf(files, level))).toEqual([
    ['a/ö.txt', 'one'],
    ['b.txt', 'two'],
  ]);
});

test('a Word document is no archive', () => {
  expect(openArchive(docxFile(''))).toBeUndefined();
});

test.each([
  ['a password', altered(8, 1), 'FILE_ENCRYPTED'],
  ['another compression method', altered(10, 12), 'FILE_UNSUPPORTED'],
  ['a wrong checksum', altered(16, 0), 'FILE_DAMAGED'],
  ['a wrong size', altered(24, 3), 'FILE_DAMAGED'],
  ['no end', zipOf({ 'a.txt': 'some text' }).slice(0, -8), 'FILE_DAMAGED'],
  ['no files', zipOf({}), 'FILE_UNSUPPORTED'],
])('an archive with %s is refused', (_, bytes, code) => expect(() => contentsOf(bytes)).toThrow(withCode(code)));

test('a name that is not UTF-8 is read as code page 437', () => {
  expect(contentsOf(altered(46, 0x94))).toEqual([['ö.txt', 'some text']]);
});
