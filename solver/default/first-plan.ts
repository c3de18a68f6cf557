import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import type { Panel, Placement, Problem, Solution } from "../model/problem.ts";
import { clearHeight, defectsIn } from "../pricing/flawed-panel.ts";
import { itemsOfPiece, placeItem, widestFirst, type Item } from "../pricing/items.ts";
import { layoutOf, mostRepeats, patternOf, patternValue } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";

/** A shelf gives up after this many pieces in a row that are too long for it. */
const MOST_MISSES = 150;

/** The first of the items, which are widest first, that is no wider than `width`. */
function firstWithin(items: Item[], width: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].width <= width) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Items to draw on, and how many of each piece may be drawn. */
interface Source {
  items: Item[];
  limits: Float64Array;
}

/** Shelves filled first-fit, the widest pieces first, from one source after another. */
function fillShelves(problem: Problem, scope: Scope, panel: Panel, sources: Source[], turned: boolean): Placement[] {
  const [length, width] = turned ? [panel.width, panel.length] : [panel.length, panel.width];
  const defects = defectsIn(panel, turned);
  const pastDefects = defects.map((defect) => defect.x1).sort((a, b) => a - b);
  const taken = new Map<number, number>();
  const placements: Placement[] = [];
  const isOpenTo = (piece: number): boolean => {
    const lot = scope.lots[problem.pieces[piece].match] ?? -1;
    return panel.accepts[piece] === 1 && (lot < 0 || lot === panel.lot);
  };
  for (let y = 0; y < width;) {
    let [x, top] = [0, width];
    for (const { items, limits } of sources) {
      for (let index = firstWithin(items, top - y), misses = 0; index < items.length && misses < MOST_MISSES; index++) {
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
          taken.set(piece, (taken.get(piece) ?? 0) + 1);
          [x, misses] = [at + item.length, 0];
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
  const items = pieces.flatMap((piece, index) => itemsOfPiece(piece, index, turned)).sort(widestFirst);
  const sources = [scope.musts, scope.needs].map((limits) => ({ items, limits }));
  const solution: Solution = [];
  let fills = 0;
  for (const panel of [...panels.keys()].sort((a, b) => rate(a) - rate(b))) {
    while (scope.most[panel] > 0) {
      if (fills++ % 50 === 0) {
        for (const source of sources) source.items = source.items.filter((item) => source.limits[item.pieces[0]] > 0);
      }
      const pattern = patternOf({ panel, placements: fillShelves(problem, scope, panels[panel], sources, turned) });
      search.spend(10 + 4 * pattern.pieces.length);
      const pays = patternValue(pattern, prices) > panels[panel].cost;
      const required = pattern.pieces.flatMap((piece, at) =>
        scope.musts[piece] > 0 ? [scope.musts[piece] / pattern.counts[at]] : [],
      );
      if (!pays && required.length === 0) break;
      const count = Math.min(scope.most[panel], mostRepeats(pattern, scope.needs), ...required.map(Math.ceil));
      takeFrom(problem, scope, pattern, count);
      solution.push(layoutOf(pattern, count));
    }
  }
  return { solution, isComplete: scope.musts.every((must) => must === 0) };
}
