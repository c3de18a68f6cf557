export function sumBy<Item>(items: Iterable<Item>, amountOf: (item: Item, index: number) => number): number {
  let sum = 0;
  let index = 0;
  for (const item of items) sum += amountOf(item, index++);
  return sum;
}

export function sum(amounts: Iterable<number>): number {
  return sumBy(amounts, (amount) => amount);
}

/** For amounts that may pass 2^53, such as exact areas. */
export function sumBigInts(amounts: Iterable<bigint>): bigint {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}
