import { ColumnGeneration } from "../colgen/generation.ts";
import { orInfeasible } from "../colgen/lagrangian.ts";
import { worthAt } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { kindCount } from "../model/traits.ts";
import { RICHER_SAW } from "../parameters.ts";
import { RelaxedLayouts } from "../pricing/multi-stage/relaxed-layouts.ts";
import type { Pricer } from "../pricing/pricer.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { boundByArea } from "./by-area.ts";

function relaxedPricer(problem: Problem, search: Search): Pricer {
  const relaxation = new RelaxedLayouts(problem, search);
  const limits = Float64Array.from(problem.pieces, (piece) => piece.max);
  return {
    at(values) {
      const relaxed = relaxation.at(values, limits);
      return (panel, threshold) => {
        const { bound, pattern } = relaxed[panel];
        return { patterns: pattern && worthAt(pattern, values) > threshold ? [pattern] : [], upperBound: bound };
      };
    },
  };
}

/**
 * With few copies of each piece, the master's values invite the relaxed layouts to repeat pieces, and the bound is
 * poor. This finds values that suit the relaxation, from a master for the job repeated many times over, which can
 * use those layouts. The job scores no more than its share of that one.
 */
export function* boundByRepeats(problem: Problem, search: Search): Task {
  const { times, mostRows, firstTurn } = RICHER_SAW.repeated;
  if (kindCount(problem) > mostRows) return;
  const repeated: Problem = {
    ...problem,
    pieces: problem.pieces.map((piece) => ({ ...piece, min: times * piece.min, max: times * piece.max })),
    panels: problem.panels.map((panel) => ({ ...panel, stock: times * panel.stock })),
  };
  using generation = new ColumnGeneration(repeated, search, relaxedPricer(problem, search));

  const onBound = (bound: number): void => search.proveBound(orInfeasible(problem, bound / times));
  generation.columns.addLayouts(search.best());
  let guess: Float64Array | undefined = boundByArea(problem).values;
  for (let turn = firstTurn; ; turn *= 1.5) {
    const endsAt = search.spent() + turn;
    const cutoff = times * (search.bestScore() + 1) - 1;
    guess = generation.relax({ care: "proving", cutoff, ticks: turn, onBound }, guess).certificate?.values;
    if (search.spent() < endsAt || generation.master.score >= times * search.bound()) return;
    yield;
  }
}
