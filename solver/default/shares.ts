import { suitsStripTree } from "../exact/strip-tree.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "../search/search.ts";

/** With up to this many kinds of piece and panel, the search over strips is likely to end in a proof. */
const PROVABLE_ROWS = 64;

export type Shares = Record<"counts" | "strips" | "leaves" | "dives" | "neighbourhoods" | "moves", number>;

/** How a thread divides its work. The first works for the proof and the others for better solutions; a lone one does both. */
export function sharesFor(problem: Problem, search: Search): Shares {
  const { pieces, panels, objective, layout } = problem;
  const byStrips = search.thread === 0 && suitsStripTree(problem);
  const isProvable = byStrips && pieces.length + panels.length <= PROVABLE_ROWS;
  const strips = isProvable ? 16 : byStrips ? 1.5 : 0;
  if (isProvable && search.threads > 1)
    return { counts: 1, strips, leaves: 0, dives: 0, neighbourhoods: 0.1, moves: 0 };
  // Richer saws move pieces by their own plan.
  const moves = layout === "two-stage";
  // The choice of lots outweighs the layouts, and only the tree weighs it.
  if (pieces.some((piece) => piece.match >= 0)) {
    return { counts: 4, strips, leaves: 0.5, dives: 2.5, neighbourhoods: 2.5, moves: moves ? 1 : 0 };
  }
  // A cost changes only by whole panels, so replanning a few of them seldom shows a gain.
  return objective === "cost"
    ? { counts: 1, strips, leaves: 1, dives: 4, neighbourhoods: panels.length > 1 ? 2 : 0.5, moves: moves ? 2.5 : 0 }
    : { counts: 1.5, strips, leaves: 1, dives: 1.5, neighbourhoods: 4, moves: moves ? 1.5 : 0 };
}
