import { sum } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import { bestBy, indicesWhere } from "../../model/lists.ts";
import { worthAt, type Holding } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import { worthOfRemnants } from "../../model/remnant-rule.ts";
import { stageLimit } from "../../model/traits.ts";
import { REMNANT_BOUND as BOUND } from "../../parameters.ts";
import { Allowance } from "../../runtime/allowance.ts";
import type { Search } from "../../runtime/search.ts";
import { bestLayout } from "../proof/best-layout.ts";
import { usefulLimit } from "../proof/useful-limit.ts";
import type { RebatedPricer } from "./rebated-pricer.ts";

interface Listed extends Holding {
  rebate: number;
  /** Its best layout has been looked for. */
  isTried: boolean;
}

/** Every set of pieces that a panel might hold, or nothing if they are too many or too large. */
function setsOn(problem: Problem, search: Search, at: number): Listed[] | undefined {
  const { pieces } = problem;
  const panel = problem.panels[at];
  const kinds = indicesWhere(pieces, (piece) => panel.accepts[piece]);
  const sets: Listed[] = [];
  let ticks = 0;
  function extend(held: Holding, from: number, room: number): void {
    for (let kind = from; kind < kinds.length && sets.length <= BOUND.mostSetsOnAPanel; kind++) {
      const piece = kinds[kind];
      for (let count = 1; count <= pieces[piece].max && count * areaOf(pieces[piece]) <= room; count++) {
        const larger = { pieces: [...held.pieces, piece], counts: [...held.counts, count] };
        const useful = usefulLimit(problem.remnants!, panel, pieces, larger);
        ticks++;
        if (useful < 0 || sets.length > BOUND.mostSetsOnAPanel) break;
        sets.push({ ...larger, rebate: useful * panel.remnantRate!, isTried: problem.layout === "free" });
        extend(larger, kind + 1, room - count * areaOf(pieces[piece]));
      }
    }
  }
  extend({ pieces: [], counts: [] }, 0, areaOf(panel) * (1 + 1e-9));
  search.spend(ticks);
  const suitsStrips = stageLimit(problem) === 2 && sets.some(({ counts }) => sum(counts) > BOUND.mostInASet);
  return suitsStrips || sets.length > BOUND.mostSetsOnAPanel ? undefined : sets;
}

/** Prices a small panel from the list of all its sets. A set's quick limit is made exact when it first comes out best. */
export function listedSets(problem: Problem, search: Search, panel: number): RebatedPricer | undefined {
  const sets = setsOn(problem, search, panel);
  if (!sets) return undefined;
  return (values) => {
    while (sets.length > 0) {
      const best = bestBy(sets, (set) => worthAt(set, values) + set.rebate);
      search.spend(1 + sets.length / 40);
      const copies = (): Map<number, number> => new Map(best.pieces.map((piece, at) => [piece, best.counts[at]]));
      if (best.isTried || search.isOver()) return [{ panel, worth: worthAt(best, values) + best.rebate, copies }];
      const allowance = new Allowance(search, BOUND.ticksASet);
      const found = bestLayout(problem, panel, best, -1, allowance);
      allowance.settle();
      best.isTried = true;
      if (found === "none") sets.splice(sets.indexOf(best), 1);
      else if (found !== "unknown") best.rebate = worthOfRemnants(problem, found) + 1;
    }
    return [];
  };
}
