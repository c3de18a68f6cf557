import { sumBy } from "../../../measure/sum.ts";
import { difference, type MipModel, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { firstFit } from "../common/simple-start.ts";
import { addLevel, levelKinds, readLevel, writeStrip, type Formulation, type Level, type LevelKind } from "./levels.ts";
import type { Parameters } from "./reductions.ts";

/** No more panels of a kind are needed than would hold everything that they accept, filled level by level. */
function panelsNeeded(problem: Problem, parameters: Parameters, panel: number): number {
  const stock = [...parameters.stock];
  firstFit(problem, { panels: [panel], stock, wanted: problem.pieces.map(({ max }) => max) });
  return parameters.stock[panel] - stock[panel];
}

/** `copies` is UBLevel_jh. */
function possibleLevels(problem: Problem, parameters: Parameters, panel: number): (LevelKind & { copies: number })[] {
  return levelKinds(problem, parameters, panel).map((kind) => ({
    ...kind,
    copies: Math.min(
      parameters.demand[panel][kind.first.piece],
      Math.floor(problem.panels[panel].width / kind.first.width),
    ),
  }));
}

function takeInOrder(model: MipModel, variables: Variable[]): void {
  for (const [before, variable] of variables.slice(1).entries())
    model.atMost(difference(variable, variables[before]), 0);
}

export function widthTerms(levels: Level[]): Term[] {
  return levels.map(({ first, opened }) => [first.width, opened]);
}

/** Model 2 (section 3.2.2): each panel in stock has the levels that could fit on it. */
export const MODEL_2: Formulation = {
  countVariables(problem, parameters, panel) {
    const kinds = possibleLevels(problem, parameters, panel);
    const perPanel = 1 + sumBy(kinds, ({ copies, followers }) => copies * (1 + followers.length));
    return perPanel * panelsNeeded(problem, parameters, panel);
  },

  addSubmodel(model, problem, parameters, panel) {
    const { width, cost } = problem.panels[panel];
    const kinds = possibleLevels(problem, parameters, panel);
    const used = Array.from({ length: panelsNeeded(problem, parameters, panel) }, () => model.binary({ score: -cost }));
    const levelsOn = used.map((isUsed) => {
      const levels = kinds.flatMap((kind) => {
        const alike = Array.from({ length: kind.copies }, () => addLevel(model, problem, panel, kind));
        const opened = alike.map((level) => level.opened);
        if (parameters.reduced) takeInOrder(model, opened); // Theorem 6
        return alike;
      });
      model.atMost([...widthTerms(levels), [-width, isUsed]], 0); // (9)
      return levels;
    });
    if (parameters.reduced) takeInOrder(model, used); // Theorem 5

    return {
      panel,
      used,
      levels: levelsOn.flat(),
      read: (values) =>
        levelsOn.map((levels) =>
          levels.filter(({ opened }) => values[opened] === 1).map((level) => readLevel(level, values)),
        ),
      write(panels, start) {
        for (const [k, strips] of panels.slice(0, used.length).entries()) {
          start.set(used[k], 1);
          for (const strip of strips) writeStrip(levelsOn[k], strip, start);
        }
      },
    };
  },
};
