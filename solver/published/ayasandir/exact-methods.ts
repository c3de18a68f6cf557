import type { Problem } from "../../model/problem.ts";
import type { Method, MethodOptions } from "../../runtime/method.ts";
import { usablePanels } from "../common/items.ts";
import { publishedMethod } from "../common/published-method.ts";
import { longestSide, profitOrCost, twoStages, unlimitedStacks } from "../common/scope.ts";
import { offerSimpleStart, simpleStart, type Start } from "../common/simple-start.ts";
import { solveExactly, toleranceFor } from "../common/solve-exactly.ts";
import { toSolution } from "../common/strip-layout.ts";
import { buildModel, countVariables, MOST_VARIABLES, requirePieceDominance } from "./build-model.ts";
import { readSubmodels, writeSubmodels, type Formulation } from "./levels.ts";
import { MODEL_1 } from "./model-1.ts";
import { MODEL_2 } from "./model-2.ts";
import { plainParameters, reducedParameters, type Parameters } from "./reductions.ts";

/** Beyond this many pairs of a piece and a panel, even counting the variables is slow. */
const MOST_PAIRS = 20_000;

function parametersFor(problem: Problem, options: MethodOptions, start: Start | undefined): Parameters {
  return options.reductions === "on" ? reducedParameters(problem, start?.score) : plainParameters(problem);
}

function exactMethod(name: string, summary: string, formulation: Formulation): Method {
  return publishedMethod({
    name,
    summary,
    options: { reductions: ["on", "off"], dominance: ["off", "weak", "strong"] },
    scope: [profitOrCost, twoStages, unlimitedStacks],
    refuseSize(problem, options) {
      if (usablePanels(problem).length * problem.pieces.length > MOST_PAIRS) return "tooLarge";
      const parameters = parametersFor(problem, options, simpleStart(problem));
      return countVariables(formulation, problem, parameters) > MOST_VARIABLES ? "tooLarge" : undefined;
    },
    run(problem, search, options) {
      const start = offerSimpleStart(problem, search);
      const built = buildModel(formulation, problem, parametersFor(problem, options, start));
      if (options.dominance !== "off") requirePieceDominance(built, problem, options.dominance);
      solveExactly(built.model, search, {
        start: start && writeSubmodels(built.submodels, start.layouts),
        settings: toleranceFor(longestSide(problem)),
        onSolution: (values) => search.offer(toSolution(problem, readSubmodels(built.submodels, values))),
      });
    },
  });
}

export const model1 = exactMethod("model-1", "Ayasandır's MIP with a level for each ordered piece", MODEL_1);
export const model2 = exactMethod("model-2", "Ayasandır's MIP with the levels that fit each panel", MODEL_2);
