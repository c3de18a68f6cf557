import { Master } from "../mip/master.ts";
import { MipModel } from "../mip/model.ts";
import { solveMip, wholeMipBound } from "../mip/solve-mip.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "../search/search.ts";
import { ScaledAreas } from "./scales.ts";
import { areaOf, soundAreaOf } from "./shapes.ts";

const MOST_PAIRINGS = 6000;
const MOST_ROUNDS = 25;
const MOST_FOR_WHOLE_NUMBERS = 400;
/** Scales that take less than this share off the bound by areas leave it a weak one. */
const WORTH_NOTING = 0.005;

/** What each piece takes of one panel, under a pair of scales. */
interface Capacity {
  panel: number;
  shares: number[];
}

/**
 * Proves a bound for any kind of layout: pieces are shared out among panels so that their areas fit, and so that
 * their areas under the scales fit too. Lots and stacks are left out, which can only raise it.
 */
export function proveScaledBound(problem: Problem, search: Search, ticks: number): void {
  const { pieces, panels } = problem;
  if (pieces.length * panels.length > MOST_PAIRINGS) return search.proveBound(pooledAreaBound(problem), true);
  const end = search.spent() + ticks;
  const capacities = panels.map((panel, number) => ({
    panel: number,
    shares: pieces.map((piece) => areaOf(piece) / Math.max(1, soundAreaOf(panel))),
  }));
  const bounds = tighten(problem, capacities, search, end);
  if (bounds.length === 0 && panels.length > 0) return proveInWholeNumbers(problem, capacities, search, ticks, true);
  const [byArea, byScales] = [bounds[0] ?? pooledAreaBound(problem), bounds.at(-1) ?? pooledAreaBound(problem)];
  const weak = byArea - byScales <= WORTH_NOTING * Math.abs(byArea);
  search.proveBound(wholeMipBound(byScales), weak);
  if (pieces.length * panels.length <= MOST_FOR_WHOLE_NUMBERS && !search.isOver()) {
    proveInWholeNumbers(problem, capacities, search, end - search.spent(), weak);
  }
}

/** Adds the capacities that the linear program breaks the most, and returns its optimum after each round. */
function tighten({ pieces, panels }: Problem, capacities: Capacity[], search: Search, end: number): number[] {
  return Master.with(search, (master) => {
    const orderRows = pieces.map(({ min, max }) => master.addRow(min, max));
    const used = panels.map(({ cost, stock }) => master.addColumn(-cost, new Map([[master.addRow(0, stock), 1]])));
    const cut = panels.map(({ accepts }) =>
      pieces.map(({ price }, piece) =>
        accepts[piece] ? master.addColumn(price, new Map([[orderRows[piece], 1]])) : -1,
      ),
    );
    function addCapacity({ panel, shares }: Capacity): void {
      const entries = cut[panel].flatMap((column, piece) => (column < 0 ? [] : [[column, shares[piece]] as const]));
      master.addRow(-Infinity, 0, new Map([...entries, [used[panel], -1]]));
    }
    capacities.forEach(addCapacity);

    const scaled: ScaledAreas[] = [];
    const bounds: number[] = [];
    for (let known = 0; known < capacities.length && bounds.length < MOST_ROUNDS;) {
      known = capacities.length;
      const solved = master.solve();
      if (!solved) return [];
      bounds.push(solved.score);
      for (let panel = 0; panel < panels.length && search.spent() < end; panel++) {
        if (solved.values[used[panel]] < 1e-6) continue;
        const areas = (scaled[panel] ??= new ScaledAreas(pieces, panels[panel]));
        const tightest = areas.tightest(cut[panel].map((column) => (column < 0 ? 0 : solved.values[column])));
        search.spend(20 + 5 * pieces.length);
        if (tightest.panels <= solved.values[used[panel]] * 1.0001) continue;
        capacities.push({ panel, shares: pieces.map((_, piece) => areas.share(tightest.pair, piece)) });
        addCapacity(capacities.at(-1)!);
      }
    }
    return bounds;
  });
}

/** The same model with whole panels and pieces. Only this one is trusted to say that no plan exists. */
function proveInWholeNumbers(problem: Problem, rows: Capacity[], search: Search, ticks: number, weak: boolean): void {
  const { pieces, panels } = problem;
  const model = new MipModel();
  const used = panels.map(({ cost, stock }) => model.integer(stock, { score: -cost }));
  const cut = panels.map(({ accepts }) =>
    pieces.map(({ max, price }, piece) => model.integer(accepts[piece] ? max : 0, { score: price })),
  );
  pieces.forEach(({ min, max }, piece) => {
    const terms = cut.map((onPanel) => [1, onPanel[piece]] as const);
    model.between(min, terms, max);
  });
  for (const { panel, shares } of rows) {
    const terms = cut[panel].map((count, piece) => [panels[panel].accepts[piece] ? shares[piece] : 0, count] as const);
    // The margin keeps an exact fit on the safe side of HiGHS's tolerances.
    model.atMost([...terms, [-1.00001, used[panel]]], 0);
  }
  search.proveBound(wholeMipBound(solveMip(model, search, { ticks }).bound), weak);
}

/** For jobs too large for a linear program: all the stone is one pool, taken from the cheapest up. */
function pooledAreaBound({ pieces, panels }: Problem): number {
  const stone = panels.map((panel) => ({ area: soundAreaOf(panel), panel })).filter(({ area }) => area > 0);
  // Any rate for an area gives a bound (Lagrange), and the bound is convex in the rate.
  function boundAt(rate: number): number {
    let bound = 0;
    for (const { area, panel } of stone) bound += panel.stock * Math.max(0, rate * area - panel.cost);
    for (const piece of pieces) {
      const margin = piece.price - rate * areaOf(piece);
      bound += margin * (margin > 0 ? piece.max : piece.min);
    }
    return bound;
  }
  const turns = [
    ...stone.map(({ area, panel }) => panel.cost / area),
    ...pieces.map((piece) => piece.price / areaOf(piece)),
  ];
  const rates = [...new Set([0, ...turns])].sort((a, b) => a - b);
  let [low, high] = [0, rates.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boundAt(rates[middle + 1]) < boundAt(rates[middle])) low = middle + 1;
    else high = middle;
  }
  return wholeMipBound(boundAt(rates[low]));
}
