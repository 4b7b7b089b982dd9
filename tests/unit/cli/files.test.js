import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docxFile, paragraph, zipOf } from '../../generator/docx-file.js';
import { typewritten } from '../../generator/pdf-file.js';
import { SAMPLE, codesOf, recordOf, recordOfDay, withValues } from '../../support/records.js';
import { COMMAND, aurigent, documentsOf, folderWith } from './command.js';

const posix = test.skipIf(process.platform === 'win32');

test('a folder is read in order of names, with its folders and archives, as one batch', () => {
  const cwd = folderWith({
    'in/b/3.txt': recordOfDay(3, 2),
    'in/a.zip': zipOf({ '2.txt': recordOfDay(2, 1) }),
    'in/c.png': Buffer.from('\x89PNG', 'latin1'),
    'in/Thumbs.db': '',
    'in/.git/config': '',
    '1.txt': recordOfDay(1),
  });
  expect(documentsOf(['in', '1.txt'], { cwd })).toMatchObject([
    { name: `${join('in', 'a.zip')}/2.txt`, records: [{ findings: [] }] },
    { name: join('in', 'b', '3.txt'), records: [{ findings: [] }] },
    { name: join('in', 'c.png'), findings: [{ code: 'FILE_UNSUPPORTED' }] },
    { name: '1.txt', records: [{ findings: [] }] },
  ]);
});

test('other formats are read on threads, from a file or from standard input, past a damaged one', () => {
  const pdf = typewritten(SAMPLE);
  const cwd = folderWith({
    'cut.pdf': pdf.subarray(0, 200),
    page: `<pre>${SAMPLE}</pre>`,
    'a.docx': docxFile(
      SAMPLE.split('\n')
        .map((line) => paragraph(line))
        .join(''),
    ),
  });
  const [cut, ...read] = documentsOf(['cut.pdf', '-', 'page', 'a.docx'], { cwd, input: pdf });
  expect(codesOf(cut)).toEqual(['FILE_DAMAGED']);
  expect(read.map(({ format }) => format)).toEqual(['pdf', 'html', 'docx']);
  for (const { records } of read) expect(records[0].extraction.entry[0]).toEqual(recordOf(SAMPLE).extraction.entry[0]);
});

posix('a link that loops is followed once, and one that dangles is reported', () => {
  const cwd = folderWith({ 'a.txt': SAMPLE });
  symlinkSync(cwd, join(cwd, 'loop'));
  symlinkSync(join(cwd, 'absent'), join(cwd, 'dangling'));
  expect(documentsOf(['.'], { cwd }).map(codesOf)).toEqual([[], ['FILE_DAMAGED']]);
});

posix('control characters in names and records never reach the terminal', () => {
  const text = withValues({ 'RECORD ID': 'A\x1b[2J\x9b', 'ACCESS CLASSIFICATION': '\x07' });
  const cwd = folderWith({ 'a\x1b[1m\n.txt': SAMPLE + text });
  const runs = ['text', 'json', 'csv', 'sarif'].map((format) => ['.', '--format', format]);
  for (const args of [...runs, ['absent\x1b']]) {
    const { stdout, stderr } = aurigent(['check', ...args], { cwd });
    expect(stderr).toContain('\\u001b');
    expect(stdout + stderr).not.toMatch(/(?![\r\n])\p{Cc}/u);
  }
});

test('a reader that closes the pipe early gets no complaint', async () => {
  const command = spawn(process.execPath, [COMMAND, 'check', '-', '--format', 'json']);
  command.stdout.destroy();
  command.stdin.end(SAMPLE);
  const [complaints, [status]] = await Promise.all([command.stderr.toArray(), once(command, 'exit')]);
  expect([status, complaints.join('')]).toEqual([0, '']);
});
