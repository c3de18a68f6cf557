import type { StripMaster, Subject } from "./strip-master.ts";
import type { Frame, Gauge, StripModel } from "./strip-model.ts";
import type { Contents } from "./strip-pricing.ts";

export interface Amount {
  contents: Contents;
  amount: number;
}

/** What a solved strip master uses. */
export interface Usage {
  strips: Map<Gauge, Amount[]>;
  stacks: Map<Frame, Amount[]>;
  /** By panel, with the total last. */
  panels: number[];
  made: number[];
}

/** A number that must be whole and is not. `key` names it across nodes. */
export interface Fraction {
  subject: Subject;
  key: number;
  value: number;
}

const isFractional = (value: number): boolean => Math.abs(value - Math.round(value)) > 1e-5;

export function total(amounts: Amount[]): number {
  return amounts.reduce((sum, { amount }) => sum + amount, 0);
}

export function usageOf({ problem }: StripModel, master: StripMaster): Usage {
  const { primal } = master.program;
  const { pieces, panels } = problem;
  const usage: Usage = {
    strips: new Map(),
    stacks: new Map(),
    panels: panels.map((_, panel) => primal[2 * pieces.length + panel]),
    made: pieces.map((piece, index) => piece.max - primal[index]),
  };
  master.columns.forEach((column, index) => {
    const amount = primal[index];
    if (amount < 1e-7) return;
    if (column.kind === "strip") {
      usage.strips.set(column.gauge, [...(usage.strips.get(column.gauge) ?? []), { contents: column.contents, amount }]);
    } else if (column.kind === "stack") {
      usage.stacks.set(column.frame, [...(usage.stacks.get(column.frame) ?? []), { contents: column.contents, amount }]);
      usage.panels[column.frame.panel] += amount;
    }
  });
  usage.panels.push(usage.panels.reduce((sum, count) => sum + count, 0));
  return usage;
}

/** The running totals, from the widest gauge down, of one piece or (-1) of strips: on each frame, and on all. */
function tallyFractions(model: StripModel, usage: Usage, piece: number, fractions: Fraction[]): void {
  const countIn = (amounts: Amount[]): number =>
    piece < 0 ? total(amounts) : amounts.reduce((sum, { contents, amount }) => sum + amount * (contents.counts[contents.things.indexOf(piece)] ?? 0), 0);
  const counts = [...usage.strips]
    .map(([gauge, amounts]) => ({ gauge, count: countIn(amounts) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.gauge.width - a.gauge.width);
  const byFrame = new Map<Frame, number>();
  let onAll = 0;
  counts.forEach(({ gauge, count }, at) => {
    const { frame, width: leastWidth } = gauge;
    const key = 4 * ((piece + 1) * model.gauges.length + gauge.index);
    const value = (byFrame.get(frame) ?? 0) + count;
    byFrame.set(frame, value);
    onAll += count;
    if (isFractional(value)) fractions.push({ subject: { tally: { piece, frame, leastWidth } }, key, value });
    if (byFrame.size > 1 && counts[at + 1]?.gauge.width !== leastWidth && isFractional(onAll)) {
      fractions.push({ subject: { tally: { piece, frame: undefined, leastWidth } }, key: key + 1, value: onAll });
    }
  });
}

/** What to branch on: panels first, then strips and pieces cut, and last which gauges the pieces lie in. */
export function fractionsOf(model: StripModel, usage: Usage): Fraction[] {
  const fractions: Fraction[] = [];
  usage.panels.forEach((value, panels) => {
    if (isFractional(value)) fractions.push({ subject: { panels }, key: 4 * panels + 2, value });
  });
  if (fractions.length > 0 && !process.env.MIX) return fractions;
  usage.made.forEach((value, made) => {
    if (isFractional(value)) fractions.push({ subject: { made }, key: 4 * made + 3, value });
  });
  tallyFractions(model, usage, -1, fractions);
  if (fractions.length === 0) for (const piece of usage.made.keys()) tallyFractions(model, usage, piece, fractions);
  return fractions;
}
