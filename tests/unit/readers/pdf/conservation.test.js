// Every letter that can be seen on a page ends in the text, or in what was set aside.
import { expect, test } from 'vitest';
import { readPages } from '../../../../src/readers/pdf/index.ts';
import { UnreadableFile } from '../../../../src/readers/reader.ts';
import { seeded } from '../../../generator/random.js';
import { expectConserved } from '../../../support/conservation.js';
import { readSource, sourcePaths } from '../../../support/corpus.js';
import { noDeadline } from '../support/read.js';

/** Moves a few pieces, which makes layouts that no producer would. */
const disturbed = (pages, random) =>
  pages.map((page) => ({
    ...page,
    pieces: page.pieces.map((piece) => {
      const [across, down] = random.chance(0.1) ? [random.int(-200, 200), random.int(-200, 200)] : [0, 0];
      const { left, right, top, bottom, baseline } = piece;
      return {
        ...piece,
        left: left + across,
        right: right + across,
        top: top + down,
        bottom: bottom + down,
        baseline: baseline + down,
      };
    }),
  }));

test('in every PDF of the corpus, as it is and with its text moved about', async () => {
  let read = 0;
  // Where entries are the rows of a table, the labels in its head are read once for each.
  for (const path of sourcePaths().filter((name) => name.endsWith('.pdf') && !name.includes('entries-as-rows'))) {
    const { pages } = await readPages(readSource(path), noDeadline).catch((error) => {
      if (error instanceof UnreadableFile) return {};
      throw error;
    });
    if (!pages) continue;
    await expectConserved(disturbed(pages, seeded(++read)));
    await expectConserved(pages);
  }
  expect(read).toBeGreaterThan(20);
});
