import { expect, test } from 'vitest';
import { furnitureOf } from '../../../../src/readers/pdf/regions/furniture.ts';
import { watermarksOf } from '../../../../src/readers/pdf/regions/watermarks.ts';
import { LARGE, PLAIN, SMALL, column, page, piece, texts } from '../support/layout.js';

const HEADER = ['TYPE: AR', 'RECORD ID: AR-2025-01-08-V1', 'PRECEDING RECORD: NONE', 'VERSION: 1.0'];
const prose = (topic) => ['One', 'Two', 'Three', 'Four', 'Five'].map((word) => `${word} lines about ${topic}.`);
const furniture = (...pages) =>
  texts(
    furnitureOf(
      pages.map((pieces, index) => page(pieces, index + 1)),
      PLAIN.size,
    ),
  );

test('a running head and page numbers are furniture, even in the type of the text', () => {
  const pages = ['ports', 'rail', 'roads'].map((topic, index) => [
    piece('Weekly intelligence', 50, 40),
    ...column(prose(topic)),
    piece(String(index + 1), 290, 810),
  ]);
  expect(furniture(...pages)).toEqual(['1', '2', '3'].flatMap((number) => ['Weekly intelligence', number]));
});

test('a head that repeats RECORD ID goes, and the field stays, on a single page too', () => {
  const head = piece(HEADER[1], 50, 35, { ink: SMALL });
  const found = furnitureOf([page([head, ...column(HEADER)])], PLAIN.size);
  expect([...found].map(({ baseline }) => baseline)).toEqual([35]);
});

test('an ENTRY ID that opens every page is kept', () => {
  const entry = (number) => [
    piece(`ENTRY ID: AR-2025-01-08-V1-E${number}`, 50, 50),
    ...column(['INGESTION ID: 1', 'ENTITY: A', 'SUBJECT: B', 'SUBJECT CLASS: C'], 50, 80),
  ];
  expect(furniture(entry(1), entry(2), entry(3))).toEqual([]);
});

test('a number under its label at the foot of a page is a value', () => {
  expect(furniture([...column(HEADER, 50, 730), piece('ENTRY COUNT:', 50, 778), piece('1', 50, 796)])).toEqual([]);
});

test('in a tagged file, an artifact is furniture wherever it stands', () => {
  const tagged = column(prose('ports')).map((one, order) => ({ ...one, tag: { order, block: {}, heading: false } }));
  const artifact = piece('Client copy', 50, 300, { tag: 'artifact' });
  expect(furniture([...tagged, artifact, ...column(prose('rail'), 50, 400)])).toEqual(['Client copy']);
});

test('large text is a watermark if it is pale or lies over other text, and else a heading', () => {
  const pieces = [
    piece('Entry 1', 50, 70, { ink: LARGE }),
    ...column(prose('ports')),
    piece('OVER', 60, 130, { ink: { ...PLAIN, size: 40 } }),
    piece('PALE', 60, 500, { ink: { ...PLAIN, size: 40, lightness: 0.8 } }),
  ];
  expect(texts(watermarksOf(page(pieces), PLAIN.size))).toEqual(['OVER', 'PALE']);
});
