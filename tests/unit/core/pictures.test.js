import { expect, test } from 'vitest';
import { classesOfPage, clearForDrawing } from '../../../src/core/access/pictures.ts';
import { marksWhere } from '../../../src/core/pages/page-marks.ts';
import { checkFile } from '../../../src/pipeline/check-file.ts';
import { column, pdfFile, text, wrapped } from '../../generator/pdf-file.js';
import { readSource } from '../../support/corpus.js';
import { record } from '../../support/ferry-records.js';

const OPEN = ['EXECUTIVE'];
const [open, secret] = [record(1), record(2, { access: 'RESTRICTED' })].map((one) => wrapped(one.trim()));
const documentOf = async (bytes, authorize = OPEN) =>
  (await checkFile({ name: 'a', bytes }, { authorize, fragment: false, detail: true }))[0];
const drawable = (document, pages, authorize = OPEN) =>
  pages.filter((page) => clearForDrawing(document, page, authorize));

test('a page with any text of a denied record is not drawn, and the others have their running heads covered', async () => {
  const head = (page) => text(`Week 9, page ${page}`, 50, 30, { size: 8 });
  const pages = [open.slice(0, 15), [...open.slice(15), '', ...secret.slice(0, 2)], secret.slice(2)];
  const document = await documentOf(pdfFile([...pages.map((lines, at) => head(at + 1) + column(lines)), '']));
  expect(document.records.map(({ verdict }) => verdict)).toEqual(['accepted', 'denied']);
  expect(drawable(document, [1, 2, 3, 4])).toEqual([1]);
  expect(clearForDrawing(document, 1, OPEN)).toEqual([[50, 24, 117.2, 31.6].map(Math.fround)]);
  expect(marksWhere(document.source.marks, (role, page) => page === 3 || role.record === 1)).toEqual([]);
});

test('a stamp at an angle cannot be covered, so its page is not drawn beside a denied record', async () => {
  const stamp = `q 0.7 0.7 -0.7 0.7 300 0 cm ${text('OSPREY', 300, 600)} Q`;
  expect(drawable(await documentOf(pdfFile([column(open) + stamp, column(secret)])), [1, 2])).toEqual([]);
});

test('a record that was read under a wider authority is not drawn under a narrower one', async () => {
  expect(drawable(await documentOf(pdfFile([column(secret)]), ['RESTRICTED']), [1])).toEqual([]);
});

test('a page that could not be read is RESTRICTED, and a page of plain prose is not', async () => {
  expect(classesOfPage(await documentOf(readSource('pdf/scanned.pdf')), 1)).toEqual(['RESTRICTED']);
  const partly = await documentOf(readSource('pdf/last-page-scanned.pdf'));
  expect(drawable(partly, [1, ...partly.source.unreadPages])).toEqual([1]);
  expect(drawable(await documentOf(pdfFile([column(['A brochure.'])])), [1])).toEqual([1]);
});
