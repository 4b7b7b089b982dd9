import { expect, test } from 'vitest';
import { onBaselines, toRuns, withoutOverprint } from '../../../../src/readers/pdf/text/runs.ts';
import { PLAIN, SMALL, glyphs, texts } from '../support/layout.js';

const spell = (runs) => runs.map((run) => texts(run.glyphs).join(''));

test('a run ends at a new baseline, and where drawing goes back', () => {
  const drawn = [...glyphs('one', 200, 100), ...glyphs('two', 50, 100), ...glyphs('three', 70, 112)];
  expect(spell(toRuns(drawn))).toEqual(['one', 'two', 'three']);
});

test('a superscript stays in its run', () => {
  const drawn = [...glyphs('km', 50, 100), ...glyphs('2', 62, 96, { ink: SMALL }), ...glyphs(' of', 66.2, 100)];
  expect(spell(toRuns(drawn))).toEqual(['km2 of']);
});

test('tagged cells that touch are separate runs', () => {
  const cell = (text, x) => glyphs(text, x, 100, { tag: { order: x, block: {}, heading: false } });
  expect(spell(toRuns([...cell('ab', 50), ...cell('cd', 62)]))).toEqual(['ab', 'cd']);
});

test('runs are sorted onto baselines, and much larger text gets its own', () => {
  const stamp = glyphs('COPY', 100, 100, { ink: { ...PLAIN, size: 40 } });
  const drawn = [...glyphs('low', 50, 130), ...glyphs('right', 300, 100.5), ...stamp, ...glyphs('left', 50, 100)];
  expect(onBaselines(toRuns(drawn)).map(spell)).toEqual([['left', 'right'], ['COPY'], ['low']]);
});

test('text that is printed twice is read once, and counts as bold', () => {
  const [line] = onBaselines(toRuns([...glyphs('ISSUED:', 50, 100), ...glyphs('ISSUED:', 50.3, 100)]));
  expect(spell(withoutOverprint(line))).toEqual(['ISSUED:']);
  expect(line[0].overprinted).toBe(true);
});

test('each glyph printed twice in turn is read once, but a double letter is kept', () => {
  const drawn = glyphs('ISSUED', 50, 100).flatMap((glyph) => [glyph, { ...glyph, x: glyph.x + 0.3 }]);
  expect(spell(toRuns(drawn))).toEqual(['ISSUED']);
});
