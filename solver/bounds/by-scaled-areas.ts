import { ScaledAreas } from "../fit/scales.ts";
import { HighsProgram } from "../lp/highs-program.ts";
import { MipModel } from "../lp/mip-model.ts";
import { solveMip, wholeMipBound } from "../lp/solve-mip.ts";
import { areaOf, soundAreaOf } from "../model/geometry.ts";
import type { Problem } from "../model/problem.ts";
import { SCALED_BOUND, WEAK_MARGIN } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import { boundByArea } from "./by-area.ts";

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
  const asOnePool = (): number => boundByArea(problem, soundAreaOf).bound;
  if (pieces.length * panels.length > SCALED_BOUND.mostPairings) return search.proveBound(asOnePool(), true);
  const end = search.spent() + ticks;
  const capacities = panels.map((panel, number) => ({
    panel: number,
    shares: pieces.map((piece) => areaOf(piece) / Math.max(1, soundAreaOf(panel))),
  }));
  const bounds = tighten(problem, capacities, search, end);
  if (bounds.length === 0 && panels.length > 0) return proveInWholeNumbers(problem, capacities, search, ticks, true);
  const byArea = bounds[0] ?? asOnePool();
  const byScales = bounds.at(-1) ?? asOnePool();
  const weak = byArea - byScales <= WEAK_MARGIN * Math.abs(byArea);
  search.proveBound(wholeMipBound(byScales), weak);
  if (pieces.length * panels.length <= SCALED_BOUND.mostForWholeNumbers && !search.isOver()) {
    proveInWholeNumbers(problem, capacities, search, end - search.spent(), weak);
  }
}

/** Adds the capacities that the linear program breaks the most, and returns its optimum after each round. */
function tighten({ pieces, panels }: Problem, capacities: Capacity[], search: Search, end: number): number[] {
  using program = new HighsProgram(search);
  const addColumn = (cost: number, row: number): number => {
    program.addColumns([{ cost, rows: [row], coefficients: [1] }]);
    return program.columnCount - 1;
  };
  const orderRows = pieces.map(({ min, max }) => program.addRow(min, max));
  const used = panels.map(({ cost, stock }) => addColumn(cost, program.addRow(0, stock)));
  const cut = panels.map(({ accepts }) =>
    pieces.map(({ price }, piece) => (accepts[piece] ? addColumn(-price, orderRows[piece]) : -1)),
  );
  function addCapacity({ panel, shares }: Capacity): void {
    const entries = cut[panel].flatMap((column, piece) => (column < 0 ? [] : [[column, shares[piece]] as const]));
    program.addRow(-Infinity, 0, [...entries, [used[panel], -1]]);
  }
  capacities.forEach(addCapacity);

  const scaled: ScaledAreas[] = [];
  const bounds: number[] = [];
  for (let known = 0; known < capacities.length && bounds.length < SCALED_BOUND.mostRounds;) {
    known = capacities.length;
    if (!program.solve()) return [];
    const { primal, objective } = program;
    bounds.push(-objective);
    for (let panel = 0; panel < panels.length && search.spent() < end; panel++) {
      if (primal[used[panel]] < 1e-6) continue;
      const areas = (scaled[panel] ??= new ScaledAreas(pieces, panels[panel]));
      const tightest = areas.tightest(cut[panel].map((column) => (column < 0 ? 0 : primal[column])));
      search.spend(20 + 5 * pieces.length);
      if (tightest.panels <= primal[used[panel]] * 1.0001) continue;
      capacities.push({ panel, shares: pieces.map((_, piece) => areas.share(tightest.pair, piece)) });
      addCapacity(capacities.at(-1)!);
    }
  }
  return bounds;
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
