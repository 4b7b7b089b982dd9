// Folders, names and lists of IDs, as systems and programs leave them.
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { zipOf } from '../../generator/docx-file.js';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, recordOfDay } from '../../support/records.js';
import { aurigent, documentsOf, folderWith } from './command.js';

const namesIn = (args, cwd) => documentsOf(args, { cwd }).map(({ name }) => name);

test('what a system or a browser leaves in a folder is no document', () => {
  const clutter = ['~$a.docx', '.~lock.a.docx#', '@eaDir/a.txt', 'a.txt:Zone.Identifier', 'b_files/site.js'];
  const folder = folderWith({
    'a.txt': recordOfDay(1),
    'b.html': `<!doctype html><pre>${recordOfDay(2, 1)}</pre>`,
    'c_files/c.txt': recordOfDay(3, 2),
    ...Object.fromEntries(clutter.map((name) => [name, 'x'])),
  });
  expect(namesIn(['.'], folder)).toEqual(['a.txt', 'b.html', 'c_files/c.txt']);
});

test('a wildcard works where the shell has not expanded it', () => {
  const folder = folderWith({ 'in/a.txt': SAMPLE, 'in/b.md': SAMPLE, 'out/c.txt': SAMPLE });
  expect(namesIn(['*/*.txt'], folder)).toEqual(['in/a.txt', 'out/c.txt']);
  expect(aurigent(['check', '*.pdf'], { cwd: folder })).toMatchObject({ stderr: expect.stringContaining('*.pdf') });
});

test.runIf(process.platform === 'linux')('a name in Latin-1 opens', () => {
  const folder = folderWith({});
  writeFileSync(Buffer.from(`${folder}/M\xe4rz.txt`, 'latin1'), SAMPLE);
  expect(documentsOf(['.'], { cwd: folder })).toMatchObject([{ name: 'März.txt', records: [{ verdict: 'accepted' }] }]);
});

const workbook = zipOf({
  'xl/sharedStrings.xml': `<sst><si><t>Record</t></si><si><t>${idOfDay(1)}</t></si></sst>`,
  'xl/worksheets/sheet1.xml':
    '<sheetData><row><c r="B1" t="s"><v>0</v></c></row><row><c r="B2" t="s"><v>1</v></c></row></sheetData>',
});

test.each([
  ['a table whose first column is empty', `,Record\r\n,${idOfDay(1)}\r\n`],
  ['cells that are formulas', `"=""${idOfDay(1)}"""\r\n`],
  ['a workbook', workbook],
])('known IDs may come as %s', (_, list) => {
  const folder = folderWith({ 'a.txt': recordOfDay(2, 1), list });
  const [{ records }] = documentsOf(['a.txt', '--known', 'list'], { cwd: folder });
  expect(records[0].findings).toEqual([]);
});
