import type { Panel, Problem } from "../../model/problem.ts";
import { fitsStrip, usablePanels, waysRound } from "../common/items.ts";

/** For each member, those that dominate it. Of two that could replace each other, the earlier dominates. */
function dominators(
  count: number,
  members: number[],
  replaces: (better: number, worse: number) => boolean,
): number[][] {
  const found = Array.from({ length: count }, (): number[] => []);
  for (const worse of members) {
    found[worse] = members.filter(
      (better) => better !== worse && replaces(better, worse) && (better < worse || !replaces(worse, better)),
    );
  }
  return found;
}

/** Theorem 2: a panel is used only when those that are as large and as cheap have run out. */
export function dominatingPanels(problem: Problem): number[][] {
  const replaces = (better: Panel, worse: Panel): boolean =>
    better.cost <= worse.cost &&
    better.length >= worse.length &&
    better.width >= worse.width &&
    worse.accepts.every((accepted, piece) => accepted <= better.accepts[piece]);
  const { panels } = problem;
  return dominators(panels.length, usablePanels(problem), (better, worse) => replaces(panels[better], panels[worse]));
}

/** Theorem 1: a piece is cut only when those that are as small and as dear are complete. Not so a promised piece. */
export function dominatingPieces(problem: Problem): number[][] {
  const { pieces, panels } = problem;
  const ways = pieces.map((_, piece) => waysRound(problem, piece));
  const replaces = (better: number, worse: number): boolean =>
    pieces[worse].min === 0 &&
    pieces[better].price >= pieces[worse].price &&
    ways[worse].every((room) =>
      ways[better].some((item) => item.length <= room.length && fitsStrip(problem, room.width, item)),
    ) &&
    panels.every(({ accepts }) => accepts[worse] <= accepts[better]);
  const ordered = [...pieces.keys()].filter((piece) => pieces[piece].max > 0);
  return dominators(pieces.length, ordered, replaces);
}
