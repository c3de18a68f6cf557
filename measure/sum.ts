export function sumBy<Item>(items: Iterable<Item>, amountOf: (item: Item, index: number) => number): number {
  let sum = 0;
  let index = 0;
  for (const item of items) sum += amountOf(item, index++);
  return sum;
}

export function sum(amounts: Iterable<number>): number {
  return sumBy(amounts, (amount) => amount);
}
