/** A small seeded generator (mulberry32), so that a failing seed can be run again. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  return {
    int,
    pick,
    chance: (probability) => next() < probability,
    between: (least, most) => Math.round((least + next() * (most - least)) * 100) / 100,
    some: (items, least, most) => [...new Set(Array.from({ length: int(least, most) }, () => pick(items)))],
  };
}

export const shuffled = (items, random) =>
  items
    .map((item) => [random.int(0, 2 ** 30), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
