// A marking counts wherever a person would see one. A legend, a menu or a subheading is none.
import { expect, test } from 'vitest';
import { check } from '../../../src/index.ts';
import { docxFile, paragraph, run } from '../../generator/docx-file.js';
import { attachment, mail, multipart, plain } from '../../generator/mail-file.js';
import { column, pdfFile, text } from '../../generator/pdf-file.js';
import { record } from '../../support/ferry-records.js';

const RECORD = record(1, { entries: 2 });
const LINES = RECORD.split('\n');
const inBody = (lines) => RECORD.replace('in spring.\n', `in spring.\n${lines}\n`);
const asHtml = (lines) => lines.replace(/.+/g, (line) => (line.startsWith('<') ? line : `<p>${line}</p>`));
const page = (before, content = RECORD) => `<!doctype html>${before}${asHtml(content)}`;
const covered = (note, subject, headers = '') =>
  headers + mail(multipart('mixed', plain(note), attachment('a.txt', RECORD)), subject);

async function classOf(name, content) {
  const { documents } = await check([{ name, content }], { authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'] });
  return documents.flatMap(({ records }) => records.map(({ handled_as }) => handled_as)).join();
}

test.each([
  ['a banner with a caveat', 'a.txt', `RESTRICTED - named recipients only\n\n${RECORD}`],
  ['a banner in title case', 'a.txt', `Restricted\n\n${RECORD}`],
  ['spaced letters', 'a.txt', `R E S T R I C T E D\n\n${RECORD}`],
  ['a last line', 'a.txt', `${RECORD}\n*** RESTRICTED ***\n`],
  ['a running head copied into a body', 'a.txt', inBody('RESTRICTED | Page 2 of 3\nIt may close again.')],
  ['a mail’s subject', 'a.eml', mail(plain(RECORD), 'FW: [RESTRICTED] Weekly record')],
  ['the subject of the mail that it is attached to', 'a.eml', covered('Hello.', 'RESTRICTED: weekly record')],
  ['a covering note', 'a.eml', covered('Classification: Restricted\n\nSee the attachment.')],
  ['a page’s title', 'a.html', page('<title>RESTRICTED | Weekly record</title>')],
  [
    'a heading above closing prose',
    'a.html',
    page('', `${RECORD}<h2>RESTRICTED</h2>\nAsk before passing it on.\n<h2>NOTES</h2>\nNone today.`),
  ],
  ['a drawn stamp', 'a.html', page('<svg><text>RESTRICTED</text></svg>')],
  [
    'a watermark at an angle',
    'a.pdf',
    pdfFile([`${column(LINES)} q 0.7 0.7 -0.7 0.7 300 0 cm ${text('RESTRICTED', 300, 600)} Q`]),
  ],
])('%s marks the record', async (_, name, content) => {
  expect(await classOf(name, content)).toBe('RESTRICTED');
});

test.each([
  ['a legend in one line', 'a.txt', `Classes: EXECUTIVE | RESTRICTED | INTERNAL\n\n${RECORD}`],
  ['a legend in three', 'a.txt', `EXECUTIVE: all clients\nRESTRICTED: named clients\nINTERNAL: staff\n\n${RECORD}`],
  ['a word of a sentence on its own line', 'a.txt', inBody('Access to the quay is\nrestricted.')],
  ['a long line of prose', 'a.txt', RECORD + 'word '.repeat(10_000)],
  ['an extension', 'a.eml', mail(plain(`${RECORD}\nKind regards,\nAda\nInternal: 4471`))],
  ['a subject that uses the word', 'a.eml', covered('Hello.', 'Restricted airspace over the sound')],
  ['a menu', 'a.html', page('<ul><li><a href="/a">Archive</a></li><li><a href="/b">INTERNAL</a></li></ul>')],
  [
    'a table cell',
    'a.html',
    page('', inBody('<table><tr><td>Quay</td><td>Restricted</td></tr><tr><td>Sound</td><td>Open</td></tr></table>')),
  ],
  ['a subheading', 'a.html', page('', inBody('<h4>Internal</h4>\nThe yard loses a shift.'))],
  [
    'one of the last subheadings',
    'a.html',
    page('', `${RECORD}<h4>Internal</h4>\nThe yard loses a shift.\n<h4>External</h4>\nOrders grow.`),
  ],
  [
    'a paragraph of one word',
    'a.docx',
    docxFile(
      inBody('Internal\nThe yard loses a shift.')
        .split('\n')
        .map((line) => paragraph(run(line)))
        .join(''),
    ),
  ],
])('%s is no marking', async (_, name, content) => {
  expect(await classOf(name, content)).toBe('EXECUTIVE');
});

test('a scanned page under a typed heading is reported as unread', async () => {
  const scan = `q 480 0 0 680 50 50 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q ${text('Annex A', 50, 60)}`;
  const content = pdfFile([column(LINES), scan]);
  const { documents } = await check([{ name: 'a.pdf', content }]);
  expect(documents[0].findings).toContainEqual(expect.objectContaining({ code: 'PAGE_WITHOUT_TEXT', page: 2 }));
});
