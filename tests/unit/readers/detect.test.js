import { expect, test } from 'vitest';
import { detectFormat } from '../../../src/readers/detect.ts';
import { zipOf } from '../../generator/docx-file.js';
import { documentOf } from './support/read.js';

const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['a.txt', '%PDF-1.7', 'pdf'],
  ['a.pdf', 'EFFECT: saved as %PDF-1.7', 'text'],
  ['a.txt', '<!DOCTYPE html>', 'html'],
  ['a', 'TYPE: AR<br>VERSION: 1.0', 'html'],
  ['a.html', 'TYPE: AR\nEFFECT: uses <b>bold</b>', 'text'],
  ['a.md', '**TYPE:** AR', 'markdown'],
  ['a.md', '<html><p>TYPE: AR', 'html'],
])('%s holding %j is %s', (name, content, format) => expect(detectFormat(name, bytes(content))).toBe(format));

test.each([
  ['Rich Text', bytes('{\\rtf1')],
  ['PNG', bytes('\x89PNG\r\n')],
  ['binary', bytes('\x01\x02\x03'.repeat(40))],
  [
    'a mail',
    bytes('Copied from the screen\nMIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\nTYPE: AR'),
  ],
  ['Excel', zipOf({ '[Content_Types].xml': '', 'xl/workbook.xml': '' })],
  ['OpenDocument', zipOf({ mimetype: '', 'content.xml': '' })],
])('a file that is not read is named: %s', async (kind, content) => {
  expect((await documentOf('a', content)).findings).toMatchObject([
    { code: 'FILE_UNSUPPORTED', message: expect.stringContaining(kind) },
  ]);
});
