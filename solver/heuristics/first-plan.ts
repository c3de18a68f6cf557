import { sumBy } from "../../measure/sum.ts";
import { boundByArea, type AreaBound } from "../bounds/by-area.ts";
import { orInfeasible } from "../colgen/lagrangian.ts";
import { alongStrips } from "../model/geometry.ts";
import { itemsOfPiece, placeItem, widestFirst, type Item } from "../model/items.ts";
import { addTo, firstIndex } from "../model/lists.ts";
import { layoutOf, mostRepeats, patternOf, worthAt } from "../model/pattern.ts";
import type { Panel, Placement, Problem, Solution } from "../model/problem.ts";
import { hasAllRequired, mayComeFrom, takeFrom, wholeScope, type Scope } from "../model/scope.ts";
import { cheapestFirst } from "../model/traits.ts";
import { FIRST_PLAN } from "../parameters.ts";
import { clearHeight } from "../pricing/strips/flawed-panel.ts";
import type { Search } from "../runtime/search.ts";

/** Items to draw on, and how many of each piece may be drawn. */
interface Source {
  items: Item[];
  limits: Float64Array;
}

/** Shelves filled first-fit, the widest pieces first, from one source after another. */
function fillShelves(problem: Problem, scope: Scope, panel: Panel, sources: Source[], turned: boolean): Placement[] {
  const { length, width, defects } = alongStrips(panel, turned);
  const pastDefects = defects.map((defect) => defect.x1).sort((a, b) => a - b);
  const taken = new Map<number, number>();
  const placements: Placement[] = [];
  const isOpenTo = (piece: number): boolean =>
    panel.accepts[piece] === 1 && mayComeFrom(problem, scope, piece, panel.lot);
  for (let y = 0; y < width;) {
    let x = 0;
    let top = width;
    for (const { items, limits } of sources) {
      const widest = firstIndex(items.length, (at) => items[at].width <= top - y);
      for (let index = widest, misses = 0; index < items.length && misses < FIRST_PLAN.mostMisses; index++) {
        const item = items[index];
        const piece = item.pieces[0];
        if (x > 0 && problem.layout === "two-stage-exact" && y + item.width !== top) break;
        if (x > 0 && x + item.length > length) misses++;
        if (limits[piece] === 0 || x + item.length > length || !isOpenTo(piece)) continue;
        const fitsAt = (start: number): boolean =>
          start >= x && start + item.length <= length && clearHeight(defects, item, start, y, y + item.width) >= 0;
        while ((taken.get(piece) ?? 0) < limits[piece]) {
          const at = fitsAt(x) ? x : pastDefects.find(fitsAt);
          if (at === undefined) break;
          if (x === 0) top = y + item.width;
          placeItem(item, at, y, turned, placements);
          addTo(taken, piece, 1);
          x = at + item.length;
          misses = 0;
        }
      }
    }
    y = x > 0 ? top : defects.reduce((next, defect) => (defect.y1 > y ? Math.min(next, defect.y1) : next), width);
  }
  return placements;
}

/** The whole problem, with each match group, the largest first, in the lot with the most stone to spare for it. */
export function scopeWithLots(problem: Problem): Scope {
  const { pieces, panels } = problem;
  const scope = wholeScope(problem);
  const taken = new Map<number, number>();
  const groups = [...Map.groupBy(pieces.keys(), (piece) => pieces[piece].match)]
    .filter(([group]) => group >= 0)
    .map(([group, members]) => ({
      group,
      members,
      area: sumBy(members, (p) => pieces[p].max * pieces[p].length * pieces[p].width),
    }));
  const inStock = panels.filter((panel) => panel.stock > 0);
  const lots = [...Map.groupBy(inStock, (panel) => panel.lot)];
  for (const { group, members, area } of groups.sort((a, b) => b.area - a.area)) {
    const [best] = lots
      .map(([lot, ofLot]) => ({
        lot,
        served: members.filter((piece) => ofLot.some((panel) => panel.accepts[piece])).length,
        spare: ofLot.reduce((sum, panel) => sum + panel.stock * panel.length * panel.width, -(taken.get(lot) ?? 0)),
      }))
      .sort((a, b) => b.served - a.served || b.spare - a.spare);
    if (!best) break;
    scope.lots[group] = best.lot;
    addTo(taken, best.lot, area);
  }
  return scope;
}

/** A plain solution in a moment, from the cheapest stone first. It may leave required pieces uncut. */
export function firstPlan(problem: Problem, search: Search): { solution: Solution; isComplete: boolean } {
  const { pieces, panels } = problem;
  const turned = problem.firstCut === "width";
  const scope = scopeWithLots(problem);
  const prices = pieces.map((piece) => piece.price);

  const items = pieces.flatMap((piece, index) => itemsOfPiece(piece, index, turned)).sort(widestFirst);
  const sources = [scope.musts, scope.needs].map((limits) => ({ items, limits }));
  const solution: Solution = [];
  let fills = 0;
  for (const panel of cheapestFirst(problem)) {
    while (scope.most[panel] > 0) {
      if (fills++ % 50 === 0) {
        for (const source of sources) source.items = source.items.filter((item) => source.limits[item.pieces[0]] > 0);
      }
      const pattern = patternOf({ panel, placements: fillShelves(problem, scope, panels[panel], sources, turned) });
      search.spend(10 + 4 * pattern.pieces.length);
      const pays = worthAt(pattern, prices) > panels[panel].cost;
      const required = pattern.pieces.flatMap((piece, at) =>
        scope.musts[piece] > 0 ? [scope.musts[piece] / pattern.counts[at]] : [],
      );
      if (!pays && required.length === 0) break;
      const count = Math.min(scope.most[panel], mostRepeats(pattern, scope.needs), ...required.map(Math.ceil));
      takeFrom(problem, scope, pattern, count);
      solution.push(layoutOf(pattern, count));
    }
  }
  return { solution, isComplete: hasAllRequired(scope) };
}

/** Offers the first plan, and proves the bound from areas. */
export function startSearch(problem: Problem, search: Search): AreaBound {
  const { solution, isComplete } = firstPlan(problem, search);
  const byArea = boundByArea(problem);
  // The bound goes first, since a plan that takes long to write may end the search.
  search.proveBound(orInfeasible(problem, byArea.bound), true);
  if (isComplete) search.offer(solution);
  return byArea;
}
