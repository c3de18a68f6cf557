import loadHighs from "highs";
import { expect } from "vitest";
import { chooseMethod } from "../../../solver/catalogue.ts";
import { REFUSALS } from "../../../solver/format/refusals.ts";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { Search } from "../../../solver/runtime/search.ts";
import { verify } from "../../../solver/verify/verify.ts";

const highs = await loadHighs();

export async function refusalOf(job, flag) {
  const { method, options } = await chooseMethod(flag);
  return REFUSALS[method.refuse(buildProblem(job), options)];
}

/** Runs a method in this thread, and verifies every plan that it offers. */
export async function runMethod(job, flag, ticks = 1e9) {
  const { method, options } = await chooseMethod(flag);
  const problem = buildProblem(job);
  expect(method.refuse(problem, options)).toBeUndefined();
  const writer = new PlanWriter(job, problem);
  const [plans, models, firstFits] = [[], [], []];
  const search = new Search(problem, {
    highs,
    ticks,
    onSolution: (solution) => plans.push(writer.write(solution)),
    onFirstFit: (score) => firstFits.push(score),
    onModel: (model) => models.push(model),
  });
  method.run(problem, search, options);
  for (const plan of plans) expect(verify(job, plan).faults).toEqual([]);
  const model = models.at(-1);
  return {
    plan: plans.at(-1),
    value: plans.at(-1)?.value ?? null,
    bound: writer.bound(search.bound()),
    proven: search.bestScore() === search.bound(),
    isFirstFit: firstFits.includes(search.bestScore()),
    ticks: search.spent(),
    variables: model?.variables,
    rootBound: writer.bound(model?.rootScore ?? null),
  };
}
