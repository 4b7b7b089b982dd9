/** The key that has the most weight among the items. */
export function commonest<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  weightOf: (item: Item) => number = () => 1,
): Key | undefined {
  const weights = new Map<Key, number>();
  let best: Key | undefined;
  let most = -Infinity;
  for (const item of items) {
    const key = keyOf(item);
    const weight = (weights.get(key) ?? 0) + weightOf(item);
    weights.set(key, weight);
    if (weight <= most) continue;
    best = key;
    most = weight;
  }
  return best;
}

export const quantile = (values: readonly number[], share: number): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

// Spreading a long array into Math.min overflows the stack.
export const least = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
  items.reduce((value, item) => Math.min(value, valueOf(item)), Infinity);

export const greatest = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
  items.reduce((value, item) => Math.max(value, valueOf(item)), -Infinity);
