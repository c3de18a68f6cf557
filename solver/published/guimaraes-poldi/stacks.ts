import { sumBy } from "../../../measure/sum.ts";
import { difference, MipModel, termsOf, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { keepsStackLimit, placesFor } from "../../model/stack-limit.ts";
import type { Method } from "../../runtime/method.ts";
import { publishedMethod, type MethodSearch } from "../common/published-method.ts";
import { objectiveOnly, stacksInUse, twoStages } from "../common/scope.ts";
import { cheapestByArea, firstFit } from "../common/simple-start.ts";
import { solveExactly, toleranceFor } from "../common/solve-exactly.ts";
import { toSolution, type StripLayout } from "../common/strip-layout.ts";
import { FORMULATION_1 } from "./formulation-1.ts";
import { FORMULATION_2 } from "./formulation-2.ts";
import { listPatternSets, type Pattern } from "./patterns.ts";
import type { Formulation } from "./sequencing.ts";

/** Variables and constraints together. HiGHS can address 2 GB, and takes about 3.5 KB for each. */
const LARGEST_MODEL = 500_000;

/** A pattern with p_j, how often it is cut, and v_j, whether it is. */
interface Column extends Pattern {
  count: Variable;
  used: Variable;
}

/** One stack after another, which keeps any limit. */
function stackByStack(problem: Problem): StripLayout[] {
  const panels = cheapestByArea(problem);
  const stock = problem.panels.map((panel) => panel.stock);
  return stacksInUse(problem).flatMap((stack) => {
    const wanted = problem.pieces.map((piece) => (piece.stack === stack ? piece.max : 0));
    return firstFit(problem, { panels, stock, wanted });
  });
}

/** (8), (11) and (12). For B it takes the most times that the pattern could be needed. */
function addColumn(model: MipModel, problem: Problem, pattern: Pattern): Column {
  const { cost, stock } = problem.panels[pattern.panel];
  const byPiece = [...Map.groupBy(pattern.strips.flat(), ({ piece }) => piece)];
  const most = Math.min(
    stock,
    Math.max(...byPiece.map(([piece, { length }]) => Math.ceil(problem.pieces[piece].max / length))),
  );
  const count = model.integer(most, { score: -cost });
  const used = model.binary();
  model.atMost(difference(used, count), 0);
  model.atLeast([[most, used], ...termsOf([count], -1)], 0);
  return { ...pattern, count, used };
}

/** (9), and the stock, which the paper takes as unlimited. */
function meetDemand(model: MipModel, problem: Problem, columns: Column[]): void {
  const cut = problem.pieces.map((): Term[] => []);
  for (const { strips, count } of columns) for (const { piece } of strips.flat()) cut[piece].push([1, count]);
  for (const [piece, { max }] of problem.pieces.entries()) model.atLeast(cut[piece], max);
  for (const [panel, own] of Map.groupBy(columns, (column) => column.panel)) {
    model.atMost(termsOf(own.map(({ count }) => count)), problem.panels[panel].stock);
  }
}

function solveSequenced(formulation: Formulation, problem: Problem, search: MethodSearch): void {
  search.offerFirstFit(toSolution(problem, stackByStack(problem)));
  const model = new MipModel();
  const sets = listPatternSets(problem)!.map(({ stacks, patterns }) => {
    const columns = patterns.map((pattern) => addColumn(model, problem, pattern));
    return { stacks, columns, used: columns.map(({ used }) => used) };
  });
  meetDemand(
    model,
    problem,
    sets.flatMap(({ columns }) => columns),
  );
  const stacks = stacksInUse(problem);
  const readOrder = formulation.addSequence(model, {
    stacks,
    limit: placesFor(problem, stacks.length),
    sets,
  });
  solveExactly(model, search, {
    settings: toleranceFor(sumBy(problem.pieces, ({ max }) => max)),
    onSolution(values) {
      const columns = readOrder(values).flatMap((set) => sets[set].columns);
      const solution = toSolution(
        problem,
        columns.map(({ panel, strips, count }) => ({ panel, strips, count: values[count] })),
      );
      if (solution && keepsStackLimit(problem, solution)) search.offer(solution);
    },
  });
}

function stacksMethod(name: string, summary: string, formulation: Formulation): Method {
  return publishedMethod({
    name,
    summary,
    options: {},
    scope: [objectiveOnly("cost"), twoStages],
    refuseSize(problem) {
      const sets = listPatternSets(problem);
      if (!sets) return "tooManyPatterns";
      return formulation.size(stacksInUse(problem).length, sets) > LARGEST_MODEL ? "tooLarge" : undefined;
    },
    run: (problem, search) => solveSequenced(formulation, problem, search),
  });
}

export const stacks1 = stacksMethod(
  "stacks-1",
  "Guimarães and Poldi's limit on open stacks, by instants",
  FORMULATION_1,
);
export const stacks2 = stacksMethod("stacks-2", "Guimarães and Poldi's limit on open stacks, as a tour", FORMULATION_2);
