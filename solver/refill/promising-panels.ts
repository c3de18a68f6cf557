import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { bestBy, indicesWhere } from "../model/lists.ts";
import type { Layout, Problem } from "../model/problem.ts";
import { lowestScore } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom, shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";

/**
 * The layouts, maybe with some panels dropped and empty ones added: the set of panels that promises most by areas.
 * Nothing, if none of those drawn could beat the best plan.
 */
export function promisingPanels(problem: Problem, layouts: Layout[], search: Search): Layout[] | undefined {
  const { panels, pieces } = problem;
  const { random } = search;
  const upTo = (most: number): number => Math.floor((most + 1) * random());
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
    const count = layouts.length > 0 ? layouts.length - 1 + upTo(2) : 1 + upTo(REFILL.mostPanels);
    const drawn = shuffled(layouts, random).slice(0, upTo(count));
    const isSpare = (at: number): boolean =>
      panels[at].defects.length === 0 && drawn.filter(({ panel }) => panel === at).length < panels[at].stock;
    for (let panel = -1; drawn.length < count; drawn.push({ panel, count: 1, placements: [] })) {
      // Alike panels are drawn together, as the best set is often of one kind.
      if (panel >= 0 && isSpare(panel) && random() < 0.5) continue;
      const spare = indicesWhere(panels, isSpare);
      if (spare.length === 0) break;
      panel = drawFrom(spare, random);
    }
    return drawn;
  }

  search.spend((REFILL.panelDraws * (10 + pieces.length + panels.length)) / 10);
  const least = search.best() ? search.bestScore() : lowestScore(problem) - 1;
  const sets = [layouts, ...Array.from({ length: REFILL.panelDraws }, draw)].filter((set) => scoreAt(1, set) > least);
  if (sets.length === 0) return undefined;
  const share = 1 - REFILL.mostWaste * random();
  return bestBy(sets, (set) => Math.round(scoreAt(share, set)));
}
