import type { Fraction } from "./strip-usage.ts";

/** Older drops fade, since what a branch costs changes with the depth. */
const MOST_REMEMBERED = 20;

/** How far a child's bound fell below its parent's, for a move of one unit. */
export interface Drop {
  key: number;
  side: number;
  amount: number;
}

interface Record {
  drops: [number, number];
  trials: [number, number];
}

function scaleOf({ value }: Fraction, side: number): number {
  return Math.sqrt(side === 0 ? value - Math.floor(value) : Math.ceil(value) - value);
}

export function dropOf(fraction: Fraction, side: number, fall: number): Drop {
  return { key: fraction.key, side, amount: fall / scaleOf(fraction, side) };
}

/** What branching on each thing, down (side 0) and up, has taken off the bound so far. */
export class Pseudocosts {
  private readonly records = new Map<number, Record>();
  private readonly overall: Record = { drops: [0, 0], trials: [0, 0] };

  learn({ key, side, amount }: Drop): void {
    if (!this.records.has(key)) this.records.set(key, { drops: [0, 0], trials: [0, 0] });
    for (const record of [this.records.get(key)!, this.overall]) {
      record.trials[side]++;
      record.drops[side] += (amount - record.drops[side]) / Math.min(MOST_REMEMBERED, record.trials[side]);
    }
  }

  isTried({ key }: Fraction): boolean {
    return this.records.get(key)?.trials.every((count) => count > 0) ?? false;
  }

  expectedFall(fraction: Fraction, side: number): number {
    const own = this.records.get(fraction.key);
    return (own?.trials[side] ? own : this.overall).drops[side] * scaleOf(fraction, side);
  }
}
