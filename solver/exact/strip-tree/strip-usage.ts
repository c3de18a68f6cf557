import { sumBy } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import type { Piece } from "../../model/problem.ts";
import type { Subject } from "./column-kinds.ts";
import type { StripColumns } from "./strip-columns.ts";
import type { Frame, StripModel, StripType } from "./strip-model.ts";
import type { Contents } from "./strip-pricing.ts";

export interface Amount {
  contents: Contents;
  amount: number;
}

/** What a solved node uses. */
export interface Usage {
  strips: Map<StripType, Amount[]>;
  slicings: Map<Frame, Amount[]>;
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

export function totalAmount(amounts: Amount[]): number {
  return sumBy(amounts, ({ amount }) => amount);
}

export function usageOf({ problem, types, frames }: StripModel, { master, columns }: StripColumns): Usage {
  const { primal } = master.program;
  const strips: Usage["strips"] = new Map();
  const slicings: Usage["slicings"] = new Map();
  const taken: { panel: number; amount: number }[] = [];
  for (const [index, column] of columns.entries()) {
    const amount = primal[index];
    if (amount < 1e-7 || !("contents" in column)) continue;
    const used = { contents: column.contents, amount };
    if (column.kind === "strip") strips.set(types[column.type], [...(strips.get(types[column.type]) ?? []), used]);
    else {
      const frame = frames[column.frame];
      slicings.set(frame, [...(slicings.get(frame) ?? []), used]);
      taken.push({ panel: frame.panel, amount });
    }
  }
  const made = problem.pieces.map((piece, index) => piece.max - primal[index]);
  return { strips, slicings, made, panels: master.panelCounts(taken) };
}

/** The running totals, from the widest strip type down, of one piece or (-1) of strips: on each frame, and on all. */
function counterFractions(model: StripModel, usage: Usage, piece: number, fractions: Fraction[]): void {
  const copiesOf = ({ things, counts }: Contents): number => (piece < 0 ? 1 : (counts[things.indexOf(piece)] ?? 0));
  const countIn = (amounts: Amount[]): number => sumBy(amounts, ({ contents, amount }) => amount * copiesOf(contents));
  const counts = [...usage.strips]
    .map(([type, amounts]) => ({ type, count: countIn(amounts) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.type.width - a.type.width);
  const counted = piece < 0 ? "strips" : new Set([piece]);
  const byFrame = new Map<Frame, number>();
  let onAll = 0;
  counts.forEach(({ type, count }, at) => {
    const { frame, width: leastWidth } = type;
    const key = KINDS * ((piece + 1) * model.types.length + type.index);
    const value = (byFrame.get(frame) ?? 0) + count;
    byFrame.set(frame, value);
    onAll += count;
    if (isFractional(value))
      fractions.push({ subject: { counter: { counts: counted, frame: frame.index, leastWidth } }, key, value });
    if (counts[at + 1]?.type.width === leastWidth || !isFractional(onAll)) return;
    const counter = { counts: counted, frame: undefined, leastWidth } as const;
    fractions.push({ subject: { counter }, key: key + 1, value: onAll });
  });
}

/** How many of the pieces from some size up are cut. Swapping one piece for a like one does not make this whole. */
function sizeFractions({ problem }: StripModel, usage: Usage, fractions: Fraction[]): void {
  const measures = [areaOf, (p: Piece) => p.width, (p: Piece) => p.length];
  measures.forEach((sizeOf, measure) => {
    const order = [...problem.pieces.keys()].sort((a, b) => sizeOf(problem.pieces[b]) - sizeOf(problem.pieces[a]));
    let value = 0;
    let fractional = 0;
    order.forEach((piece, at) => {
      value += usage.made[piece];
      if (!isFractional(usage.made[piece]) || ++fractional === 1 || !isFractional(value)) return;
      const counter = { counts: new Set(order.slice(0, at + 1)), frame: undefined, leastWidth: 0 };
      fractions.push({ subject: { counter }, key: KINDS * piece + 5 + measure, value });
    });
  });
}

/** The first things to branch on: how many of each panel are used. */
export function panelFractions(usage: Usage): Fraction[] {
  return usage.panels
    .map((value, panels) => ({ subject: { panels }, key: KINDS * panels + 2, value }))
    .filter(({ value }) => isFractional(value));
}

/** Then how many of them are cut in each direction. */
export function frameFractions(usage: Usage): Fraction[] {
  return [...usage.slicings]
    .map(([frame, amounts]): Fraction => {
      const counter = { counts: "slicings", frame: frame.index, leastWidth: 0 } as const;
      return { subject: { counter }, key: KINDS * frame.panel + 4, value: totalAmount(amounts) };
    })
    .filter(({ value }) => isFractional(value));
}

/** Then strips and pieces cut. */
export function packingFractions(model: StripModel, usage: Usage): Fraction[] {
  const fractions: Fraction[] = [];
  usage.made.forEach((value, made) => {
    if (isFractional(value)) fractions.push({ subject: { made }, key: KINDS * made + 3, value });
  });
  sizeFractions(model, usage, fractions);
  counterFractions(model, usage, -1, fractions);
  return fractions;
}

/** And last, which strip types the pieces lie in. */
export function placingFractions(model: StripModel, usage: Usage): Fraction[] {
  const fractions: Fraction[] = [];
  for (const piece of usage.made.keys()) counterFractions(model, usage, piece, fractions);
  return fractions;
}
