import { sum } from "../../measure/sum.ts";
import { indicesWhere, maxBy } from "./lists.ts";
import { cachedPatternOf, type Pattern } from "./pattern.ts";
import type { Problem, Solution } from "./problem.ts";

/** What is still to decide: a problem less the layouts fixed so far, within the choices that branching has made. */
export interface Scope {
  /** By piece: how many are still wanted, and how many of those are required. */
  needs: Float64Array;
  musts: Float64Array;
  /** By panel, how many may be used; the last entry is for all panels together. */
  least: Float64Array;
  most: Float64Array;
  /** By match group: its lot, or -1 while that is open. */
  lots: Int32Array;
}

export function wholeScope({ pieces, panels }: Problem): Scope {
  const stocks = panels.map((panel) => panel.stock);
  const groups = maxBy(pieces, (piece) => piece.match + 1);
  return {
    needs: Float64Array.from(pieces, (piece) => piece.max),
    musts: Float64Array.from(pieces, (piece) => piece.min),
    least: new Float64Array(panels.length + 1),
    most: Float64Array.from([...stocks, sum(stocks)]),
    lots: new Int32Array(groups).fill(-1),
  };
}

export function copyScope({ needs, musts, least, most, lots }: Scope): Scope {
  return { needs: needs.slice(), musts: musts.slice(), least: least.slice(), most: most.slice(), lots: lots.slice() };
}

/** Takes `count` cuts of a pattern out of a scope. Returns what they add to the score. */
export function takeFrom(problem: Problem, scope: Scope, pattern: Pattern, count: number): number {
  const panel = problem.panels[pattern.panel];
  let score = -count * panel.cost;
  pattern.pieces.forEach((piece, index) => {
    const cut = count * pattern.counts[index];
    const { price, match } = problem.pieces[piece];
    scope.needs[piece] -= cut;
    scope.musts[piece] = Math.max(0, scope.musts[piece] - cut);
    if (match >= 0) scope.lots[match] = panel.lot;
    score += cut * price;
  });
  for (const row of [pattern.panel, problem.panels.length]) {
    scope.least[row] = Math.max(0, scope.least[row] - count);
    scope.most[row] -= count;
  }
  return score;
}

export function scopeAfter(problem: Problem, kept: Solution, scope = wholeScope(problem)): Scope {
  for (const layout of kept) takeFrom(problem, scope, cachedPatternOf(layout), layout.count);
  return scope;
}

export function hasAllRequired({ musts }: Scope): boolean {
  return musts.every((must) => must === 0);
}

/** False when the piece's match group has been given to another lot. */
export function mayComeFrom({ pieces }: Problem, { lots }: Scope, piece: number, lot: number): boolean {
  const { match } = pieces[piece];
  return match < 0 || lots[match] < 0 || lots[match] === lot;
}

/** By piece, the most that a panel of this lot may still give. */
export function limitsIn(problem: Problem, scope: Scope, lot: number): Float64Array {
  return scope.needs.map((need, piece) => (mayComeFrom(problem, scope, piece, lot) ? need : 0));
}

/** The panels that are in stock, in sets that share their limits on pieces: one set, until a lot is chosen. */
export function limitsByLot(problem: Problem, scope: Scope): { limits: Float64Array; panels: number[] }[] {
  const inStock = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0);
  const chosenLot = (panel: number): number =>
    scope.lots.includes(problem.panels[panel].lot) ? problem.panels[panel].lot : -1;
  return [...Map.groupBy(inStock, chosenLot)].map(([lot, panels]) => ({
    limits: limitsIn(problem, scope, lot),
    panels,
  }));
}
