import type { Refusal } from "../../format/refusals.ts";
import { HighsProgram } from "../../lp/highs-program.ts";
import { wholeMipBound } from "../../lp/solve-mip.ts";
import type { Problem } from "../../model/problem.ts";
import { itemsFor, repeated, usablePanels, type Item } from "../common/items.ts";
import { publishedMethod, type MethodSearch } from "../common/published-method.ts";
import { objectiveOnly, onePanel, twoStages, unlimitedStacks } from "../common/scope.ts";
import { dropSurplus, toSolution, type Strip, type StripLayout } from "../common/strip-layout.ts";

const MOST_TABLE_STEPS = 500_000_000;
const TOLERANCE = 1e-9;

/** The paper's rolls are our panels, and its widths our lengths. */
interface Rolls {
  panel: number;
  capacity: number;
  /** One for each ordered piece: the shorter way round. */
  items: Item[];
}

function rollsOf(problem: Problem): Rolls {
  const [panel] = usablePanels(problem);
  const longestFirst = itemsFor(problem, problem.panels[panel]).sort((a, b) => b.length - a.length);
  const items = [...new Map(longestFirst.map((item) => [item.piece, item])).values()];
  return { panel, capacity: problem.panels[panel].length, items };
}

function refuseSize(problem: Problem): Refusal | undefined {
  const { panel, capacity, items } = rollsOf(problem);
  const widths = itemsFor(problem, problem.panels[panel]).map(({ width }) => width);
  const liesSideBySide = 2 * Math.min(...widths) <= problem.panels[panel].width;
  if (liesSideBySide || (problem.layout === "two-stage-exact" && new Set(widths).size > 1)) return "oneDimension";
  return capacity * items.length > MOST_TABLE_STEPS ? "tooLarge" : undefined;
}

/** The slave problem (7): the pattern that is worth most at these prices. */
function knapsack({ capacity, items }: Rolls, prices: Float64Array): { pattern: Strip; worth: number } {
  const worth = new Float64Array(capacity + 1);
  const last = new Int32Array(capacity + 1).fill(-1);
  for (const [index, { length }] of items.entries()) {
    for (let room = length; room <= capacity; room++) {
      const value = worth[room - length] + prices[index];
      if (value <= worth[room]) continue;
      worth[room] = value;
      last[room] = index;
    }
  }
  const pattern: Strip = [];
  for (let room = capacity; last[room] >= 0; room -= items[last[room]].length) pattern.push(items[last[room]]);
  return { pattern, worth: worth[capacity] };
}

/** Rounds every pattern up. The most used are cut first, so that the surplus falls on the least used, and empties some. */
function roundUp(problem: Problem, panel: number, patterns: Strip[], uses: Float64Array): StripLayout[] {
  const mostUsed = [...patterns.keys()].sort((a, b) => uses[b] - uses[a]);
  return dropSurplus(
    problem,
    mostUsed.map((index) => ({ panel, count: Math.ceil(uses[index] - 1e-6), strips: [patterns[index]] })),
  );
}

function generateColumns(problem: Problem, search: MethodSearch): void {
  using master = new HighsProgram(search);
  const rolls = rollsOf(problem);
  const { cost, stock } = problem.panels[rolls.panel];
  const patterns: Strip[] = [];
  const addPattern = (pattern: Strip): void => {
    patterns.push(pattern);
    master.addColumn(
      1,
      rolls.items.map((item) => pattern.filter((each) => each === item).length),
    );
  };
  for (const { piece } of rolls.items) master.addRow(problem.pieces[piece].max, Infinity);
  for (const item of rolls.items) addPattern(repeated(item, Math.floor(rolls.capacity / item.length)));

  while (master.solve()) {
    search.offer(toSolution(problem, roundUp(problem, rolls.panel, patterns, master.primal)));
    const { pattern, worth } = knapsack(rolls, master.duals);
    search.spend((rolls.capacity * rolls.items.length) / 500);
    // Farley's bound holds at every step: no roll is worth more than the best pattern.
    const fewestRolls = -wholeMipBound(-master.objective / Math.max(1, worth));
    // The paper's step 2b has this test reversed: a column is added while its reduced cost is negative.
    const improves = 1 - worth < -TOLERANCE && !patterns.some((known) => isSame(known, pattern));
    search.reportModel({
      variables: master.columnCount,
      constraints: master.rowCount,
      rootScore: improves ? null : -master.objective * cost,
    });
    search.proveBound(fewestRolls > stock ? -Infinity : -fewestRolls * cost);
    if (!improves || search.ticksLeft() <= 0) return;
    addPattern(pattern);
  }
}

function isSame(first: Strip, second: Strip): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

export const columnGeneration = publishedMethod({
  name: "column-generation",
  summary: "Gilmore and Gomory's column generation in one dimension, rounded up, after Graziani",
  options: {},
  scope: [objectiveOnly("cost"), twoStages, onePanel, unlimitedStacks],
  refuseSize,
  run: generateColumns,
});
