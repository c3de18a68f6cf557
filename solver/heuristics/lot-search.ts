import { sumBy } from "../../measure/sum.ts";
import { boundByArea } from "../bounds/by-area.ts";
import { boundByLots } from "../bounds/by-lots.ts";
import { dive } from "../colgen/dive.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import { lotChoiceCount, lotShares, lotsOpenTo, type LotShare } from "../colgen/lots.ts";
import type { CountTree } from "../exact/count-tree.ts";
import { areaOf } from "../model/geometry.ts";
import { bestBy } from "../model/lists.ts";
import type { Panel, Problem } from "../model/problem.ts";
import { mayComeFrom, scopeAfter, wholeScope, type Scope } from "../model/scope.ts";
import { LOTS, ROOT } from "../parameters.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import { drawFrom } from "../runtime/random.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { solveRoot } from "./dives.ts";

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
  generation.relax({ care: "quick", cutoff: -Infinity, ticks: diveTicks / ROOT.diveTimes });
  const favoured: LotShare[][] = [];
  for (const { group, lots } of lotShares(problem, whole, columns.uses())) favoured[group] = lots;
  return (LOTS.divesABound * diveTicks < ticks && boundByLots(generation, ticks)) || favoured;
}

/** Starts from the better of the master's own choice and the lots that are `known` to be good. */
function* bestLots(
  generation: ColumnGeneration,
  known: Int32Array,
  diveTicks: number,
): Generator<void, Choice | undefined> {
  const { problem, search, master } = generation;
  const favoured = favouredLots(generation, diveTicks);
  yield;
  const ticks = Math.min(LOTS.share * search.ticksLeft(), LOTS.mostDives * diveTicks);
  const endsAt = search.spent() + ticks;
  const lotSearch = new LotSearch(generation, favoured, diveTicks / ROOT.diveTimes);
  const first = lotSearch.settle(known, -Infinity, 0);
  if (!first) return undefined;
  let best = lotSearch.settle(wholeScope(problem).lots, first.score, search.isProver ? 0 : 0.2) ?? first;
  const tried = new Set([best.scope.lots.join()]);
  const patience = LOTS.patience * lotSearch.open.flat().length;
  for (let idle = 0; idle < patience && search.spent() < endsAt && !search.isOver(); idle++) {
    const lots = lotSearch.likelyChange(best.scope.lots, tried);
    if (!lots) continue;
    tried.add(lots.join());
    const better = lotSearch.settle(lots, best.score + master.tolerance, 0);
    if (better) [best, idle] = [better, 0];
    yield;
  }
  return best;
}

/** The problem with the like slabs of a lot as one kind, of their middle size and with no defects. */
function sketchOf(problem: Problem): Problem {
  const kinds: Panel[][] = [];
  for (const panel of problem.panels.toSorted((a, b) => areaOf(a) - areaOf(b))) {
    const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= LOTS.alikeWithin * one;
    const kind = kinds.find(
      ([first]) =>
        first.lot === panel.lot &&
        (["length", "width", "cost"] as const).every((key) => isNear(first[key], panel[key])) &&
        first.accepts.every((accepted, piece) => accepted === panel.accepts[piece]),
    );
    if (kind) kind.push(panel);
    else kinds.push([panel]);
  }
  const panels = kinds.map((kind) => ({
    ...kind[kind.length >> 1],
    stock: sumBy(kind, ({ stock }) => stock),
    defects: [],
  }));
  return { ...problem, panels };
}

/** Where every slab is its own kind, the choices are judged far more quickly on a sketch of the stock. */
export function suitsSketch(problem: Problem): boolean {
  return lotChoiceCount(problem) > 1 && problem.panels.length - sketchOf(problem).panels.length >= LOTS.leastSaving;
}

function* bestLotsBySketch(problem: Problem, search: Search): Generator<"idle" | void, Choice | undefined> {
  const sketch = sketchOf(problem);
  // Its bounds say nothing of the real stock.
  const apart = search.child(sketch, { seeksPlans: true });
  using judge = new ColumnGeneration(sketch, apart, new StripPricer(sketch, apart));
  const { diveTicks } = yield* solveRoot(judge, boundByArea(sketch).values);
  return yield* bestLots(judge, scopeAfter(problem, search.best() ?? []).lots, diveTicks);
}

/** Settles the lots by the sketch, and plans with those alone. That proves nothing, and spares a master for all lots. */
export function* planWithSketchedLots(
  problem: Problem,
  search: Search,
  planner: (problem: Problem, search: Search) => Task,
): Task {
  const choice = yield* bestLotsBySketch(problem, search);
  if (!choice) return;
  const panels = problem.panels.map((panel) => ({
    ...panel,
    accepts: panel.accepts.map((accepted, piece) =>
      mayComeFrom(problem, choice.scope, piece, panel.lot) ? accepted : 0,
    ),
  }));
  const settled = { ...problem, panels };
  yield* planner(settled, search.child(settled, { seeksPlans: true, onSolution: (plan) => search.offer(plan) }));
}

/** Looks for the best lots, dives with them, and leaves them to the tree for more dives. */
export function* chooseLots(generation: ColumnGeneration, tree: CountTree, diveTicks: number): Task {
  const { problem, search, master, columns } = generation;
  if (search.isOver() || lotChoiceCount(problem) === 1) return;
  const choice = yield* suitsSketch(problem)
    ? bestLotsBySketch(problem, search)
    : bestLots(generation, scopeAfter(problem, search.best() ?? []).lots, diveTicks);
  if (!choice) return;
  const scope = { ...wholeScope(problem), lots: choice.scope.lots };
  columns.setScope(scope);
  const slack = LOTS.slack * Math.abs(master.score);
  const { estimate } = generation.relax({ care: "careful", cutoff: search.bestScore(), slack, ticks: diveTicks / 3 });
  if (wholeBound(estimate) <= search.bestScore()) return;
  tree.suggest(scope, estimate);
  yield;
  dive(
    generation,
    { noise: 0, discrepancies: 1, ticks: Math.min(diveTicks, ROOT.share * search.ticksLeft()), care: "careful" },
    scope,
  );
}
