import { termsOf, times } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { usablePanels } from "../common/items.ts";
import { publishedMethod, type MethodSearch } from "../common/published-method.ts";
import { nothingPromised, objectiveOnly, twoStages, unlimitedStacks } from "../common/scope.ts";
import { cheapestByArea } from "../common/simple-start.ts";
import { revenueOf, type Strip } from "../common/strip-layout.ts";
import { Decomposition, refuseSubproblems, type Restriction } from "./decomposition.ts";
import { lengthTerms } from "./levels.ts";
import { widthTerms } from "./model-2.ts";

const scope = [objectiveOnly("profit"), twoStages, nothingPromised, unlimitedStacks];

/** Solves for up to `atOnce` panels of each kind in order of cost by area, and moves what it can to cheaper panels. */
function decomposeByArea(state: Decomposition, atOnce: number): void {
  const order = cheapestByArea(state.problem);
  for (const [rank, panel] of order.entries()) {
    const later = order.slice(rank + 1);
    while (state.stock[panel] > 0) {
      const filled = state.solve(panel, Math.min(atOnce, state.stock[panel]));
      if (filled.length === 0) break;
      const repeats = atOnce === 1 ? Infinity : 1;
      for (const strips of filled) state.cut(strips, state.cheapestHolder(strips, panel, later), repeats);
      state.offerPlan();
    }
  }
}

/** Section 3.6.1. The experiments of section 4.2.4 solve its subproblems to a `gap` of 1 per cent. */
export const panelType = publishedMethod({
  name: "panel-type",
  summary: "Ayasandır's Heuristic 1: Model 2 for one kind of panel at a time, to within a gap in per cent",
  options: { gap: ["0", "1"] },
  scope,
  refuseSize: (problem) => refuseSubproblems(problem, Infinity),
  run: (problem, search, options) =>
    decomposeByArea(new Decomposition(problem, search, { gap: Number(options.gap) / 100 }), Infinity),
});

/** Section 3.6.2. */
export const panelUnit = publishedMethod({
  name: "panel-unit",
  summary: "Ayasandır's heuristic that solves Model 2 for one panel at a time",
  options: {},
  scope,
  refuseSize: (problem) => refuseSubproblems(problem, 1),
  run: (problem, search) => decomposeByArea(new Decomposition(problem, search), 1),
});

/** (33) and (34): the layout must outgrow the next smaller length and width among the panels still to come. */
function panelSpecific(problem: Problem, panel: number, later: number[]): Restriction | undefined {
  const [length, width] = (["length", "width"] as const).map((side) =>
    later
      .map((other) => problem.panels[other][side])
      .reduce((next, size) => (size < problem.panels[panel][side] ? Math.max(next, size) : next), 0),
  );
  if (length === 0 && width === 0) return undefined;
  return ({ model, submodels: [{ levels, used }] }) => {
    if (length > 0) for (const level of levels) model.atLeast([...lengthTerms(level), [-length - 1, level.opened]], 0);
    if (width > 0) model.atLeast([...widthTerms(levels), ...termsOf(used, -width - 1)], 0);
  };
}

function earningLess(problem: Problem, strips: Strip[], restrict?: Restriction): Restriction {
  return (built) => {
    restrict?.(built);
    const revenue = problem.pieces.flatMap(({ price }, piece) => times(price, built.cut[piece]));
    built.model.atMost(revenue, revenueOf(problem, strips) - 1);
  };
}

function decomposeByCost(state: Decomposition, startsSecondBest: boolean): void {
  const { problem } = state;
  const order = usablePanels(problem).sort((a, b) => problem.panels[a].cost - problem.panels[b].cost);
  let avoidBest = startsSecondBest;
  for (const [rank, panel] of order.entries()) {
    let restrict = panelSpecific(problem, panel, order.slice(rank + 1));
    while (state.stock[panel] > 0) {
      const [best] = state.solve(panel, 1, restrict);
      if (!best) {
        if (!restrict) break;
        restrict = undefined; // Step 2: any layout will do.
        continue;
      }
      if (avoidBest) state.cut(state.solve(panel, 1, earningLess(problem, best, restrict))[0] ?? best, panel, 1);
      else state.cut(best, panel, Infinity);
      avoidBest = false;
      state.offerPlan();
    }
  }
}

function decomposeFromStarts(problem: Problem, search: MethodSearch, starts: number): void {
  decomposeByCost(new Decomposition(problem, search, { runs: starts }), false);
  if (starts === 2 && !search.isOver()) decomposeByCost(new Decomposition(problem, search), true);
}

/** Section 3.6.3. With two starts, the second run begins with the second-best layout of the first panel. */
export const panelUnitModified = publishedMethod({
  name: "panel-unit-modified",
  summary: "Ayasandır's heuristic that takes the cheapest panel first, with layouts that no smaller one could hold",
  options: { starts: ["2", "1"] },
  scope,
  refuseSize: (problem) => refuseSubproblems(problem, 1),
  run: (problem, search, options) => decomposeFromStarts(problem, search, Number(options.starts)),
});

/** The end of section 3.6, with the two starts of section 4.2.4. Chapter 5 recommends it for the marble shop. */
export const heuristic2 = publishedMethod({
  name: "heuristic-2",
  summary: "Ayasandır's Heuristic 2, which the thesis recommends: the better of panel-unit and panel-unit-modified",
  options: {},
  scope,
  refuseSize: (problem) => refuseSubproblems(problem, 1),
  run(problem, search) {
    // No work is held back from the first run: it seldom needs it all, and a third would cut its hardest panels short.
    decomposeByArea(new Decomposition(problem, search), 1);
    if (!search.isOver()) decomposeFromStarts(problem, search, 2);
  },
});
