import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../src/core/limits.ts';
import { check, toJson } from '../../../src/index.ts';
import { bytesOfDocument } from '../../../src/pipeline/original.ts';
import { docxFile, paragraph, zipOf } from '../../generator/docx-file.js';
import { attachment, html, mail, mailWith, multipart, outlookFile, part, plain } from '../../generator/mail-file.js';
import { typewritten } from '../../generator/pdf-file.js';
import { SAMPLE, recordOf, recordOfDay, swap, withValues } from '../../support/records.js';
import { alarmsOf, bytesOf } from './support/read.js';

const PNG = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const asPage = (text) => `<!doctype html><pre>${text}</pre>`;
const { extraction } = recordOf(SAMPLE);

const documentsOf = async (content, options) => (await check([{ name: 'a.eml', content }], options)).documents;
const outcomesOf = async (content, options) =>
  (await documentsOf(content, options)).map((one) =>
    [one.name, ...one.records.map(({ verdict }) => verdict), ...alarmsOf(one)].join(' '),
  );

async function expectSample(content) {
  const documents = await documentsOf(content);
  expect(documents.flatMap(alarmsOf)).toEqual([]);
  expect(documents.flatMap(({ records }) => records.map((record) => record.extraction))).toEqual([extraction]);
}

const quoted = SAMPLE.replace(/^/gm, '> ');
const flowed = SAMPLE.replace(/(.{50,}?) /g, '$1 \n').replaceAll('\n', '\r\n');

test.each([
  ['its text', mail(plain(SAMPLE))],
  ['its HTML', mail(html(asPage(SAMPLE)))],
  ['both', mail(multipart('alternative', plain(SAMPLE), html(asPage(SAMPLE))))],
  [
    'the HTML, where the text only points to it',
    mail(multipart('alternative', plain('See the HTML.'), html(asPage(SAMPLE)))),
  ],
  ['flowed text', mail(`Content-Type: text/plain; format=flowed\r\n\r\n${flowed}`)],
  [
    'its text, above a list’s footer',
    mail(multipart('mixed', plain(SAMPLE), plain('To leave this list, write to us.'))),
  ],
  ['its text, above a sign-off', mail(plain(`Dear all,\n\n${SAMPLE}\nKind regards,\nThe desk`))],
  [
    'a forwarded mail',
    mail(multipart('mixed', plain('For you.'), `Content-Type: message/rfc822\r\n\r\n${mail(plain(SAMPLE))}`)),
  ],
  ['an attachment, beside a logo', mailWith({ 'logo.png': PNG, 'terms.txt': 'Our terms.', 'a.txt': SAMPLE })],
  [
    'an attachment, which the note describes',
    mail(multipart('mixed', plain('RECORD ID: AR-2026-02-09-V1\nSTATUS: FINALIZED'), attachment('a.txt', SAMPLE))),
  ],
  [
    'a signed mail',
    mail(multipart('signed', plain(SAMPLE), attachment('smime.p7s', '\0\0\0\0', 'application/pkcs7-signature'))),
  ],
  ['a mail with a byte-order mark and Unix line ends', `\ufeff${mail(plain(SAMPLE)).replaceAll('\r', '')}`],
  ['a mail after long headers', `Received: ${'from a.example\r\n '.repeat(4000)}x\r\n${mail(plain(SAMPLE))}`],
  ['an Outlook message', outlookFile({ '1000001F': SAMPLE, 10130102: Buffer.from(asPage(SAMPLE)) })],
  ['an Outlook message’s attachment', outlookFile({ '1000001F': 'Attached.' }, { 'logo.png': PNG, 'a.txt': SAMPLE })],
])('a record counts once in %s', (_, content) => expectSample(content));

test.each([
  [
    'Windows-1252',
    mail(part('text/plain; charset=iso-8859-1', Buffer.from(swap(SAMPLE, 'twelve', '\x8012'), 'latin1'))),
    '€12',
  ],
  [
    'Latin-2, whatever its markup says',
    mail(
      part(
        'text/html; charset=iso-8859-2',
        Buffer.from(`<meta charset=koi8-r>${asPage(swap(SAMPLE, 'twelve', 'z\xb3'))}`, 'latin1'),
      ),
    ),
    'zł',
  ],
  [
    'flowed Windows-1252',
    mail(
      part('text/plain; charset=windows-1252; format=flowed', Buffer.from(swap(SAMPLE, 'twelve', '\x8012'), 'latin1')),
    ),
    '€12',
  ],
  [
    'an older Outlook message',
    outlookFile({ '1000001E': Buffer.from(swap(SAMPLE, 'twelve', '\x8012'), 'latin1') }),
    '€12',
  ],
])('a body in %s', async (_, content, word) => {
  expect((await documentsOf(content))[0].records[0].extraction.entry[0].body.definition).toContain(
    `ran ${word} driverless`,
  );
});

test('attachments of every format join the batch under the mail’s name, and each can be found again', async () => {
  const pdf = typewritten(SAMPLE);
  const docx = docxFile(
    recordOfDay(2)
      .split('\n')
      .map((line) => paragraph(line))
      .join(''),
  );
  const content = mailWith({
    'w.docx': docx,
    'in.zip': zipOf({ 'b.eml': mailWith({ '../p.pdf': pdf }), 'c.txt': recordOfDay(3) }),
    'cut.pdf': pdf.subarray(0, 900),
  });
  const documents = await documentsOf(content);
  expect(documents.map(({ name, records, findings }) => `${name} ${records[0]?.verdict ?? findings[0].code}`)).toEqual([
    'a.eml/w.docx accepted',
    'a.eml/in.zip/b.eml/.._p.pdf accepted',
    'a.eml/in.zip/c.txt accepted',
    'a.eml/cut.pdf FILE_DAMAGED',
  ]);
  expect(documents[0].findings.at(-1).message).toContain('message.txt and in.zip/b.eml/message.txt');
  expect(await bytesOfDocument({ name: 'a.eml', bytes: bytesOf(content) }, documents[1])).toEqual(pdf);
});

test('every mail of a mailbox is read', async () => {
  const mailbox = [1, 2]
    .map((day) => `From desk Mon Feb  9 2026\n${mail(multipart('mixed', plain(recordOfDay(day))))}\n`)
    .join('');
  expect(await outcomesOf(mailbox)).toEqual([1, 2].map((at) => `a.eml/mail ${at}.eml/message.txt accepted`));
});

test('a saved page is read with the style sheets that were saved with it', async () => {
  const page = `<link rel=stylesheet href="../site.css">${asPage(swap(SAMPLE, 'twelve', '<i class=old>ten </i>twelve'))}`;
  const saved = mail(
    multipart(
      'related',
      part('text/html', page, 'Content-Location: https://a.example/records/1\r\n'),
      part('text/css', '.old{display:none}', 'Content-Location: https://a.example/site.css\r\n'),
    ),
  );
  const [document] = await documentsOf(saved);
  expect([document.records[0].extraction, alarmsOf(document), document.findings]).toEqual([
    extraction,
    ['HIDDEN_TEXT'],
    [],
  ]);
});

test('text and HTML that differ give a warning, unless only in bullets and links', async () => {
  const both = (text) => mail(multipart('alternative', plain(text), html(asPage(SAMPLE))));
  const [{ records }] = await documentsOf(both(swap(SAMPLE, 'twelve', 'eleven')));
  expect(records).toMatchObject([
    { extraction, findings: [{ code: 'LAYOUT_UNCERTAIN', path: 'entry[0].body.definition', line: 22 }] },
  ]);
  await expectSample(both(swap(SAMPLE, 'twelve', '*twelve*<https://a.example/>[cid:1.png]')));
  expect(await outcomesOf(both(recordOfDay(1)))).toEqual(['a.eml accepted', 'a.eml/message.html accepted']);
});

test.each([
  [
    'the part that is not read',
    mail(multipart('alternative', plain(withValues({ 'ACCESS CLASSIFICATION': 'RESTRICTED' })), html(asPage(SAMPLE)))),
  ],
  ['a header', `X-Classification: RESTRICTED\r\n${mailWith({ 'a.txt': SAMPLE })}`],
])('a stricter class in %s holds', async (_, content) => {
  const report = await check([{ name: 'a.eml', content }], { authorize: ['EXECUTIVE'] });
  expect(report.documents.flatMap(({ records }) => records)).toMatchObject([
    { verdict: 'denied', handled_as: 'RESTRICTED' },
  ]);
  expect(toJson(report)).not.toContain('ORRERY');
});

test.each([
  ['holds no record', mailWith({ 'logo.png': PNG }), 'a.eml NO_RECORD'],
  ['is empty', mail(multipart('mixed')), 'a.eml NO_RECORD'],
  [
    'is in an unknown encoding',
    mail(part('text/plain; charset=utf-7', SAMPLE)),
    'a.eml accepted UNREADABLE_CHARACTERS',
  ],
  [
    'has a reply within its record',
    mail(plain(swap(quoted, '> STRUCTURE', '\nI doubt it.\n\n> STRUCTURE'))),
    'a.eml accepted STRAY_TEXT',
  ],
  ['is cut short', mailWith({ 'a.txt': SAMPLE }).slice(0, -60), 'a.eml FILE_DAMAGED'],
  ['is encrypted', mail(part('application/pkcs7-mime', 'x')), 'a.eml FILE_ENCRYPTED'],
  [
    'is a damaged Outlook message',
    outlookFile({ '1000001F': SAMPLE }).map((byte, at) => (at > 24 && at < 90 ? 0xfe : byte)),
    'a.eml FILE_DAMAGED',
  ],
  ['has an attachment that cannot be read', mailWith({ 'a.rtf': '{\\rtf1 x}' }), 'a.eml/a.rtf FILE_UNSUPPORTED'],
  [
    'is nested without end',
    Array.from({ length: 20 }).reduce(
      (inner) => mail(`Content-Type: message/rfc822\r\n\r\n${inner}`),
      mail(plain(SAMPLE)),
    ),
    'a.eml LIMIT_EXCEEDED',
  ],
])('a mail that %s says so', async (_, content, outcome) => {
  expect(await outcomesOf(content)).toEqual([outcome]);
});

test.each([
  ['inflatedBytes', 1.5 * SAMPLE.length, zipOf({ 'a.txt': SAMPLE })],
  ['pages', 1, typewritten(SAMPLE, 99)],
])('the limit on %s holds for all parts together', async (limit, most, file) => {
  const usual = LIMITS[limit];
  onTestFinished(() => void (LIMITS[limit] = usual));
  LIMITS[limit] = most;
  expect(await outcomesOf(mailWith({ a: file }))).toEqual([expect.stringContaining('accepted')]);
  expect(await outcomesOf(mailWith({ a: file, b: file }))).toEqual(['a.eml LIMIT_EXCEEDED']);
});

test.each([
  'Mit freundlichen Grüßen\nAnn',
  'On Monday, Bob <b@b.example> wrote:\n> Send it.',
  'Am Montag schrieb Bob <b@b.example>:\n\n> Bitte.',
  'This e-mail is confidential.',
  'PS: lunch on Friday?',
  'Get Outlook for iOS',
])('%j under a record is the sender’s', (words) => expectSample(mail(plain(`${SAMPLE}\n${words}`))));

test.each(['Ann', 'Ann Lee\nAnalyst | +44 20 0000', 'Let me know of any questions.\n\nBest,\nAnn'])(
  '%j under a record may be',
  async (words) => {
    expect(await outcomesOf(mail(plain(`${SAMPLE}\n${words}`)))).toEqual(['a.eml accepted LAYOUT_UNCERTAIN']);
  },
);

test.each([
  'Two ports have asked for it.',
  'Two ports ask for\n> 99% uptime, and the\nbest\nradar.',
  'The regulator wrote:\n\nTwo ports may start.',
])('%j is the record’s', async (words) => {
  const [{ records }] = await documentsOf(mail(plain(`${SAMPLE}\n${words}`)));
  expect([records[0].findings, records[0].extraction.entry[1].body.effect]).toEqual([
    [],
    expect.stringContaining('Two ports'),
  ]);
});

test.each([
  ['a quotation that forwards it', mail(plain(`See below.\n\n${quoted}\n\nAnn`))],
  [
    'HTML above a signature',
    mail(html(`${SAMPLE.replace(/.+/g, '<div>$&</div>')}<div class="gmail_signature">Ann Lee wrote this.</div>`)),
  ],
  [
    'HTML above a quotation',
    mail(html(`${SAMPLE.replace(/.+/g, '<div>$&</div>')}<blockquote type="cite">Send the record.</blockquote>`)),
  ],
])('a record keeps its values in %s', async (_, content) => {
  const [{ records }] = await documentsOf(content);
  expect(alarmsOf({ findings: [], records })).toEqual([]);
  expect(records[0].extraction.entry[1].body.effect).toBe(extraction.entry[1].body.effect);
});
