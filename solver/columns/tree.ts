import type { Task } from "../default/tasks.ts";
import { wholeBound } from "../search/local-search.ts";
import { dive } from "./dive.ts";
import type { Certificate, ColumnGeneration } from "./generation.ts";
import { lowestScore } from "./lagrangian.ts";
import { lotShares, lotsOpenTo } from "./lots.ts";
import { wholeScope, type Scope } from "./scope.ts";

interface Node {
  scope: Scope;
  bound: number;
  estimate: number;
  certificate?: Certificate;
}

const fraction = (value: number): number => Math.abs(value - Math.round(value));

function childrenOf(generation: ColumnGeneration, scope: Scope): Scope[] {
  const { master, problem } = generation;
  const counts = master.panelCounts();
  const split = (row: number, atMost: number): Scope[] => [
    { ...scope, most: scope.most.with(row, atMost) },
    { ...scope, least: scope.least.with(row, atMost + 1) },
  ];
  const mixed = lotShares(problem, scope, master.uses()).find(({ lots }) => lots.length > 1);
  if (mixed)
    return lotsOpenTo(problem, mixed.group).map((lot) => ({ ...scope, lots: scope.lots.with(mixed.group, lot) }));
  const all = counts.length - 1;
  const row =
    fraction(counts[all]) > 1e-6
      ? all
      : counts.reduce((best, count, at) => (fraction(count) > fraction(counts[best]) ? at : best), 0);
  return fraction(counts[row]) > 1e-6 ? split(row, Math.floor(counts[row])) : [];
}

export function* branchOnCounts(generation: ColumnGeneration, weak: boolean): Task {
  const { problem, search, master } = generation;
  const floor = lowestScore(problem) - 1;
  const cutoff = (): number => Math.max(search.bestScore(), floor);
  let open: Node[] = [{ scope: wholeScope(problem), bound: search.bound(), estimate: Infinity }];
  const leaves: Node[] = [];
  const report = (...more: number[]): void => {
    const bound = [...open, ...leaves].reduce(
      (most, node) => Math.max(most, node.bound),
      Math.max(search.bestScore(), ...more),
    );
    search.proveBound(bound <= floor ? -Infinity : bound, weak);
  };
  while (open.length > 0) {
    const node = open.reduce((best, other) => (other.estimate > best.estimate ? other : best));
    open = open.filter((other) => other !== node && wholeBound(other.bound) > cutoff());
    if (wholeBound(node.bound) > cutoff()) {
      master.setScope(node.scope);
      const relaxed = generation.relax({
        care: "proving",
        cutoff: cutoff(),
        ticks: search.ticksLeft() / 4,
        onBound: (bound) => report(Math.min(bound, node.bound)),
      });
      const bound = Math.min(node.bound, relaxed.bound);
      if (process.env.TRACE)
        console.log(
          "node",
          node.scope.least.join(),
          "|",
          node.scope.most.join(),
          "lp",
          master.score.toFixed(2),
          "bound",
          bound.toFixed(2),
          master
            .panelCounts()
            .map((c) => c.toFixed(2))
            .join(" "),
          "best",
          search.bestScore(),
          (search.spent() / 1e3).toFixed(0),
        );
      if (wholeBound(bound) > cutoff()) {
        const children = wholeBound(relaxed.estimate) > cutoff() ? childrenOf(generation, node.scope) : [];
        open.push(...children.map((scope) => ({ scope, bound, estimate: relaxed.estimate })));
        if (children.length === 0) {
          leaves.push({ ...node, ...relaxed, bound });
          dive(generation, node.scope, { noise: 0, discrepancies: 2, ticks: 1e5, care: "quick" });
        }
      }
    }
    report();
    yield;
  }
}
