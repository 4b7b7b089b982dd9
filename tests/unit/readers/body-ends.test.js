// Where the last body ends is decided alike for every format.
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/index.ts';
import { docxFile, paragraph, run } from '../../generator/docx-file.js';
import { html, mail, plain } from '../../generator/mail-file.js';
import { column, pdfFile, wrapped } from '../../generator/pdf-file.js';
import { record } from '../../support/ferry-records.js';

const EFFECT = 'The heron route may open in spring.';
const asHtml = (text) => `<!doctype html>${text.replace(/.+/g, '<p>$&</p>')}`;
const FORMATTED = {
  'a.html': asHtml,
  'a.md': (text) => text.replaceAll('\n', '\n\n'),
  'a.docx': (text) => docxFile(text.replace(/.+/g, (line) => paragraph(run(line)))),
  'a.pdf': (text) => pdfFile([column(wrapped(text))]),
  'plain.eml': (text) => mail(plain(text)),
  'html.eml': (text) => mail(html(asHtml(text))),
};
const CLOSING = [
  'Copyright 2026 Aurigent Research. All rights reserved.',
  'This e-mail is confidential and meant for its addressee.',
  'About Aurigent Research',
  'Kind regards,',
];
const PROSE = [
  'About 40 ships will be affected.',
  'This message was repeated by the unions.',
  'End of the record year is near.',
];

async function read(name, content) {
  const [{ findings, extraction }] = (await check([{ name, content }])).documents[0].records;
  return { effect: extraction.entry[0].body.effect, codes: findings.map(({ code }) => code) };
}

describe.each(Object.entries(FORMATTED))('in %s', (name, write) => {
  test.each(CLOSING)('“%s” ends the body, with a note', async (closing) => {
    expect(await read(name, write(`${record(1)}\n${closing}\n`))).toEqual({ effect: EFFECT, codes: ['CLOSING_TEXT'] });
  });

  test.each(PROSE)('“%s” is part of it', async (prose) => {
    expect(await read(name, write(`${record(1)}\n${prose}\n`))).toEqual({ effect: `${EFFECT}\n\n${prose}`, codes: [] });
  });

  test('what may be a notice is kept, with a warning', async () => {
    const notice = 'This report is confidential until March.';
    expect(await read(name, write(`${record(1)}\n${notice}\n`))).toEqual({
      effect: `${EFFECT}\n\n${notice}`,
      codes: [name.endsWith('.eml') ? 'LAYOUT_UNCERTAIN' : 'IMPLAUSIBLE_TEXT'],
    });
  });
});

test.each(CLOSING)('plain text is taken as typed, so “%s” is kept there, with a warning', async (closing) => {
  expect(await read('a.txt', `${record(1)}\n${closing}\n`)).toEqual({
    effect: `${EFFECT}\n\n${closing}`,
    codes: ['IMPLAUSIBLE_TEXT'],
  });
});
