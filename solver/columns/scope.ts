import type { Problem } from "../model/problem.ts";
import type { Pattern } from "../pricing/pattern.ts";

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
  const groups = pieces.reduce((count, piece) => Math.max(count, piece.match + 1), 0);
  return {
    needs: Float64Array.from(pieces, (piece) => piece.max),
    musts: Float64Array.from(pieces, (piece) => piece.min),
    least: new Float64Array(panels.length + 1),
    most: Float64Array.from([...stocks, stocks.reduce((sum, stock) => sum + stock, 0)]),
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

/** The panels that are in stock, in sets that share their limits on pieces: one set, until a lot is chosen. */
export function limitsByLot(problem: Problem, scope: Scope): { limits: Float64Array; panels: number[] }[] {
  const sets = new Map<number, { limits: Float64Array; panels: number[] }>();
  const limitsFor = (lot: number): Float64Array =>
    scope.needs.map((need, piece) => {
      const chosen = scope.lots[problem.pieces[piece].match] ?? -1;
      return chosen < 0 || chosen === lot ? need : 0;
    });
  problem.panels.forEach(({ lot }, panel) => {
    if (scope.most[panel] <= 0) return;
    const key = scope.lots.includes(lot) ? lot : -1;
    if (!sets.has(key)) sets.set(key, { limits: limitsFor(key), panels: [] });
    sets.get(key)!.panels.push(panel);
  });
  return [...sets.values()];
}
