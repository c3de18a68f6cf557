import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { bestBy, indicesWhere } from "../model/lists.ts";
import type { Layout, Problem } from "../model/problem.ts";
import { lowestScore } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom, shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";

/** The layouts with some panels dropped and empty ones added, if by areas those promise more than their own. */
export function withOtherPanels(problem: Problem, layouts: Layout[], search: Search): Layout[] | undefined {
  const { panels, pieces } = problem;
  const { random } = search;
  const densest = pieces.toSorted((a, b) => b.price / areaOf(b) - a.price / areaOf(a));
  const required = sumBy(pieces, (piece) => piece.min * areaOf(piece));

  /** If pieces covered this share of the panels. Too little stone scores below any plan, by what is missing. */
  function scoreAt(share: number, drawn: Layout[]): number {
    let area = share * sumBy(drawn, ({ panel }) => areaOf(panels[panel])) - required;
    if (area < 0) return lowestScore(problem) + area;
    const revenue = sumBy(densest, (piece) => {
      const optional = Math.min(piece.max - piece.min, area / areaOf(piece));
      area -= optional * areaOf(piece);
      return (piece.min + optional) * piece.price;
    });
    return revenue - sumBy(drawn, ({ panel }) => panels[panel].cost);
  }

  function draw(): Layout[] {
    const drawn = shuffled(layouts, random).slice(Math.floor(3 * random()));
    const isSpare = (at: number): boolean =>
      panels[at].defects.length === 0 && drawn.filter(({ panel }) => panel === at).length < panels[at].stock;
    for (let more = Math.floor((layouts.length > 0 ? 3 : REFILL.mostPanels + 2) * random()); more > 0; more--) {
      const spare = indicesWhere(panels, isSpare);
      if (spare.length > 0) drawn.push({ panel: drawFrom(spare, random), count: 1, placements: [] });
    }
    return drawn;
  }

  search.spend((REFILL.panelDraws * (pieces.length + panels.length)) / 10);
  const least = search.best() ? search.bestScore() : lowestScore(problem) - 1;
  const sets = [layouts, ...Array.from({ length: REFILL.panelDraws }, draw)].filter((set) => scoreAt(1, set) > least);
  if (sets.length === 0) return undefined;
  const share = 1 - REFILL.mostWaste * random();
  const best = bestBy(sets, (set) => Math.round(scoreAt(share, set)));
  return best === layouts ? undefined : best;
}
