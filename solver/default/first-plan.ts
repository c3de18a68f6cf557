import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import type { Panel, Placement, Problem, Solution } from "../model/problem.ts";
import { clearHeight, defectsIn } from "../pricing/flawed-panel.ts";
import { itemsOfPiece, placeItem, widestFirst, type Item } from "../pricing/items.ts";
import { layoutOf, mostRepeats, patternOf, patternValue } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";

/** Shelves filled first-fit, the widest pieces first: required ones before the others. */
function fillShelves(problem: Problem, scope: Scope, panel: Panel, items: Item[], turned: boolean): Placement[] {
  const [length, width] = turned ? [panel.width, panel.length] : [panel.length, panel.width];
  const defects = defectsIn(panel, turned);
  const taken = new Map<number, number>();
  const placements: Placement[] = [];
  for (let y = 0; y < width;) {
    let [x, top] = [0, width];
    for (const limits of [scope.musts, scope.needs]) {
      for (const item of items) {
        const piece = item.pieces[0];
        if (y + item.width > top || x + item.length > length || limits[piece] === 0 || !panel.accepts[piece]) continue;
        if (x > 0 && problem.layout === "two-stage-exact" && y + item.width !== top) continue;
        const lot = scope.lots[problem.pieces[piece].match] ?? -1;
        if (lot >= 0 && lot !== panel.lot) continue;
        while ((taken.get(piece) ?? 0) < limits[piece]) {
          const starts = [x, ...defects.map((defect) => defect.x1).filter((start) => start > x)].sort((a, b) => a - b);
          const at = starts.find(
            (start) => start + item.length <= length && clearHeight(defects, item, start, y, y + item.width) >= 0,
          );
          if (at === undefined) break;
          if (x === 0) top = y + item.width;
          placeItem(item, at, y, turned, placements);
          taken.set(piece, (taken.get(piece) ?? 0) + 1);
          x = at + item.length;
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
      area: members.reduce((sum, p) => sum + pieces[p].max * pieces[p].length * pieces[p].width, 0),
    }));
  const lots = [
    ...Map.groupBy(
      panels.filter((panel) => panel.stock > 0),
      (panel) => panel.lot,
    ),
  ];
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
    taken.set(best.lot, (taken.get(best.lot) ?? 0) + area);
  }
  return scope;
}

/** A plain solution in a moment, from the cheapest stone first. It may leave required pieces uncut. */
export function firstPlan(problem: Problem, search: Search): { solution: Solution; isComplete: boolean } {
  const { pieces, panels } = problem;
  const turned = problem.firstCut === "width";
  const scope = scopeWithLots(problem);
  const prices = pieces.map((piece) => piece.price);
  const rate = (panel: number): number => panels[panel].cost / (panels[panel].length * panels[panel].width || 1);
  let items = pieces.flatMap((piece, index) => itemsOfPiece(piece, index, turned)).sort(widestFirst);
  const solution: Solution = [];
  for (const panel of [...panels.keys()].sort((a, b) => rate(a) - rate(b))) {
    while (scope.most[panel] > 0) {
      const pattern = patternOf({ panel, placements: fillShelves(problem, scope, panels[panel], items, turned) });
      search.spend(5 + items.length / 15);
      const pays = patternValue(pattern, prices) > panels[panel].cost;
      const required = pattern.pieces.flatMap((piece, at) =>
        scope.musts[piece] > 0 ? [scope.musts[piece] / pattern.counts[at]] : [],
      );
      if (!pays && required.length === 0) break;
      const count = Math.min(scope.most[panel], mostRepeats(pattern, scope.needs), ...required.map(Math.ceil));
      takeFrom(problem, scope, pattern, count);
      solution.push(layoutOf(pattern, count));
      if (solution.length % 20 === 0) items = items.filter((item) => scope.needs[item.pieces[0]] > 0);
    }
  }
  return { solution, isComplete: scope.musts.every((must) => must === 0) };
}
