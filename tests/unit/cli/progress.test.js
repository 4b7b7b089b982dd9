import { expect, test } from 'vitest';
import { progressOn } from '../../../src/cli/progress.ts';

function written(isTTY, times) {
  const [pieces, clock] = [[], { time: 0 }];
  const progress = progressOn(
    { isTTY, write: (piece) => pieces.push(piece.replace('\r\x1b[K', '')) },
    () => clock.time,
  );
  for (const [index, time] of times.entries()) {
    clock.time = time;
    progress.show(index + 1, times.length);
  }
  progress.end();
  return pieces;
}

test('a long batch is counted on a terminal, and the count is wiped at the end', () => {
  expect(written(true, [500, 1200, 1210, 1400])).toEqual(['Checked 2 of 4 files', 'Checked 4 of 4 files', '']);
});

test('a short batch, or one whose stderr is a pipe, writes nothing', () => {
  expect([written(true, [10, 20]), written(false, [2000, 3000])]).toEqual([[], []]);
});
