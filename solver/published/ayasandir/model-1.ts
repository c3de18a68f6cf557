import { sumBy } from "../../../measure/sum.ts";
import { termsOf, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { repeated, widestFirst } from "../common/items.ts";
import { addLevel, levelKinds, readLevel, writeStrip, type Formulation, type LevelKind } from "./levels.ts";
import type { Parameters } from "./reductions.ts";

/** Every copy of an item may open a level, and be followed by the items that come after it in order of width. */
function possibleLevels(problem: Problem, parameters: Parameters, panel: number): (LevelKind & { copies: number })[] {
  return levelKinds(problem, parameters, panel).map(({ first, followers }) => {
    const room = parameters.stock[panel] * Math.floor(problem.panels[panel].width / first.width);
    return {
      first,
      followers: followers.filter((item) => widestFirst(first, item) <= 0),
      copies: Math.min(parameters.demand[panel][first.piece], parameters.reduced ? room : Infinity),
    };
  });
}

/** Model 1 (section 3.2.1), after Furini and Malaguti: a panel is named after the first level on it. */
export const MODEL_1: Formulation = {
  countVariables(problem, parameters, panel) {
    const kinds = possibleLevels(problem, parameters, panel);
    const levels = sumBy(kinds, ({ copies }) => copies);
    return (levels * (levels - 1)) / 2 + sumBy(kinds, ({ copies, followers }) => copies * (2 + followers.length));
  },

  addSubmodel(model, problem, parameters, panel) {
    const { width, cost } = problem.panels[panel];
    const levels = possibleLevels(problem, parameters, panel)
      .flatMap((kind) => repeated(kind, kind.copies))
      .map((kind) => addLevel(model, problem, panel, kind));
    // q_kh: level k opens a panel. z_kih, as joins[i][k]: level i lies on the panel that the earlier level k opened.
    const used = levels.map(() => model.binary({ score: -cost }));
    const joins = levels.map((_, level): Variable[] => Array.from({ length: level }, () => model.binary()));

    for (const [k, level] of levels.entries()) {
      const later = levels.slice(k + 1).map(({ first }, offset): Term => [first.width, joins[k + 1 + offset][k]]);
      model.atMost([...later, [level.first.width - width, used[k]]], 0); // (3)
      model.equal([...termsOf(joins[k]), [1, used[k]], [-1, level.opened]], 0); // (4)
    }
    model.atMost(termsOf(used), parameters.stock[panel]); // (6)

    return {
      panel,
      used,
      levels,
      read: (values) =>
        [...levels.keys()]
          .filter((k) => values[used[k]] === 1)
          .map((k) =>
            levels
              .filter((_, i) => i === k || (i > k && values[joins[i][k]] === 1))
              .map((level) => readLevel(level, values)),
          ),
      write(panels, start) {
        for (const strips of panels) {
          const written = strips.flatMap((strip) => writeStrip(levels, strip, start) ?? []);
          const [k, ...others] = written.map((level) => levels.indexOf(level)).sort((a, b) => a - b);
          if (written.length > 0) start.set(used[k], 1);
          for (const i of others) start.set(joins[i][k], 1);
        }
      },
    };
  },
};
