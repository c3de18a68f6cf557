/** A knapsack that remembers what it took. Things that can be taken without limit must all be added first. */
export class Knapsack {
  readonly best: Float64Array;
  /** By cell: the best from the unlimited things alone, and the last of them that was taken. */
  private unlimited: Float64Array;
  private readonly last: Int32Array;
  private readonly passes: { thing: number; taken: Uint8Array }[] = [];

  constructor(size: number) {
    this.best = this.unlimited = new Float64Array(size);
    this.last = new Int32Array(size).fill(-1);
  }

  /** Things are best added smallest first, since many are then passed over. Returns the cells visited. */
  add(thing: number, weight: number, value: number, copies = Infinity): number {
    const { best, last } = this;
    if (weight >= best.length || value <= this.unlimited[weight]) return 3;
    if (copies < Infinity) return this.addFew(thing, weight, value, copies);
    for (let cell = weight; cell < best.length; cell++) {
      if (best[cell - weight] + value <= best[cell]) continue;
      best[cell] = best[cell - weight] + value;
      last[cell] = thing;
    }
    return best.length;
  }

  *thingsIn(cell: number, weightOf: (thing: number) => number): Generator<number> {
    let at = cell;
    for (const { thing, taken } of this.passes.toReversed()) {
      if (!taken[at]) continue;
      yield thing;
      at -= weightOf(thing);
    }
    for (; this.last[at] >= 0; at -= weightOf(this.last[at])) yield this.last[at];
  }

  private addFew(thing: number, weight: number, value: number, copies: number): number {
    const { best } = this;
    if (this.unlimited === best) this.unlimited = best.slice();
    for (let copy = 0; copy < copies; copy++) {
      const taken = new Uint8Array(best.length);
      for (let cell = best.length - 1; cell >= weight; cell--) {
        if (best[cell - weight] + value <= best[cell]) continue;
        best[cell] = best[cell - weight] + value;
        taken[cell] = 1;
      }
      this.passes.push({ thing, taken });
    }
    return copies * best.length;
  }
}
