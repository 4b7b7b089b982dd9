import { expect } from 'vitest';
import { layOut } from '../../src/readers/pdf/lay-out.ts';

/** The letters of some texts, in a form that does not depend on their order. */
export const lettersOf = (items) =>
  items
    .flatMap(({ text }) => text.normalize('NFD').match(/\p{L}/gu) ?? [])
    .sort()
    .join('');

/** Every letter on the pages ends in the text or in what was set aside, and each one in the text has its place. */
export async function expectConserved(pages) {
  const seen = lettersOf(pages.flatMap(({ pieces, slanted }) => [...pieces, { text: slanted }]));
  const { source } = await layOut(pages, () => {});
  expect(lettersOf([source, ...source.setAside])).toBe(seen);
  const placed = source.printed.map(({ start, end }) => ({ text: source.text.slice(start, end) }));
  expect(lettersOf(placed)).toBe(lettersOf([source]));
}
