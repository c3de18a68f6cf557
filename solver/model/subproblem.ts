import type { Panel, Piece, Problem, Solution } from "./problem.ts";

/** Some of a problem's pieces and panels as a problem of their own, and the way between the two. */
export interface Subproblem {
  problem: Problem;
  toWhole(solution: Solution): Solution;
  /** The layouts that lie on the subproblem's panels, which must hold only its pieces. */
  fromWhole(solution: Solution): Solution;
}

function renumbered(
  solution: Solution,
  panelAt: (panel: number) => number,
  pieceAt: (piece: number) => number,
): Solution {
  return solution.map(({ panel, count, placements }) => ({
    panel: panelAt(panel),
    count,
    placements: placements.map((placement) => ({ ...placement, piece: pieceAt(placement.piece) })),
  }));
}

/** Both maps go from an index in the whole problem to that piece or panel as the subproblem has it. */
export function subproblemOf(whole: Problem, pieces: Map<number, Piece>, panels: Map<number, Panel>): Subproblem {
  const [wholePieces, wholePanels] = [[...pieces.keys()], [...panels.keys()]];
  const [pieceAt, panelAt] = [wholePieces, wholePanels].map((all) => new Map(all.map((index, at) => [index, at])));
  const groups = [...new Set(pieces.values().map((piece) => piece.match))].filter((group) => group >= 0);
  return {
    problem: {
      ...whole,
      pieces: [...pieces.values()].map((piece) => ({ ...piece, match: groups.indexOf(piece.match) })),
      panels: [...panels.values()].map((panel) => ({
        ...panel,
        accepts: new Uint8Array(wholePieces.length).map((_, at) => panel.accepts[wholePieces[at]]),
      })),
    },
    toWhole: (solution) =>
      renumbered(
        solution,
        (panel) => wholePanels[panel],
        (piece) => wholePieces[piece],
      ),
    fromWhole: (solution) =>
      renumbered(
        solution.filter(({ panel }) => panelAt.has(panel)),
        (panel) => panelAt.get(panel)!,
        (piece) => pieceAt.get(piece)!,
      ),
  };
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
