/** What the stone beyond a position is worth. Steps are added from the far end, each nearer and worth more. */
export class Staircase {
  readonly positions: number[];
  readonly worths = [0];

  constructor(end: number) {
    this.positions = [end];
  }

  add(position: number, worth: number): void {
    this.positions.push(position);
    this.worths.push(worth);
  }

  /** Adds a step anywhere, unless one as far is worth as much, and drops those that it outdoes. Returns the work. */
  insert(position: number, worth: number): number {
    const { positions, worths } = this;
    const before = this.stepAt(position);
    if (worths[before] >= worth) return 15;
    const from = positions[before] === position ? before : before + 1;
    let to = from;
    while (to < worths.length && worths[to] <= worth) to++;
    if (to === from + 1) {
      positions[from] = position;
      worths[from] = worth;
      return 20;
    }
    positions.splice(from, to - from, position);
    worths.splice(from, to - from, worth);
    return 80;
  }

  highest(): number {
    return this.worths[this.worths.length - 1];
  }

  from(position: number): number {
    return this.worths[this.stepAt(position)];
  }

  private stepAt(position: number): number {
    const { positions } = this;
    let low = 0;
    for (let high = positions.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (positions[middle] >= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
