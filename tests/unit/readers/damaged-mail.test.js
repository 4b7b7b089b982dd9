// One bad mail costs only itself.
import { expect, test } from 'vitest';
import { check } from '../../../src/index.ts';
import { html, mail, mailWith, multipart, outlookFile, plain } from '../../generator/mail-file.js';
import { seeded } from '../../generator/random.js';
import { SAMPLE, recordOfDay } from '../../support/records.js';
import { alarmsOf } from './support/read.js';

/** FUZZ_ROUNDS=50 runs fifty times as many. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);

const mailbox = (mails) => mails.map((one) => `From desk@issuer.example Mon Jan  5 09:00:00 2026\n${one}\n`).join('');
const documentsOf = async (name, content) => (await check([{ name, content }])).documents;
const verdictsOf = (documents) => documents.flatMap(({ records }) => records.map(({ verdict }) => verdict));
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => multipart('mixed', inner), plain('Deep.'));

test('a mail that is nested too deeply is named, and the others in its mailbox are read', async () => {
  const documents = await documentsOf('a.mbox', mailbox([mail(nested(600)), mail(plain(SAMPLE))]));
  expect(verdictsOf(documents)).toEqual(['accepted']);
  const refused = documents.find((document) => alarmsOf(document).includes('LIMIT_EXCEEDED'));
  expect(refused.name).toContain('mail 1');
  expect(refused.findings[0].message).toMatch(/save its record/);
});

test('the limit on parts holds for each mail, not for the mailbox', async () => {
  const chat = mail(multipart('mixed', multipart('alternative', plain('Lunch?'), html('<p>Lunch?')), plain('Bye.')));
  const documents = await documentsOf('a.mbox', mailbox([...Array(3_400).fill(chat), mail(plain(SAMPLE))]));
  expect(verdictsOf(documents)).toEqual(['accepted']);
  expect(documents.flatMap(alarmsOf)).toEqual([]);
}, 120_000);

test('a first mail with no MIME header does not hide the later ones', async () => {
  const mails = [`From: a@b.example\nSubject: One\n\n${recordOfDay(1)}`, mail(plain(recordOfDay(2, 1)))];
  expect(verdictsOf(await documentsOf('a.mbox', mailbox(mails)))).toEqual(['accepted', 'accepted']);
});

test.each([
  ['text', mail(plain(SAMPLE))],
  [
    'HTML',
    `From: a@b.example\r\nContent-Type: text/html\r\nMIME-Version: 1.0\r\n\r\n<html><pre>${SAMPLE}</pre></html>`,
  ],
])('a mail of one part in %s that is cut short does not pass in silence', async (_, whole) => {
  const documents = await documentsOf('a.eml', whole.slice(0, -95));
  const messages = documents.flatMap(({ findings, records }) => [
    ...findings,
    ...records.flatMap((one) => one.findings),
  ]);
  expect(messages.map(({ message }) => message).join('\n')).toMatch(/cut short/);
});

test('an Outlook file whose sectors run in a circle is damaged', async () => {
  const bytes = Buffer.from(outlookFile({ '1000001F': SAMPLE }));
  const directory = bytes.readUInt32LE(0x30);
  const table = (bytes.readUInt32LE(0x4c) + 1) * 512;
  bytes.writeUInt32LE(directory, table + directory * 4);
  expect((await documentsOf('a.msg', bytes)).flatMap(alarmsOf)).toEqual(['FILE_DAMAGED']);
});

const SEEDS = {
  'a.eml': mail(multipart('alternative', plain(SAMPLE), html(`<pre>${SAMPLE}</pre>`))),
  'b.eml': mailWith({ 'a.txt': SAMPLE, 'c.eml': mail(plain(SAMPLE)) }),
  'a.mbox': mailbox([mail(plain(SAMPLE)), mailWith({ 'a.txt': SAMPLE })]),
  'a.msg': outlookFile({ '0037001F': 'A record', '1000001F': SAMPLE }, { 'a.txt': SAMPLE }),
};

function damaged(original, random) {
  const bytes = Buffer.from(original);
  for (let edits = random.int(1, 6); edits > 0; edits--) {
    // The structure is mostly at the start.
    const at = random.int(0, random.chance(0.5) ? Math.min(2_500, bytes.length - 1) : bytes.length - 1);
    bytes[at] = random.pick([bytes[at] ^ (1 << random.int(0, 7)), 0, 10, 45, 255]);
  }
  return random.chance(0.15) ? bytes.subarray(0, random.int(1, bytes.length)) : bytes;
}

test.each(Object.keys(SEEDS))(
  'damage to %s always gives a record or a finding, and never a failure of the validator',
  async (name) => {
    let read = 0;
    for (let seed = 0; seed < 100 * ROUNDS; seed++) {
      const documents = await documentsOf(name, damaged(SEEDS[name], seeded(seed)));
      const alarms = documents.flatMap(alarmsOf);
      expect(alarms, `seed ${seed}`).not.toContain('VALIDATOR_FAILED');
      expect(alarms.length + verdictsOf(documents).length, `seed ${seed}`).toBeGreaterThan(0);
      read += Math.sign(verdictsOf(documents).length);
    }
    expect(read).toBeGreaterThan(30 * ROUNDS);
  },
  120_000 * ROUNDS,
);
