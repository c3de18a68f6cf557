import { sumBy } from "../../../measure/sum.ts";
import { MipModel, termsOf, times, type Term } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { dominatingPieces } from "./dominance.ts";
import { cutTerms, type Formulation, type Submodel } from "./levels.ts";
import type { Parameters } from "./reductions.ts";

/** HiGHS can address 2 GB, and takes about 1 KB for each variable of these models before it branches. */
export const MOST_VARIABLES = 700_000;

export interface LevelModel {
  model: MipModel;
  submodels: Submodel[];
  /** By piece, how many are cut. */
  cut: Term[][];
}

function stockedPanels({ stock }: Parameters): number[] {
  return [...stock.keys()].filter((panel) => stock[panel] > 0);
}

export function countVariables(formulation: Formulation, problem: Problem, parameters: Parameters): number {
  return sumBy(stockedPanels(parameters), (panel) => formulation.countVariables(problem, parameters, panel));
}

/** (21) */
function limitDemandByPanel(model: MipModel, problem: Problem, parameters: Parameters, submodel: Submodel): void {
  for (const [piece, cut] of cutTerms(problem, submodel.levels).entries()) {
    const demand = parameters.demand[submodel.panel][piece];
    if (cut.length > 0 && demand < problem.pieces[piece].max) model.atMost(cut, demand);
  }
}

/** (16) and (17). One variable carries the sum of a dominating panel's q, which keeps the rows short. */
function requirePanelDominance(model: MipModel, parameters: Parameters, submodels: Submodel[]): void {
  for (const better of submodels) {
    const dominated = submodels.filter(({ panel }) => parameters.dominators[panel].includes(better.panel));
    if (dominated.length === 0) continue;
    const stock = Math.min(parameters.stock[better.panel], better.used.length);
    const inUse = model.continuous(stock);
    model.equal([...termsOf(better.used), [-1, inUse]], 0);
    for (const used of dominated.flatMap((submodel) => submodel.used)) {
      model.atLeast([...termsOf([inUse]), [-stock, used]], 0);
    }
  }
}

/** Section 3.3.1.1. The strong form, (12) to (15), takes a binary g_j for each dominated piece; the weak form none. */
export function requirePieceDominance({ model, cut }: LevelModel, problem: Problem, form: string): void {
  for (const [worse, dominators] of dominatingPieces(problem).entries()) {
    if (dominators.length === 0) continue;
    const demand = problem.pieces[worse].max;
    const isCut = form === "strong" ? model.binary() : undefined;
    if (isCut !== undefined) model.atMost([...cut[worse], [-demand, isCut]], 0);
    for (const better of dominators) {
      const { max } = problem.pieces[better];
      if (isCut !== undefined) model.atLeast([...cut[better], [-max, isCut]], 0);
      else model.atMost([...cut[worse], ...times(-1, cut[better])], Math.max(0, demand - max));
    }
  }
}

/** What Models 1 and 2 share: a submodel for each kind of panel, tied by the demand, (5) or (10). */
export function buildModel(formulation: Formulation, problem: Problem, parameters: Parameters): LevelModel {
  const model = new MipModel();
  const submodels = stockedPanels(parameters).map((panel) =>
    formulation.addSubmodel(model, problem, parameters, panel),
  );
  const levels = submodels.flatMap((submodel) => submodel.levels);
  const cut = cutTerms(problem, levels);
  for (const [piece, { min, max }] of problem.pieces.entries()) model.between(min, cut[piece], max);
  for (const submodel of submodels) limitDemandByPanel(model, problem, parameters, submodel);
  requirePanelDominance(model, parameters, submodels);
  return { model, submodels, cut };
}
