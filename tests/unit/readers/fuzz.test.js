// Readers and rules are called directly, so that a bug in one fails a test with its own stack.
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { ACCESS_CLASSES } from '../../../src/core/access/classes.ts';
import { checkSource } from '../../../src/core/check/check-source.ts';
import { withPdf } from '../../../src/readers/pdf/file/open.ts';
import { layOut } from '../../../src/readers/pdf/lay-out.ts';
import { PageReader } from '../../../src/readers/pdf/text/page.ts';
import { UnreadableFile } from '../../../src/readers/reader.ts';
import { zipOf } from '../../generator/docx-file.js';
import { column, pdfFile, rectangle, wrapped } from '../../generator/pdf-file.js';
import { seeded } from '../../generator/random.js';
import { readSource, sourcePaths } from '../../support/corpus.js';
import { asciiRecord, noDeadline, sourceOf } from './support/read.js';

/** FUZZ_ROUNDS=50 runs fifty times as many. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);
vi.setConfig({ testTimeout: 120_000 * ROUNDS });

const filesIn = (folder) => sourcePaths(folder).map((name) => ({ name, bytes: readSource(name) }));
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

/** Drops, repeats, swaps and replaces a few items. */
function mutate(original, random, novelties) {
  const items = [...original];
  for (let edits = random.int(1, 8); edits > 0; edits--) {
    const [at, from] = [random.int(0, items.length - 1), random.int(0, items.length - 1)];
    const inserted = random.pick([[], [random.pick(novelties)], items.slice(from, from + random.int(1, 20))]);
    items.splice(at, random.pick([0, 1, 1, 12]), ...inserted);
  }
  return items;
}

function expectSound({ text, dividers, pages, hidden, findings }) {
  const offsets = [...dividers.keys(), ...[...pages, ...hidden, ...findings].map(({ offset = 0 }) => offset)];
  expect(offsets.filter((offset) => !(offset >= 0 && offset <= text.length))).toEqual([]);
}

/** Runs seeded cases. Each must give a sound source or a finding, and a fair share the former. */
async function fuzz(amount, read, share = 0.5) {
  let sound = 0;
  for (let seed = 0; seed < amount * ROUNDS; seed++) {
    try {
      const source = await read(seeded(seed));
      expectSound(source);
      checkSource(source, { authorize: ACCESS_CLASSES, fragment: false, detail: true });
      sound++;
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw new Error(`Seed ${seed}`, { cause: error });
    }
  }
  expect(sound).toBeGreaterThan(share * amount * ROUNDS);
}

const MARKUP = [
  ...'table tr td th caption pre select option template svg math frameset nav footer del q hr br style b a h1 input body'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...['hidden', 'constructor=x', 'style="display:grid"', 'style="font-size:.px;color:constructor"'].map(
    (one) => `<p ${one}>`,
  ),
  '<style>p::before{content:"\\fffff" attr(constructor)}p:has(b),[,:not(:nth-child(2n)){display:none}</style>',
  ...['ENTRY ID:', 'EFFECT:', '\0', '\xff', '\t', '\n---\n', '\n> ', '\n| a | b |\n|-|-|\n', '**', '&#xd800;'],
];

test('text, HTML and Markdown', () => {
  const files = [...filesIn('html'), ...filesIn('html'), ...filesIn('text')];
  return fuzz(150, (random) => {
    const { name, bytes } = random.pick(files);
    const mutated = mutate(latin1(bytes).split(/(?=[<\n])/), random, MARKUP).join('');
    return sourceOf(random.chance(0.2) ? 'a.md' : name, Buffer.from(mutated, 'latin1'));
  });
});

test('zip structure', () => {
  const bytes = zipOf({ 'word/document.xml': unzipSync(readSource('docx/runs.docx'))['word/document.xml'] });
  const flip = (random) =>
    bytes.with(
      random.pick([random.int(0, 60), -random.int(1, 90), random.int(0, bytes.length - 1)]),
      random.int(0, 255),
    );
  return fuzz(60, (random) => sourceOf('a.docx', flip(random)), 0.1);
});

/** Edits keep the XML well formed, or nothing past its parser would be tried. */
test('Word elements', () => {
  const names = 'p r t tbl tr tc del ins moveFrom txbxContent pPr rPr sdt body br sym vMerge gridSpan trPr tcPr'.split(
    ' ',
  );
  const documents = ['table', 'tracked-changes', 'fields', 'breaks'].map((name) =>
    latin1(unzipSync(readSource(`docx/${name}.docx`))['word/document.xml']),
  );
  return fuzz(30, (random) => {
    const open = [];
    const xml = random.pick(documents).replace(/<(\/?)(w:\w+)([^>]*)>/g, (_, closes, name, rest) => {
      if (closes) return `</${open.pop()}>`;
      const renamed = open.length > 1 && random.chance(0.01) ? `w:${random.pick(names)}` : name;
      if (!rest.endsWith('/')) open.push(renamed);
      return `<${renamed}${rest}>`;
    });
    return sourceOf('a.docx', zipOf({ 'word/document.xml': Buffer.from(xml, 'latin1') }, 0));
  });
});

test('PDF operators and file structure', () => {
  const drawing = rectangle(40, 90, 400, 30, 0.9) + column(wrapped(asciiRecord(1).text).slice(0, 16));
  const novelties = [
    '0',
    '-1',
    '99999999999',
    '0 0 0 0 0 0 cm',
    '0 1 -1 0 300 0 Tm',
    '/F 0 Tf',
    '-50 Tc',
    '0 Tz',
    '/Span<</ActualText()>>BDC',
    '/P<</MCID 1>>BDC',
    'EMC',
    'Q',
    'W n',
    '[(a) 9999 (b)] TJ',
    '/X Do',
    '<<',
    "(a) '",
  ];
  return fuzz(80, (random) => {
    const file = pdfFile([mutate(drawing.split(' '), random, novelties).join(' ')]);
    return sourceOf('a.pdf', random.chance(0.25) ? Uint8Array.from(mutate(file, random, [0, 10, 47, 57, 62])) : file);
  });
});

test('PDF layout', async () => {
  const pagesOf = (name) =>
    withPdf(readSource(`pdf/${name}.pdf`), { deadline: noDeadline, stopAtErrors: true }, (pdf, library) => {
      const reader = new PageReader(pdf, library);
      return Promise.all([1, 2].slice(0, pdf.numPages).map((number) => reader.read(number)));
    });
  const documents = await Promise.all(
    ['chromium-table', 'chromium-side-by-side', 'chromium-running-header', 'weasyprint-hyphenated'].map(pagesOf),
  );
  const disturb = (piece, random) => {
    if (!random.chance(0.1)) return { ...piece };
    const [across, down] = [random.pick([0, 3, 250, -1e6]), random.pick([0, 5, -400, 1e6])];
    const { left, right, top, bottom, baseline, text } = piece;
    return {
      ...piece,
      left: left + across,
      right: random.pick([left, right]) + across,
      top: top + down,
      bottom: bottom + down,
      baseline: baseline + down,
      text: random.pick([text, text, 'ENTRY ID:', 'ACCESS', '-', '1', `${text}-`]),
    };
  };
  await fuzz(
    80,
    async (random) => {
      const pages = random.pick(documents).map((page) => ({
        ...page,
        pieces: mutate(page.pieces, random, page.pieces).map((piece) => disturb(piece, random)),
      }));
      return (await layOut(pages, noDeadline)).source;
    },
    0.99,
  );
});
