const MOST_STATES = 1 << 20;
const MOST_UNDOMINATED = 1 << 15;

export class TooManyStates extends Error {}

/**
 * An exact bounded knapsack over the undominated (weight, value) pairs, so that its work does not grow with the
 * fineness of the sizes. Each state remembers the one that it came from.
 */
export class Frontier {
  steps = 0;
  private readonly weights = new Float64Array(MOST_STATES);
  private readonly values = new Float64Array(MOST_STATES);
  private readonly parents = new Int32Array(MOST_STATES);
  private readonly items = new Int32Array(MOST_STATES);
  private readonly copies = new Int32Array(MOST_STATES);
  /** The undominated states, by rising weight and value. */
  private list = new Int32Array(2 * MOST_UNDOMINATED);
  private spare = new Int32Array(2 * MOST_UNDOMINATED);
  private size = 1;
  private states = 1;
  private capacity = 0;

  /** Forgets every state. */
  reset(): void {
    this.states = 1;
  }

  /** Starts an empty knapsack. The states of earlier ones can still be traced. */
  begin(capacity: number): void {
    this.capacity = capacity;
    this.size = 1;
    this.list[0] = 0;
  }

  add(item: number, weight: number, value: number, limit: number): void {
    if (value <= 0) return;
    for (
      let left = Math.min(limit, Math.floor(this.capacity / weight)), batch = 1;
      left > 0;
      left -= batch, batch *= 2
    ) {
      const copies = Math.min(batch, left);
      this.merge(item, copies, copies * weight, copies * value);
    }
  }

  /** The most valuable state within a weight. */
  bestWithin(weight: number): number {
    let low = 0;
    let high = this.size - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.weights[this.list[middle]] <= weight) low = middle;
      else high = middle - 1;
    }
    this.steps += 4;
    return this.list[low];
  }

  valueOf(state: number): number {
    return this.values[state];
  }

  trace(state: number, visit: (item: number, copies: number) => void): void {
    for (let at = state; at > 0; at = this.parents[at]) visit(this.items[at], this.copies[at]);
  }

  private merge(item: number, copies: number, weight: number, value: number): void {
    const { weights, values, list, spare, size, capacity } = this;
    if (size > MOST_UNDOMINATED || this.states + size > MOST_STATES) throw new TooManyStates();
    let kept = 0;
    let best = -1;
    let without = 0;
    let withItem = 0;
    for (; withItem < size; withItem++) {
      const base = list[withItem];
      const total = weights[base] + weight;
      if (total > capacity) break;
      const worth = values[base] + value;
      for (; without < size; without++) {
        const state = list[without];
        if (weights[state] > total || (weights[state] === total && values[state] < worth)) break;
        if (values[state] > best) best = values[(spare[kept++] = state)];
      }
      if (worth <= best) continue;
      const state = (spare[kept++] = this.states++);
      weights[state] = total;
      best = values[state] = worth;
      this.parents[state] = base;
      this.items[state] = item;
      this.copies[state] = copies;
    }
    for (; without < size; without++) if (values[list[without]] > best) spare[kept++] = list[without];
    this.steps += size + withItem;
    this.list = spare;
    this.spare = list;
    this.size = kept;
  }
}
