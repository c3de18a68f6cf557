import { areaOf } from "../../model/geometry.ts";
import type { Panel, Problem } from "../../model/problem.ts";
import { scoreOf } from "../../model/solution.ts";
import { cheapestFirst } from "../../model/traits.ts";
import { fitsStrip, itemsFor, usablePanels, widestFirst, type Item } from "./items.ts";
import type { MethodSearch } from "./published-method.ts";
import { deduct, repeatsWithin, revenueOf, toSolution, type Strip, type StripLayout } from "./strip-layout.ts";

type ItemOrder = (a: Item, b: Item) => number;

export interface Start {
  layouts: StripLayout[];
  score: number;
}

function fillPanel(problem: Problem, panel: Panel, items: Item[], wanted: readonly number[]): Strip[] {
  const left = [...wanted];
  const strips: Strip[] = [];
  let across = panel.width;
  for (const first of items) {
    while (left[first.piece] > 0 && first.width <= across) {
      const strip: Strip = [];
      let along = panel.length;
      for (const item of [first, ...items]) {
        if (!fitsStrip(problem, first.width, item)) continue;
        for (; left[item.piece] > 0 && item.length <= along; left[item.piece]--) {
          strip.push(item);
          along -= item.length;
        }
      }
      strips.push(strip);
      across -= first.width;
    }
  }
  return strips;
}

export function cheapestByArea(problem: Problem): number[] {
  const usable = new Set(usablePanels(problem));
  return cheapestFirst(problem).filter((panel) => usable.has(panel));
}

/** Takes pieces first-fit from `wanted` and panels from `stock`, in the given order, and reduces both. */
export function firstFit(
  problem: Problem,
  supply: { panels: number[]; stock: number[]; wanted: number[] },
  { order = widestFirst, mustPay = false }: { order?: ItemOrder; mustPay?: boolean } = {},
): StripLayout[] {
  const { panels, stock, wanted } = supply;
  const layouts: StripLayout[] = [];
  for (const index of panels) {
    const panel = problem.panels[index];
    const items = itemsFor(problem, panel).sort(order);
    while (stock[index] > 0) {
      const strips = fillPanel(problem, panel, items, wanted);
      if (strips.length === 0 || (mustPay && revenueOf(problem, strips) <= panel.cost)) break;
      const layout = { panel: index, count: Math.min(stock[index], repeatsWithin(wanted, strips)), strips };
      layouts.push(layout);
      deduct(wanted, layout);
      stock[index] -= layout.count;
    }
  }
  return layouts;
}

/** A first-fit plan, so that an exact method has one to give when it is stopped: the promised pieces, then what pays. */
export function simpleStart(problem: Problem): Start | undefined {
  const rate = (item: Item): number => problem.pieces[item.piece].price / areaOf(item);
  const dearestFirst: ItemOrder = (a, b) => rate(b) - rate(a) || widestFirst(a, b);
  const panels = cheapestByArea(problem);
  let best: Start | undefined;
  for (const order of problem.objective === "profit" ? [widestFirst, dearestFirst] : [widestFirst]) {
    const stock = problem.panels.map((panel) => panel.stock);
    const promised = problem.pieces.map((piece) => piece.min);
    const others = problem.pieces.map((piece) => piece.max - piece.min);
    const layouts = [
      ...firstFit(problem, { panels, stock, wanted: promised }),
      ...firstFit(problem, { panels, stock, wanted: others }, { order, mustPay: true }),
    ];
    const solution = toSolution(problem, layouts);
    const score = solution ? scoreOf(problem, solution) : -Infinity;
    if (score > (best?.score ?? -Infinity)) best = { layouts, score };
  }
  return best;
}

export function offerSimpleStart(problem: Problem, search: MethodSearch): Start | undefined {
  const start = simpleStart(problem);
  search.offerFirstFit(start && toSolution(problem, start.layouts));
  return start;
}
