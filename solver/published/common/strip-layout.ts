import { sumBy } from "../../../measure/sum.ts";
import { maxBy } from "../../model/lists.ts";
import type { Placement, Problem, Solution } from "../../model/problem.ts";
import type { Item } from "./items.ts";

/** Items end to end along the panel. The papers say level or shelf. */
export type Strip = Item[];

export interface StripLayout {
  panel: number;
  count: number;
  strips: Strip[];
}

export function stripWidth(strip: Strip): number {
  return maxBy(strip, (item) => item.width);
}

function stripLength(strip: Strip): number {
  return sumBy(strip, (item) => item.length);
}

export function fitsPanel(problem: Problem, strips: Strip[], index: number): boolean {
  const panel = problem.panels[index];
  const isAllowed = (strip: Strip): boolean =>
    stripLength(strip) <= panel.length && strip.every((item) => panel.accepts[item.piece] === 1);
  return sumBy(strips, stripWidth) <= panel.width && strips.every(isAllowed);
}

export function revenueOf(problem: Problem, strips: Strip[]): number {
  return sumBy(strips.flat(), (item) => problem.pieces[item.piece].price);
}

/** How many times these strips can be cut from what is still `wanted`, by piece. */
export function repeatsWithin(wanted: readonly number[], strips: Strip[]): number {
  let repeats = Infinity;
  for (const [piece, items] of Map.groupBy(strips.flat(), (item) => item.piece)) {
    repeats = Math.min(repeats, Math.floor(wanted[piece] / items.length));
  }
  return repeats;
}

export function deduct(wanted: number[], { strips, count }: StripLayout): void {
  for (const item of strips.flat()) wanted[item.piece] -= count;
}

function onlyWanted(strips: Strip[], wanted: readonly number[]): Strip[] {
  const left = [...wanted];
  return strips.map((strip) => strip.filter((item) => left[item.piece]-- > 0)).filter((strip) => strip.length > 0);
}

/** Covering models may cut more than was ordered. This drops the surplus, and any panel that it leaves empty. */
export function dropSurplus(problem: Problem, layouts: StripLayout[]): StripLayout[] {
  const wanted = problem.pieces.map((piece) => piece.max);
  const kept: StripLayout[] = [];
  for (const layout of layouts) {
    for (let left = layout.count; left > 0;) {
      const strips = onlyWanted(layout.strips, wanted);
      if (strips.length === 0) break;
      const alike = { panel: layout.panel, count: Math.min(left, repeatsWithin(wanted, strips)), strips };
      kept.push(alike);
      deduct(wanted, alike);
      left -= alike.count;
    }
  }
  return kept;
}

function place(strips: Strip[]): Placement[] {
  const placements: Placement[] = [];
  let y = 0;
  for (const strip of strips) {
    let x = 0;
    for (const { piece, rotated, length } of strip) {
      placements.push({ piece, x, y, rotated });
      x += length;
    }
    y += stripWidth(strip);
  }
  return placements;
}

function joinNeighbours(solution: Solution): Solution {
  const joined: Solution = [];
  let previous = "";
  for (const layout of solution) {
    const key = JSON.stringify([layout.panel, layout.placements]);
    if (key === previous) joined[joined.length - 1].count += layout.count;
    else joined.push(layout);
    previous = key;
  }
  return joined;
}

/** Nothing when the layouts break a rule, as values that were only right within HiGHS's tolerances can. */
export function toSolution(problem: Problem, withSurplus: StripLayout[]): Solution | undefined {
  const layouts = dropSurplus(problem, withSurplus);
  const short = problem.pieces.map((piece) => piece.min);
  const stock = problem.panels.map((panel) => panel.stock);
  for (const layout of layouts) {
    deduct(short, layout);
    stock[layout.panel] -= layout.count;
    if (stock[layout.panel] < 0 || !fitsPanel(problem, layout.strips, layout.panel)) return undefined;
  }
  if (short.some((missing) => missing > 0)) return undefined;
  return joinNeighbours(layouts.map(({ panel, count, strips }) => ({ panel, count, placements: place(strips) })));
}
