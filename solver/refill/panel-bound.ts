import { alongStrips, areaOf } from "../model/geometry.ts";
import { itemsOfPiece } from "../model/items.ts";
import { maxBy } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { stockCount, stripDirections } from "../model/traits.ts";
import type { Search } from "../runtime/search.ts";
import { pricesByArea, tunePrices } from "./shadow-prices.ts";
import { ThreeStageTables } from "./three-stage-tables.ts";

/** The tables pass over gains that are lost in rounding. */
const MARGIN = 1 + 1e-7;

/** Bounds a three-stage job of a single panel by shadow prices. Defects and required pieces are ignored. */
export function boundOnePanel(problem: Problem, search: Search, ticks: number): void {
  if (problem.layout !== "three-stage" || stockCount(problem) !== 1) return;
  const { pieces } = problem;
  const panel = problem.panels.find(({ stock }) => stock > 0)!;
  const limits = Float64Array.from(pieces, ({ max }, piece) => max * panel.accepts[piece]);
  const none = new Float64Array(pieces.length);
  const wanted = { pieces, limits, musts: none, urgency: none };
  const toBeat = Math.max(0, search.bestScore() + panel.cost);
  const revenue = maxBy(stripDirections(problem), (turned) => {
    const { length, width } = alongStrips(panel, turned);
    const items = pieces
      .flatMap((piece, at) => itemsOfPiece(piece, at, turned))
      .filter((item) => item.length <= length && item.width <= width);
    const tables = new ThreeStageTables(items, limits, [{ length, width, accepts: panel.accepts }], width, search);
    if (!tables.isRelaxed) return Infinity;
    return tunePrices(wanted, tables, pricesByArea(wanted, areaOf(panel)), { ticks, toBeat }, search);
  });
  search.proveBound(Math.max(0, MARGIN * revenue - panel.cost));
}
