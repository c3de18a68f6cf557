import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import { scopeWithLots } from "../default/first-plan.ts";
import type { Task } from "../default/tasks.ts";
import { scoreOf, type Layout, type Problem, type Solution } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import { seededRandom, shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { Annealing } from "./annealing.ts";

/** A plan with more pieces or panels than this is worked on a share at a time. */
const MOST_PIECES = 400;
const MOST_PANELS = 80;
const MOST_UNCUT_KINDS = 60;
/** The work on one share with no gain, for each of its pieces, before another is taken. */
const PATIENCE = { share: 1500, whole: 30_000 };

function wasteOf({ pieces, panels }: Problem, { panel, placements }: Layout): number {
  const used = placements.reduce((sum, { piece }) => sum + pieces[piece].length * pieces[piece].width, 0);
  return 1 - used / (panels[panel].length * panels[panel].width);
}

function pieceCount(solution: Solution): number {
  return solution.reduce((sum, { count, placements }) => sum + count * placements.length, 0);
}

/** All of a small plan, or some panels of a large one, the wasteful ones more likely. */
function divide(problem: Problem, solution: Solution, random: () => number): { kept: Solution; freed: Solution } {
  const panelCount = solution.reduce((sum, layout) => sum + layout.count, 0);
  if (pieceCount(solution) <= MOST_PIECES && panelCount <= MOST_PANELS) return { kept: [], freed: solution };
  const kept = solution.map((layout) => ({ ...layout }));
  const draws = kept.flatMap((layout) => {
    const weight = 0.02 + wasteOf(problem, layout);
    return Array.from({ length: Math.min(layout.count, 8) }, () => ({ layout, draw: Math.log(random()) / weight }));
  });
  const freed: Solution = [];
  const share = 0.15 + 0.5 * random();
  let room = share * MOST_PIECES;
  for (const { layout } of draws.sort((a, b) => b.draw - a.draw).slice(0, share * MOST_PANELS)) {
    if (layout.placements.length > MOST_PIECES || (room < 0 && freed.length > 1)) continue;
    room -= layout.placements.length;
    layout.count--;
    freed.push({ ...layout, count: 1 });
  }
  return { kept: kept.filter((layout) => layout.count > 0), freed };
}

/** What the kept layouts leave, with a lot for every match group and only so many of the uncut pieces. */
function scopeAround(problem: Problem, kept: Solution, freed: Solution, random: () => number): Scope {
  const scope = { ...wholeScope(problem), lots: scopeWithLots(problem).lots };
  for (const layout of kept) takeFrom(problem, scope, patternOf(layout), layout.count);
  const onBench = new Float64Array(problem.pieces.length);
  for (const { panel, count, placements } of freed) {
    for (const { piece } of placements) {
      const { match } = problem.pieces[piece];
      if (match >= 0) scope.lots[match] = problem.panels[panel].lot;
      onBench[piece] += count;
    }
  }
  const uncut = [...onBench.keys()].filter((piece) => scope.needs[piece] > onBench[piece]);
  shuffled(uncut, random).forEach((piece, rank) => {
    const most = onBench[piece] + (rank < MOST_UNCUT_KINDS ? MOST_PIECES : 0);
    scope.needs[piece] = Math.max(scope.musts[piece], Math.min(scope.needs[piece], most));
  });
  return scope;
}

/** Works on some panels of the best plan until it stops gaining, or another task finds a better plan. */
function* improveShare(problem: Problem, search: Search, random: () => number): Task {
  const { kept, freed } = divide(problem, search.best() ?? [], random);
  const scope = scopeAround(problem, kept, freed, random);
  search.spend(50 + problem.pieces.length + problem.panels.length + pieceCount(kept.map((l) => ({ ...l, count: 1 }))));
  const required = scope.musts.reduce((sum, must) => sum + must, 0);
  if (required > 2 * MOST_PIECES || scope.needs.every((need) => need === 0)) return yield "idle";

  const annealing = new Annealing(problem, scope, freed, random);
  const keptScore = scoreOf(problem, kept);
  const patience = PATIENCE[kept.length > 0 ? "share" : "whole"] * Math.max(10, required, pieceCount(freed));
  let score = search.bestScore();
  annealing.aimAbove(score - keptScore);
  for (let fruitless = 0; fruitless < patience && search.bestScore() === score; ) {
    const { ticks, solution } = annealing.round();
    fruitless += ticks;
    if (solution) {
      [score, fruitless] = [keptScore + scoreOf(problem, solution), 0];
      search.offer([...kept, ...solution]);
      annealing.aimAbove(score - keptScore);
    }
    search.spend(ticks + (solution ? 50 + 2 * pieceCount(solution) : 0));
    yield;
  }
}

/** Improves on the search's best plan for `profit` or `cost`, on any saw that may trim its pieces. It proves nothing. */
export function* ruinAndRecreate(problem: Problem, search: Search): Task {
  if (problem.layout === "two-stage-exact") return;
  const random = seededRandom(Math.floor(search.random() * 2 ** 32));
  while (!search.isOver()) yield* improveShare(problem, search, random);
}
