import { sum, sumBy } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import { maxBy } from "../../model/lists.ts";
import type { Layout, Problem, Solution } from "../../model/problem.ts";
import { scopeAfter, wholeScope, type Scope } from "../../model/scope.ts";
import { panelCount, pieceCount, scoreOf } from "../../model/solution.ts";
import { RUIN } from "../../parameters.ts";
import { seededRandom, shuffled } from "../../runtime/random.ts";
import type { Search } from "../../runtime/search.ts";
import { inTurns, type Task } from "../../runtime/tasks.ts";
import { scopeWithLots } from "../first-plan.ts";
import { Annealing, type Heat } from "./annealing.ts";

/** One spell of annealing. */
interface Spell {
  /** How much of the plan it takes, as a share of the most that it could. */
  share: number;
  heat: Heat;
  /** The work with no gain, for each piece, after which it ends. */
  patience: number;
  /** Lays the pieces freely, and not as a saw would. */
  isFree: boolean;
  /** Starts from empty panels. */
  isAfresh?: boolean;
}

function wasteOf({ pieces, panels }: Problem, { panel, placements }: Layout): number {
  const used = sumBy(placements, ({ piece }) => areaOf(pieces[piece]));
  return 1 - used / areaOf(panels[panel]);
}

function fitsWhole(solution: Solution): boolean {
  return pieceCount(solution) <= RUIN.mostPieces && panelCount(solution) <= RUIN.mostPanels;
}

/** Frees all of a plan or some of its panels, the wasteful ones more likely. */
function divide(
  problem: Problem,
  solution: Solution,
  share: number,
  random: () => number,
): { kept: Solution; freed: Solution } {
  if (share === 1) return { kept: [], freed: solution };
  const kept = solution.map((layout) => ({ ...layout }));
  const draws = kept.flatMap((layout) => {
    const weight = 0.02 + wasteOf(problem, layout);
    return Array.from({ length: Math.min(layout.count, 8) }, () => ({ layout, draw: Math.log(random()) / weight }));
  });
  const freed: Solution = [];
  let room = share * RUIN.mostPieces;
  for (const { layout } of draws.sort((a, b) => b.draw - a.draw).slice(0, share * RUIN.mostPanels)) {
    if (layout.placements.length > RUIN.mostPieces || (room < 0 && freed.length > 1)) continue;
    room -= layout.placements.length;
    layout.count--;
    freed.push({ ...layout, count: 1 });
  }
  return { kept: kept.filter((layout) => layout.count > 0), freed };
}

/** What the kept layouts leave, with a lot for every match group and only so many of the uncut pieces. */
function scopeAround(problem: Problem, lots: Int32Array, kept: Solution, freed: Solution, random: () => number): Scope {
  const scope = scopeAfter(problem, kept, { ...wholeScope(problem), lots: lots.slice() });
  const onBench = new Float64Array(problem.pieces.length);
  for (const { panel, count, placements } of freed) {
    for (const { piece } of placements) {
      const { match } = problem.pieces[piece];
      if (match >= 0) scope.lots[match] = problem.panels[panel].lot;
      onBench[piece] += count;
    }
  }
  const uncut = [...onBench.keys()].filter((piece) => scope.needs[piece] > onBench[piece]);
  const copies = Math.ceil(RUIN.mostPieces / Math.min(RUIN.mostUncutKinds, uncut.length));
  shuffled(uncut, random).forEach((piece, rank) => {
    const most = onBench[piece] + (rank < RUIN.mostUncutKinds ? copies : 0);
    scope.needs[piece] = Math.max(scope.musts[piece], Math.min(scope.needs[piece], most));
  });
  return scope;
}

/** Works on some panels of the best plan until it stops gaining, or another task finds a better plan. */
function* anneal(problem: Problem, search: Search, lots: Int32Array, spell: Spell, random: () => number): Task {
  const { kept, freed } = divide(problem, search.best() ?? [], spell.share, random);
  const scope = scopeAround(problem, lots, kept, freed, random);
  search.spend(50 + (problem.pieces.length + problem.panels.length) / 2 + kept.length);
  const required = sum(scope.musts);
  if (required > 2 * RUIN.mostPieces || scope.needs.every((need) => need === 0)) return yield "idle";

  const annealing = new Annealing(problem, scope, spell.isAfresh ? [] : freed, spell.heat, spell.isFree, random);
  const size = Math.max(10, required, pieceCount(freed));
  let score = search.bestScore();
  const keptScore = kept.length > 0 ? score - scoreOf(problem, freed) : 0;
  annealing.aimAbove(score - keptScore);
  const firstAside = problem.objective === "cost" ? RUIN.aside.firstTicks * size : Infinity;
  for (let fruitless = 0, nextAside = firstAside; fruitless < spell.patience * size && search.bestScore() === score;) {
    if (fruitless > nextAside) {
      annealing.setSmallAside();
      nextAside += RUIN.aside.ticks * size;
    }
    const { ticks, solution } = annealing.round();
    fruitless += ticks;
    if (solution) {
      score = keptScore + scoreOf(problem, solution);
      fruitless = 0;
      nextAside = firstAside;
      search.offer([...kept, ...solution]);
      annealing.aimAbove(score - keptScore);
    }
    search.spend(ticks + (solution ? 50 + 2 * pieceCount(solution) + kept.length : 0));
    yield;
  }
}

/** Improves on the search's best plan for `profit` or `cost`, on any saw that may trim its pieces. It proves nothing. */
export function* ruinAndRecreate(problem: Problem, search: Search, isFree = false): Task {
  if (problem.layout === "two-stage-exact") return;
  const random = seededRandom(Math.floor(search.random() * 2 ** 32));
  const { lots } = scopeWithLots(problem);
  const forCost = problem.objective === "cost";
  const savesOnlyPanels = forCost && problem.panels.every(({ cost }) => cost === problem.panels[0].cost);
  function* spells(next: () => Spell): Task {
    for (;;) yield* anneal(problem, search, lots, next(), random);
  }
  const narrow = (): Spell => ({ share: 0.05 + 0.15 * random(), heat: RUIN.cold, patience: 120, isFree });
  const broad = (): Spell => {
    if (!fitsWhole(search.best() ?? []))
      return { share: 0.15 + 0.5 * random(), heat: forCost ? RUIN.hot : RUIN.cold, patience: 800, isFree };
    // Free moves save a panel soon or not at all: which large pieces share a panel is settled early.
    if (savesOnlyPanels && isFree)
      return { share: 1, heat: RUIN.hot, patience: 7000, isFree, isAfresh: random() < 0.75 };
    return forCost
      ? { share: 1, heat: RUIN.hot, patience: 30_000, isFree }
      : { share: 1, heat: random() < 0.5 ? RUIN.hot : RUIN.cold, patience: 1000, isFree };
  };
  const narrowShare = savesOnlyPanels ? 0 : forCost ? 0.3 : 2;
  yield* inTurns(search, [1, narrowShare], [spells(broad), spells(narrow)]);
}

/** The same for a free plan of several panels, with few enough pieces on each: a move's work grows with their square. */
export function* moveFreely(problem: Problem, search: Search): Task {
  const best = search.best();
  if (!best || panelCount(best) < 2) return;
  if (maxBy(best, ({ placements }) => placements.length) <= RUIN.mostOnAFreePanel)
    yield* ruinAndRecreate(problem, search, true);
}
