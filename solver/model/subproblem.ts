import type { Panel, Piece, Problem, Solution } from "./problem.ts";
import { mayComeFrom, type Scope } from "./scope.ts";

/** Some of a problem's pieces and panels as a problem of their own, and the way between the two. */
export interface Subproblem {
  problem: Problem;
  toWhole(solution: Solution): Solution;
  /** The layouts that lie on the subproblem's panels, which must hold only its pieces. */
  fromWhole(solution: Solution): Solution;
}

type Numbers = Map<number, number>;

function renumbered(solution: Solution, panels: Numbers, pieces: Numbers): Solution {
  return solution
    .filter(({ panel }) => panels.has(panel))
    .map(({ panel, placements, ...rest }) => ({
      ...rest,
      panel: panels.get(panel)!,
      placements: placements.map((placement) => ({ ...placement, piece: pieces.get(placement.piece)! })),
    }));
}

/** Both maps go from an index in the whole problem to that piece or panel as the subproblem has it. */
export function subproblemOf(whole: Problem, pieces: Map<number, Piece>, panels: Map<number, Panel>): Subproblem {
  const indices = [...pieces.keys()];
  const wholePieces = new Map(indices.entries());
  const wholePanels = new Map([...panels.keys()].entries());
  const inverse = (numbers: Numbers): Numbers => new Map(numbers.entries().map(([own, index]) => [index, own]));
  const groups = [...new Set(pieces.values().map((piece) => piece.match))].filter((group) => group >= 0);
  return {
    problem: {
      ...whole,
      pieces: [...pieces.values()].map((piece) => ({ ...piece, match: groups.indexOf(piece.match) })),
      panels: [...panels.values()].map((panel) => ({
        ...panel,
        accepts: new Uint8Array(indices.length).map((_, at) => panel.accepts[indices[at]]),
      })),
    },
    toWhole: (solution) => renumbered(solution, wholePanels, wholePieces),
    fromWhole: (solution) => renumbered(solution, inverse(wholePanels), inverse(wholePieces)),
  };
}

/** What a scope leaves of these pieces and panels, as a problem. Groups whose lot is chosen keep to it. */
export function remainderOf(
  problem: Problem,
  scope: Scope,
  pieces: Iterable<number>,
  panels: Iterable<number>,
): Subproblem {
  const hasLot = (piece: number): boolean => scope.lots[problem.pieces[piece].match] >= 0;
  const somePieces = new Map<number, Piece>();
  for (const at of pieces) {
    const piece = problem.pieces[at];
    somePieces.set(at, { ...piece, min: scope.musts[at], max: scope.needs[at], match: hasLot(at) ? -1 : piece.match });
  }
  const tied = [...somePieces.keys()].filter(hasLot);
  const somePanels = new Map<number, Panel>();
  for (const at of panels) {
    const panel = problem.panels[at];
    const accepts = tied.length > 0 ? panel.accepts.slice() : panel.accepts;
    for (const piece of tied) if (!mayComeFrom(problem, scope, piece, panel.lot)) accepts[piece] = 0;
    somePanels.set(at, { ...panel, accepts, stock: scope.most[at] });
  }
  return subproblemOf(problem, somePieces, somePanels);
}

/** Splits a problem into parts that share no piece, panel or match group: as a rule, one for each material. */
export function independentParts(problem: Problem): Subproblem[] {
  const { pieces, panels } = problem;
  const parents = [...pieces.keys()];
  const rootOf = (piece: number): number => {
    while (parents[piece] !== piece) piece = parents[piece] = parents[parents[piece]];
    return piece;
  };
  const firstOnPanel = panels.map((panel) => (panel.stock > 0 ? panel.accepts.indexOf(1) : -1));
  const inUse = new Set<number>();
  panels.forEach(({ accepts }, panel) => {
    for (let piece = firstOnPanel[panel]; piece >= 0; piece = accepts.indexOf(1, piece + 1)) {
      parents[rootOf(piece)] = rootOf(firstOnPanel[panel]);
      inUse.add(piece);
    }
  });
  const used = [...inUse].sort((a, b) => a - b);
  for (const [group, members] of Map.groupBy(used, (piece) => pieces[piece].match)) {
    if (group >= 0) for (const piece of members) parents[rootOf(piece)] = rootOf(members[0]);
  }
  const panelsByRoot = Map.groupBy(panels.keys(), (panel) =>
    firstOnPanel[panel] < 0 ? -1 : rootOf(firstOnPanel[panel]),
  );
  return [...Map.groupBy(used, rootOf)].map(([root, members]) =>
    subproblemOf(
      problem,
      new Map(members.map((piece) => [piece, pieces[piece]])),
      new Map(panelsByRoot.get(root)!.map((panel) => [panel, panels[panel]])),
    ),
  );
}
