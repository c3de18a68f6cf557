/** Sets of stacks are bits of one number here, and the search for an order visits subsets of them. */
export const MOST_GRAPH_STACKS = 16;

export type Pair = readonly [number, number];

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** Decides whether stacks can be opened and closed within a limit so that given pairs of them are open together. */
export class StackGraph {
  private steps = 0;
  private readonly limit: number;
  /** By stack: itself, and those that it must meet. */
  private readonly meets: Int32Array;
  /** By set of closed stacks: the last question in which it led nowhere. */
  private readonly failedIn: Int32Array;
  private question = 0;
  private readonly windows: number[] = [];

  constructor(stacks: number, limit: number) {
    this.limit = limit;
    this.meets = new Int32Array(stacks);
    this.failedIn = new Int32Array(2 ** stacks);
  }

  /** The loop steps since this was last asked. */
  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  allows(pairs: Pair[]): boolean {
    const { meets } = this;
    for (let stack = 0; stack < meets.length; stack++) meets[stack] = 1 << stack;
    for (const [a, b] of pairs) {
      meets[a] |= 1 << b;
      meets[b] |= 1 << a;
    }
    this.question++;
    this.steps += pairs.length + 20;
    return this.closeRest(0, 0, 0);
  }

  /** After `allows` has said yes: the stacks that are open as each one closes. */
  lastWindows(): number[][] {
    return this.windows.map((window) => [...this.meets.keys()].filter((stack) => window & (1 << stack)));
  }

  /** Some of the pairs that cannot go together with the `given` ones, and none to spare. Later pairs are preferred. */
  conflictIn(pairs: Pair[], given: Pair[]): Pair[] {
    let conflict = pairs;
    for (const pair of pairs) {
      const without = conflict.filter((other) => other !== pair);
      if (!this.allows([...given, ...without])) conflict = without;
    }
    return conflict;
  }

  private closeRest(depth: number, closed: number, opened: number): boolean {
    const { meets } = this;
    if (depth === meets.length) return true;
    if (this.failedIn[closed] === this.question) return false;
    this.failedIn[closed] = this.question;
    this.steps += 3 * meets.length;
    // A stack that opens no other may as well close now.
    let first = 0;
    let end = meets.length;
    for (let stack = 0; stack < meets.length; stack++) {
      if (!(closed & (1 << stack)) && (meets[stack] & ~opened) === 0) {
        first = stack;
        end = stack + 1;
      }
    }
    for (let stack = first; stack < end; stack++) {
      const window = (opened | meets[stack]) & ~closed;
      if (closed & (1 << stack) || sizeOf(window) > this.limit) continue;
      this.windows[depth] = window;
      if (this.closeRest(depth + 1, closed | (1 << stack), opened | meets[stack])) return true;
    }
    return false;
  }
}
