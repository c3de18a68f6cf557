import { sumBy } from "../../../measure/sum.ts";
import { hasPanelsFor } from "../../colgen/lagrangian.ts";
import { areaOf } from "../../model/geometry.ts";
import { bestBy, indicesWhere, maxBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { copyScope, wholeScope, type Scope } from "../../model/scope.ts";
import { REMNANT_BOUND as BOUND } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { RebatedMaster, type Limit } from "./rebated-master.ts";
import type { RebatedPricer } from "./rebated-pricer.ts";
import { pricersFor } from "./pricers.ts";

interface Node extends Limit {
  scope: Scope;
}

/** The two scopes in which a count is whole: first that of all panels, and then that of the least settled kind. */
function branches(scope: Scope, counts: number[], large: number[]): Scope[] | undefined {
  const doubt = (row: number): number => Math.abs(counts[row] - Math.round(counts[row]));
  const row = doubt(counts.length - 1) > 1e-3 ? counts.length - 1 : bestBy(large, doubt);
  if (doubt(row) <= 1e-3) return undefined;
  const [fewer, more] = [copyScope(scope), copyScope(scope)];
  fewer.most[row] = Math.floor(counts[row]);
  more.least[row] = Math.ceil(counts[row]);
  return [fewer, more].filter(hasPanelsFor);
}

/**
 * Bounds a job of any size by a master. That would open part of a slab and so lose only part of its margins, so it
 * branches on how many are opened.
 */
export function* boundByLayouts(problem: Problem, search: Search, guess: Float64Array): Task {
  const { panels, pieces } = problem;
  if (
    BOUND.ticksACubedRow * (pieces.length + Math.min(panels.length, pieces.length)) ** 3 +
      BOUND.ticksAPanel * panels.length >
    search.ticksLeft()
  )
    return;
  const { pricers, isWeak } = pricersFor(problem, search);
  const largest = maxBy(panels, areaOf);
  const large = indicesWhere(panels, (panel) => 2 * areaOf(panels[panel]) >= largest);
  const small = indicesWhere(panels, (panel) => 2 * areaOf(panels[panel]) < largest);
  // Every small panel counts as used, if only by a layout that gives its cost back. The total then counts the large.
  const root = wholeScope(problem);
  for (const panel of small) root.least[panel] = root.most[panel];
  const unused: RebatedPricer = () =>
    small.map((panel) => ({ panel, worth: panels[panel].cost, copies: () => new Map() }));
  using master = new RebatedMaster(problem, search, [...pricers, unused]);

  const rounding = sumBy(pieces, ({ max }) => max);
  const open: Node[] = [{ scope: root, bound: Infinity, values: guess }];
  for (let solved = 0; solved < BOUND.mostNodes && open.length > 0; solved++) {
    const node = open.sort((a, b) => a.bound - b.bound).pop()!;
    for (const { bound, values } of master.limits(node.scope, node.values)) {
      Object.assign(node, { bound: Math.min(node.bound, bound), values });
      search.proveBound(rounding + maxBy(open, (other) => other.bound, node.bound), isWeak);
      yield;
    }
    const scopes = branches(node.scope, master.panelCounts(), large);
    if (!scopes && open.every((other) => other.bound <= node.bound)) return;
    open.push(...(scopes ?? [node.scope]).map((scope) => ({ ...node, scope })));
  }
}
