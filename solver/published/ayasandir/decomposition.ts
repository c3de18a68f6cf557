import { sum, sumBy } from "../../../measure/sum.ts";
import type { Refusal } from "../../format/refusals.ts";
import { solveMip } from "../../lp/solve-mip.ts";
import { areaOf } from "../../model/geometry.ts";
import { bestBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { repeated, usablePanels } from "../common/items.ts";
import type { MethodSearch } from "../common/published-method.ts";
import { longestSide } from "../common/scope.ts";
import { simpleStart, type Start } from "../common/simple-start.ts";
import { toleranceFor } from "../common/solve-exactly.ts";
import {
  deduct,
  fitsPanel,
  repeatsWithin,
  revenueOf,
  toSolution,
  type Strip,
  type StripLayout,
} from "../common/strip-layout.ts";
import { buildModel, countVariables, MOST_VARIABLES, type LevelModel } from "./build-model.ts";
import { readSubmodels, writeSubmodels } from "./levels.ts";
import { MODEL_2 } from "./model-2.ts";
import { reducedParameters } from "./reductions.ts";

/** Most subproblems end well within an even share of the work, so a hard one may take several. */
const EVEN_SHARES_ALLOWED = 4;

/** Adds constraints to a subproblem's model. */
export type Restriction = (built: LevelModel) => void;

/** The problem of cutting `wanted` from `count` panels of one kind, which is its panel 0. */
function subproblem(problem: Problem, wanted: readonly number[], panel: number, count: number): Problem {
  return {
    ...problem,
    pieces: problem.pieces.map((piece, index) => ({ ...piece, max: wanted[index] })),
    panels: [{ ...problem.panels[panel], stock: count }],
  };
}

/** A subproblem is at its largest while everything is still wanted. To be quick, only the roomiest are counted. */
export function refuseSubproblems(problem: Problem, mostPanels: number): Refusal | undefined {
  const wanted = problem.pieces.map(({ max }) => max);
  const countOf = (panel: number): number => Math.min(mostPanels, problem.panels[panel].stock);
  const roomOf = (panel: number): number => countOf(panel) * problem.panels[panel].width;
  const largest = usablePanels(problem).sort((a, b) => roomOf(b) - roomOf(a));
  const isTooLarge = (panel: number): boolean => {
    const part = subproblem(problem, wanted, panel, countOf(panel));
    return countVariables(MODEL_2, part, reducedParameters(part)) > MOST_VARIABLES;
  };
  return largest.slice(0, 20).some(isTooLarge) ? "tooLarge" : undefined;
}

/** The state that the heuristics of section 3.6 share: the set N of pieces left, the stock left, and the plan so far. */
export class Decomposition {
  readonly problem: Problem;
  readonly stock: number[];
  private readonly search: MethodSearch;
  private readonly wanted: number[];
  private readonly layouts: StripLayout[] = [];
  private readonly runs: number;
  private readonly gap: number;
  private largestModel = 0;
  private hasFallenBack = false;

  /** `runs`, this one included, share the work that is left. A subproblem is solved to within the relative `gap`. */
  constructor(problem: Problem, search: MethodSearch, { runs = 1, gap = 0 } = {}) {
    this.problem = problem;
    this.search = search;
    this.runs = runs;
    this.gap = gap;
    this.stock = problem.panels.map(({ stock }) => stock);
    this.wanted = problem.pieces.map(({ max }) => max);
    search.offer([]);
  }

  /** Solves Improved Model 2 for `count` panels of one kind, and returns the strips of each panel that pays. */
  solve(panel: number, count: number, restrict?: Restriction): Strip[][] {
    const part = subproblem(this.problem, this.wanted, panel, count);
    const start = simpleStart(part)!;
    if (this.search.isOver()) return restrict ? [] : this.fallBackOn(start);
    const built = buildModel(MODEL_2, part, reducedParameters(part));
    if (built.submodels.length === 0) return [];
    restrict?.(built);
    this.reportModel(built);
    const { status, values, score } = solveMip(built.model, this.search, {
      start: writeSubmodels(built.submodels, start.layouts),
      gap: this.gap,
      ticks: this.shareOfWork(panel, count),
      settings: toleranceFor(longestSide(part)),
    });
    // A restriction may rule the first fit out, and the model's own layout may then earn less.
    if (status === "stopped" && (restrict ? values && Math.round(score) === start.score : score < start.score + 0.5)) {
      if (!restrict) return this.fallBackOn(start);
      this.hasFallenBack = true;
    }
    const pays = (strips: Strip[]): boolean =>
      fitsPanel(part, strips, 0) && revenueOf(part, strips) > part.panels[0].cost;
    return (values ? readSubmodels(built.submodels, values) : []).map(({ strips }) => strips).filter(pays);
  }

  /** The improvement step: the cheapest of the `later` panels that costs less and holds these strips, or else `panel`. */
  cheapestHolder(strips: Strip[], panel: number, later: number[]): number {
    const holders = later.filter((other) => this.stock[other] > 0 && fitsPanel(this.problem, strips, other));
    return bestBy([panel, ...holders], (index) => -this.problem.panels[index].cost);
  }

  /** Cuts up to `most` panels alike. A layout that was best stays best for as long as its pieces are wanted. */
  cut(strips: Strip[], panel: number, most: number): void {
    const layout = { panel, strips, count: Math.min(most, this.stock[panel], repeatsWithin(this.wanted, strips)) };
    this.layouts.push(layout);
    deduct(this.wanted, layout);
    this.stock[panel] -= layout.count;
  }

  offerPlan(): void {
    const solution = toSolution(this.problem, this.layouts);
    if (this.hasFallenBack) this.search.offerFirstFit(solution);
    else this.search.offer(solution);
  }

  private fallBackOn({ layouts }: Start): Strip[][] {
    this.hasFallenBack ||= layouts.length > 0;
    return layouts.flatMap(({ strips, count }) => repeated(strips, count));
  }

  /** A subproblem's bound is not the job's, so none is reported. */
  private reportModel({ model: { variables, constraints } }: LevelModel): void {
    if (variables > this.largestModel) this.search.reportModel({ variables, constraints, rootScore: null });
    this.largestModel = Math.max(this.largestModel, variables);
  }

  /** The thesis solves every subproblem to the end. Here each gets a share of the work, so that the last is reached. */
  private shareOfWork(panel: number, count: number): number {
    const area = sumBy(this.problem.pieces, (piece, index) => this.wanted[index] * piece.length * piece.width);
    const panelsLeft = Math.min(area / areaOf(this.problem.panels[panel]), sum(this.stock));
    return (this.search.ticksLeft() / this.runs) * Math.min(0.4, (EVEN_SHARES_ALLOWED * count) / (panelsLeft + 2));
  }
}
