/** The largest amount, and no less than `least`. */
export function maxBy<Item>(items: Iterable<Item>, amountOf: (item: Item, at: number) => number, least = 0): number {
  let most = least;
  let at = 0;
  for (const item of items) most = Math.max(most, amountOf(item, at++));
  return most;
}

/** The smallest amount, and no more than `most`. */
export function minBy<Item>(
  items: Iterable<Item>,
  amountOf: (item: Item, at: number) => number,
  most = Infinity,
): number {
  return -maxBy(items, (item, at) => -amountOf(item, at), -most);
}

/** The first of the items with the highest merit. There must be one. */
export function bestBy<Item>(items: readonly Item[], meritOf: (item: Item) => number): Item {
  return items.reduce((best, other) => (meritOf(other) > meritOf(best) ? other : best));
}

/** The places in a list at which a test holds. */
export function indicesWhere(list: ArrayLike<unknown>, holds: (at: number) => unknown): number[] {
  const indices: number[] = [];
  for (let at = 0; at < list.length; at++) if (holds(at)) indices.push(at);
  return indices;
}

export function addTo<Key>(amounts: Map<Key, number>, key: Key, amount: number): void {
  amounts.set(key, (amounts.get(key) ?? 0) + amount);
}

/** The first index below `end` at which a test holds, or `end`. Once it holds, it must go on holding. */
export function firstIndex(end: number, holds: (at: number) => boolean): number {
  let low = 0;
  while (low < end) {
    const middle = (low + end) >> 1;
    if (holds(middle)) end = middle;
    else low = middle + 1;
  }
  return low;
}
