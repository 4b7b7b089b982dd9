// scripts/signed-samples.js made the files, with OpenSSL.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stream, text, typewritten } from '../../../generator/pdf-file.js';
import { nextNumber, objectOf, revised, signed, withItem } from '../../../generator/pdf-revision.js';
import { SAMPLE } from '../../../support/records.js';
import { documentOf } from '../support/read.js';

const file = (name) => readFileSync(new URL(`../../../../fixtures/signed/${name}.pdf`, import.meta.url));
const rsa = file('rsa');
const added = nextNumber(rsa);

async function findingsOf(bytes) {
  const { findings, records } = await documentOf('a.pdf', bytes);
  expect(records[0].verdict).toBe('accepted');
  return findings.filter(({ code }) => /SIGN/.test(code));
}
const codesOf = async (bytes) => (await findingsOf(bytes)).map(({ code }) => code);
const edited = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

const INTACT = ['rsa', 'rsa-pss', 'rsa-no-attributes', 'ecdsa-cades', 'ecdsa-key-identifier', 'ecdsa-brainpool'];

test.each(INTACT)('%s is intact until a byte of the file or of the signature changes', async (name) => {
  const bytes = file(name);
  expect(await codesOf(bytes)).toEqual(['SIGNED']);
  expect(await codesOf(edited(bytes, 'twelve', 'eleven'))).toEqual(['SIGNATURE_BROKEN']);
  const forged = edited(bytes, /[\da-f](?=[\da-f]{20}0{40,}>)/, (digit) => (digit === '1' ? '2' : '1'));
  expect(await codesOf(forged)).toEqual(['SIGNATURE_BROKEN']);
});

test('the note names the signer and the time claimed, and vouches for neither', async () => {
  const [{ message, severity }] = await findingsOf(file('rsa-no-attributes'));
  expect(severity).toBe('info');
  expect(message).toMatch(
    /“RSA-desk, Example”, claimed for 2026-02-09 09:15:00 UTC.*do not know whether its certificate can be trusted/,
  );
  expect(message).not.toMatch(/valid/);
});

test.each([
  ['SHA-1', file('rsa-sha1')],
  ['certificate is not in the file', file('no-certificate')],
  ['key is of a kind', file('ecdsa-other-curve')],
  ['cannot be read', signed(typewritten(SAMPLE), () => Buffer.from('no container'))],
  ['neither detached PKCS#7 nor CAdES', signed(typewritten(SAMPLE), () => Buffer.from('x'), 'adbe.x509.rsa_sha1')],
])('what cannot be verified is unchecked: %s', async (cause, bytes) => {
  expect(await findingsOf(bytes)).toMatchObject([
    { code: 'SIGNATURE_UNCHECKED', message: expect.stringContaining(cause) },
  ]);
});

test('a range that leaves more than the signature out is broken', async () => {
  const [, gapStart] = /ByteRange\[0 (\d+)/.exec(rsa);
  expect(await codesOf(edited(rsa, `[0 ${gapStart}`, `[0 ${gapStart - 9}`))).toEqual(['SIGNATURE_BROKEN']);
});

const reworded = revised(rsa, { 4: objectOf(rsa, 4).replace('twelve', 'eleven') });
const annotated = (annotation) =>
  revised(rsa, {
    3: withItem(objectOf(rsa, 3), 'Annots', `${added} 0 R`),
    [added]: annotation,
    [added + 1]: stream(text('X', 0, 0), '/BBox[0 0 9 9]'),
  });

test.each([
  ['other text', reworded],
  ['another font', revised(rsa, { 2: objectOf(rsa, 2).replace('/Courier-Bold', '/Courier-Oblique') })],
  ['a cropped page', revised(rsa, { 3: objectOf(rsa, 3).replace('/Page', '/Page/CropBox[0 0 590 842]') })],
  ['a stamp', annotated(`<</Subtype/Stamp/Rect[0 0 9 9]/AP<</N ${added + 1} 0 R>>>>`)],
  [
    'a drawing that poses as an empty signature',
    annotated(`<</Subtype/Widget/FT/Sig/Rect[0 0 9 9]/AP<</N ${added + 1} 0 R>>>>`),
  ],
])('%s in a later revision is a change', async (_, bytes) => {
  expect(await codesOf(bytes)).toEqual(['SIGNED', 'CHANGED_AFTER_SIGNING']);
});

const timeStamped = (bytes) => signed(bytes, () => Buffer.from('token'), 'ETSI.RFC3161');

test.each([
  ['a second signature', file('twice'), ['SIGNED', 'SIGNED']],
  [
    'validation data',
    revised(rsa, {
      1: objectOf(rsa, 1).replace('/Catalog', `/Catalog/DSS<</Certs[${added} 0 R]>>`),
      [added]: stream('data'),
    }),
    ['SIGNED'],
  ],
  ['a page written again as it was', revised(rsa, { 4: objectOf(rsa, 4) }), ['SIGNED']],
  ['a time stamp', timeStamped(rsa), ['SIGNED', 'SIGNATURE_UNCHECKED']],
])('%s is no change', async (_, bytes, codes) => {
  expect(await codesOf(bytes)).toEqual(codes);
});

test('a second signer does not vouch for the first', async () => {
  expect(await codesOf(file('revised-and-signed-again'))).toEqual(['SIGNED', 'SIGNED', 'CHANGED_AFTER_SIGNING']);
});

test('a later signature that cannot be checked hides no change', async () => {
  expect(await codesOf(timeStamped(reworded))).toEqual(['SIGNED', 'SIGNATURE_UNCHECKED', 'CHANGED_AFTER_SIGNING']);
});

const countersigned = (bytes, widget) =>
  timeStamped(
    revised(bytes, {
      3: withItem(objectOf(bytes, 3), 'Annots', `${added} 0 R`),
      [added]: widget,
      [added + 1]: stream('1 g 0 0 595 842 re f', '/BBox[0 0 595 842]'),
    }),
  );

test('a signature box that covers the page is a change', async () => {
  const box = `<</Subtype/Widget/FT/Sig/Rect[0 0 595 842]/V<</Type/Sig/ByteRange[0 0 0 0]/Contents<00>>>/AP<</N ${added + 1} 0 R>>>>`;
  expect(await codesOf(countersigned(rsa, box))).toContain('CHANGED_AFTER_SIGNING');
});

test('defaults that a signing tool writes out are no change', async () => {
  const page = objectOf(rsa, 3).replace('/Page', '/Page/Rotate 0/UserUnit 1/CropBox[0 0 595 842]');
  expect(await codesOf(revised(rsa, { 3: page }))).toEqual(['SIGNED']);
});

test('a signature that a later revision has taken out of the form gets a word', async () => {
  const unlisted = revised(rsa, {
    1: objectOf(rsa, 1).replace(/\/Fields\s*\[[^\]]*]/, '/Fields[]'),
    4: objectOf(rsa, 4).replace('twelve', 'eleven'),
  });
  expect((await codesOf(unlisted)).join()).toMatch(/CHANGED_AFTER_SIGNING|SIGNATURE_BROKEN/);
});
