import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../../src/ui/ledger/chain-layout.ts';

const chainOf = (parents) =>
  parents.map((parent, at) => ({ id: `R${at}`, precedingId: parent === null ? null : `R${parent}` })).reverse();

test('a sound chain keeps to one lane', () => {
  expect(layOut(chainOf([null, 0, 1, 2])).map(({ lane }) => lane)).toEqual([0, 0, 0, 0]);
});

test('no line runs through a record that is not on it', () => {
  const property = fc.property(fc.array(fc.option(fc.nat(24)), { maxLength: 25, size: 'max' }), (parents) => {
    const placed = layOut(chainOf(parents));
    for (const { parent, lane, column } of placed.filter(({ parent }) => parent))
      expect(placed.slice(parent.column + 1, column).filter((other) => other.lane === lane)).toEqual([]);
  });
  fc.assert(property, { seed: 4 });
});
