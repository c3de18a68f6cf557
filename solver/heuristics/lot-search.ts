import { sumBy } from "../../measure/sum.ts";
import { boundByLots } from "../bounds/by-lots.ts";
import { dive } from "../colgen/dive.ts";
import type { ColumnGeneration } from "../colgen/generation.ts";
import { lotChoiceCount, lotShares, lotsOpenTo, type LotShare } from "../colgen/lots.ts";
import type { CountTree } from "../exact/count-tree.ts";
import { bestBy } from "../model/lists.ts";
import { wholeScope, type Scope } from "../model/scope.ts";
import { LOTS } from "../parameters.ts";
import { drawFrom } from "../runtime/random.ts";
import { wholeBound } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";

/** A lot for every match group, and the master's score with them. */
interface Choice {
  scope: Scope;
  score: number;
}

/** Local search on the lots of the match groups, each choice judged by the master. */
class LotSearch {
  /** By group: the lots that it can come from. */
  readonly open: number[][];
  private readonly generation: ColumnGeneration;
  private readonly groups: number[];
  private readonly ticksASolve: number;
  /** By group: where a master takes the stone from that is free to mix lots. */
  private readonly favoured: LotShare[][];

  constructor(generation: ColumnGeneration, favoured: LotShare[][], ticksASolve: number) {
    const { problem } = generation;
    this.generation = generation;
    this.ticksASolve = ticksASolve;
    this.open = Array.from(wholeScope(problem).lots, (_, group) => lotsOpenTo(problem, group));
    this.groups = [...this.open.keys()].filter((group) => this.open[group].length > 0);
    this.favoured = favoured;
  }

  /** Gives each open group, the largest first, a lot that the master draws on. Nothing, unless that beats `toBeat`. */
  settle(lots: Int32Array, toBeat: number, noise: number): Choice | undefined {
    const { problem, search, master, columns } = this.generation;
    const scope = { ...wholeScope(problem), lots };
    while (this.solve(scope, toBeat) > toBeat && !search.isOver()) {
      const shares = lotShares(problem, scope, columns.uses());
      const mixed = shares.find((one) => one.lots.length > 1);
      if (!mixed) {
        for (const one of shares) lots[one.group] = one.lots[0].lot;
        for (const group of this.groups) if (lots[group] < 0) lots[group] = drawFrom(this.open[group], search.random);
        return { scope, score: master.score };
      }
      const merits = mixed.lots.map(({ lot, share }) => ({
        lot,
        merit: share + this.favour(mixed.group, lot) + noise * search.random(),
      }));
      lots[mixed.group] = bestBy(merits, ({ merit }) => merit).lot;
    }
    return undefined;
  }

  /** Of a few changes that are not among those tried, the one most like the master's free choice. */
  likelyChange(from: Int32Array, tried: Set<string>): Int32Array | undefined {
    const changes = Array.from({ length: LOTS.changesDrawn }, () => this.changed(from)).filter(
      (lots) => !tried.has(lots.join()) && this.groups.every((group) => this.open[group].includes(lots[group])),
    );
    const likelihood = (lots: Int32Array): number =>
      sumBy(this.groups, (group) => Math.log(0.03 + this.favour(group, lots[group])));
    return changes.length > 0 ? bestBy(changes, likelihood) : undefined;
  }

  private favour(group: number, lot: number): number {
    return this.favoured[group]?.find((one) => one.lot === lot)?.share ?? 0;
  }

  /** One group moves, and as a rule another takes its place. */
  private changed(from: Int32Array): Int32Array {
    const { random } = this.generation.search;
    const [group, other] = [drawFrom(this.groups, random), drawFrom(this.groups, random)];
    const lots = random() < 0.7 ? from.with(other, from[group]) : from;
    return lots.with(group, random() < 0.7 ? from[other] : drawFrom(this.open[group], random));
  }

  private solve(scope: Scope, toBeat: number): number {
    const { generation } = this;
    const { master, columns } = generation;
    const slack = LOTS.slack * Math.abs(master.score);
    columns.setScope(scope);
    generation.relax({ care: "careful", cutoff: Math.floor(toBeat), slack, ticks: this.ticksASolve });
    return master.score;
  }
}

/** From the master that keeps a group's pieces together, which also gives a bound, or if that is too slow the plain one. */
function favouredLots(generation: ColumnGeneration, diveTicks: number): LotShare[][] {
  const { problem, search, columns } = generation;
  const whole = wholeScope(problem);
  const ticks = LOTS.share * search.ticksLeft();
  columns.setScope(whole);
  generation.relax({ care: "quick", cutoff: -Infinity, ticks: ticks / LOTS.leastSolves });
  const favoured: LotShare[][] = [];
  for (const { group, lots } of lotShares(problem, whole, columns.uses())) favoured[group] = lots;
  return (LOTS.divesABound * diveTicks < ticks && boundByLots(generation, ticks)) || favoured;
}

/** Looks for the best lots, dives with them, and leaves them to the tree for more dives. */
export function* chooseLots(generation: ColumnGeneration, tree: CountTree, diveTicks: number): Task {
  const { problem, search } = generation;
  if (search.isOver() || lotChoiceCount(problem) === 1) return;
  const favoured = favouredLots(generation, diveTicks);
  yield;
  const ticks = Math.min(LOTS.share * search.ticksLeft(), LOTS.mostDives * diveTicks);
  const endsAt = search.spent() + ticks;
  const start = wholeScope(problem).lots;
  const lotSearch = new LotSearch(generation, favoured, ticks / LOTS.leastSolves);
  let best = lotSearch.settle(start, -Infinity, search.isProver ? 0 : 0.2);
  if (!best) return;
  const tried = new Set([best.scope.lots.join()]);
  const patience = LOTS.patience * lotSearch.open.flat().length;
  for (let idle = 0; idle < patience && search.spent() < endsAt && !search.isOver(); idle++) {
    const lots = lotSearch.likelyChange(best.scope.lots, tried);
    if (!lots) continue;
    tried.add(lots.join());
    const better = lotSearch.settle(lots, best.score + generation.master.tolerance, 0);
    if (better) [best, idle] = [better, 0];
    yield;
  }
  if (wholeBound(best.score) <= search.bestScore()) return;
  tree.suggest(best.scope, best.score);
  dive(generation, { noise: 0, discrepancies: 1, ticks: diveTicks, care: "careful" }, best.scope);
}
