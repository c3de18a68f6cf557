import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import type { Panel, Piece, Problem, Solution } from "../model/problem.ts";
import { subproblemOf, type Subproblem } from "../model/subproblem.ts";
import { patternOf } from "../pricing/pattern.ts";

export function scopeAfter(problem: Problem, kept: Solution): Scope {
  const scope = wholeScope(problem);
  for (const layout of kept) takeFrom(problem, scope, patternOf(layout), layout.count);
  return scope;
}

/** What a scope leaves of these pieces and panels, as a problem. Groups whose lot is chosen keep to it. */
export function remainderOf(
  problem: Problem,
  scope: Scope,
  pieces: Iterable<number>,
  panels: Iterable<number>,
): Subproblem {
  const lotOf = (piece: number): number => scope.lots[problem.pieces[piece].match] ?? -1;
  const somePieces = new Map<number, Piece>();
  for (const at of pieces) {
    const piece = problem.pieces[at];
    somePieces.set(at, {
      ...piece,
      min: scope.musts[at],
      max: scope.needs[at],
      match: lotOf(at) < 0 ? piece.match : -1,
    });
  }
  const tied = [...somePieces.keys()].filter((piece) => lotOf(piece) >= 0);
  const somePanels = new Map<number, Panel>();
  for (const at of panels) {
    const panel = problem.panels[at];
    const accepts = tied.length > 0 ? panel.accepts.slice() : panel.accepts;
    for (const piece of tied) if (lotOf(piece) !== panel.lot) accepts[piece] = 0;
    somePanels.set(at, { ...panel, accepts, stock: scope.most[at] });
  }
  return subproblemOf(problem, somePieces, somePanels);
}

export function piecesIn(solution: Solution): Set<number> {
  return new Set(solution.flatMap(({ placements }) => placements.map(({ piece }) => piece)));
}
