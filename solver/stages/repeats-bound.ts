import { ColumnGeneration } from "../columns/generation.ts";
import { orInfeasible } from "../columns/lagrangian.ts";
import { boundByArea } from "../default/first-bound.ts";
import type { Task } from "../default/tasks.ts";
import type { Problem } from "../model/problem.ts";
import { patternOf, patternValue } from "../pricing/pattern.ts";
import type { Pricer } from "../pricing/pricer.ts";
import type { Search } from "../search/search.ts";
import { RichWorths, type RichWorth } from "./rich-worths.ts";

const REPEATS = 64;
const MOST_ROWS = 200;
const FIRST_TURN = 20_000;

function relaxedPricer(problem: Problem, search: Search): Pricer {
  const relaxation = new RichWorths(problem, search);
  const limits = Float64Array.from(problem.pieces, (piece) => piece.max);
  let [values, worths]: [Float64Array, RichWorth[]] = [limits, []];
  return {
    prepare: (given) => void ([values, worths] = [given, relaxation.at(given, limits)]),
    price: (panel, threshold) => {
      const { bound, pattern } = worths[panel];
      return { patterns: pattern && patternValue(pattern, values) > threshold ? [pattern] : [], upperBound: bound };
    },
  };
}

/**
 * With few copies of each piece, the master's values invite the relaxed layouts to repeat pieces, and the bound is
 * poor. This finds values that suit the relaxation, from a master for the job repeated many times over, which can
 * use those layouts. The job scores no more than its share of that one.
 */
export function* boundByRepeats(problem: Problem, search: Search): Task {
  if (problem.pieces.length + problem.panels.length > MOST_ROWS) return;
  const repeated: Problem = {
    ...problem,
    pieces: problem.pieces.map((piece) => ({ ...piece, min: REPEATS * piece.min, max: REPEATS * piece.max })),
    panels: problem.panels.map((panel) => ({ ...panel, stock: REPEATS * panel.stock })),
  };
  const generation = new ColumnGeneration(repeated, search, relaxedPricer(problem, search));
  const { master } = generation;
  const onBound = (bound: number): void => search.proveBound(orInfeasible(problem, bound / REPEATS));
  try {
    master.add((search.best() ?? []).map(patternOf));
    let guess: Float64Array | undefined = boundByArea(problem).values;
    for (let turn = FIRST_TURN; ; turn *= 1.5) {
      const endsAt = search.spent() + turn;
      const cutoff = REPEATS * (search.bestScore() + 1) - 1;
      guess = generation.relax({ care: "proving", cutoff, ticks: turn, onBound }, guess).certificate?.values;
      if (search.spent() < endsAt || master.score >= REPEATS * search.bound()) return;
      yield;
    }
  } finally {
    master.dispose();
  }
}
