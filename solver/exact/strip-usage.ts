import type { Piece } from "../model/problem.ts";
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

/** The kinds of thing to branch on, which keys keep apart. */
const KINDS = 8;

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
      usage.strips.set(column.gauge, [
        ...(usage.strips.get(column.gauge) ?? []),
        { contents: column.contents, amount },
      ]);
    } else if (column.kind === "stack") {
      usage.stacks.set(column.frame, [
        ...(usage.stacks.get(column.frame) ?? []),
        { contents: column.contents, amount },
      ]);
      usage.panels[column.frame.panel] += amount;
    }
  });
  usage.panels.push(usage.panels.reduce((sum, count) => sum + count, 0));
  return usage;
}

/** The running totals, from the widest gauge down, of one piece or (-1) of strips: on each frame, and on all. */
function tallyFractions(model: StripModel, usage: Usage, piece: number, fractions: Fraction[]): void {
  const countIn = (amounts: Amount[]): number =>
    piece < 0
      ? total(amounts)
      : amounts.reduce(
          (sum, { contents, amount }) => sum + amount * (contents.counts[contents.things.indexOf(piece)] ?? 0),
          0,
        );
  const counts = [...usage.strips]
    .map(([gauge, amounts]) => ({ gauge, count: countIn(amounts) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.gauge.width - a.gauge.width);
  const counted = piece < 0 ? "strips" : new Set([piece]);
  const byFrame = new Map<Frame, number>();
  let onAll = 0;
  counts.forEach(({ gauge, count }, at) => {
    const { frame, width: leastWidth } = gauge;
    const key = KINDS * ((piece + 1) * model.gauges.length + gauge.index);
    const value = (byFrame.get(frame) ?? 0) + count;
    byFrame.set(frame, value);
    onAll += count;
    if (isFractional(value)) fractions.push({ subject: { tally: { counts: counted, frame, leastWidth } }, key, value });
    if (counts[at + 1]?.gauge.width !== leastWidth && isFractional(onAll)) {
      fractions.push({
        subject: { tally: { counts: counted, frame: undefined, leastWidth } },
        key: key + 1,
        value: onAll,
      });
    }
  });
}

/** How many of the pieces from some size up are cut. Swapping one piece for a like one does not make this whole. */
function sizeFractions({ problem }: StripModel, usage: Usage, fractions: Fraction[]): void {
  const measures = [(p: Piece) => p.length * p.width, (p: Piece) => p.width, (p: Piece) => p.length];
  measures.forEach((sizeOf, measure) => {
    const order = [...problem.pieces.keys()].sort((a, b) => sizeOf(problem.pieces[b]) - sizeOf(problem.pieces[a]));
    let [value, fractional] = [0, 0];
    order.forEach((piece, at) => {
      value += usage.made[piece];
      if (!isFractional(usage.made[piece]) || ++fractional === 1 || !isFractional(value)) return;
      const tally = { counts: new Set(order.slice(0, at + 1)), frame: undefined, leastWidth: 0 };
      fractions.push({ subject: { tally }, key: KINDS * piece + 5 + measure, value });
    });
  });
}

/** The first things to branch on: how many of each panel are used, and then how many of them in each direction. */
export function panelFractions(usage: Usage): Fraction[] {
  const byPanel = usage.panels.map((value, panels): Fraction => ({
    subject: { panels },
    key: KINDS * panels + 2,
    value,
  }));
  if (byPanel.some(({ value }) => isFractional(value))) return byPanel.filter(({ value }) => isFractional(value));
  return [...usage.stacks]
    .map(([frame, amounts]): Fraction => {
      const tally = { counts: "stacks", frame, leastWidth: 0 } as const;
      return { subject: { tally }, key: KINDS * frame.panel + 4, value: total(amounts) };
    })
    .filter(({ value }) => isFractional(value));
}

/** Then strips and pieces cut, and last which gauges the pieces lie in. */
export function packingFractions(model: StripModel, usage: Usage): Fraction[] {
  const fractions: Fraction[] = [];
  usage.made.forEach((value, made) => {
    if (isFractional(value)) fractions.push({ subject: { made }, key: KINDS * made + 3, value });
  });
  sizeFractions(model, usage, fractions);
  tallyFractions(model, usage, -1, fractions);
  if (fractions.length === 0) for (const piece of usage.made.keys()) tallyFractions(model, usage, piece, fractions);
  return fractions;
}
