import { sumBy } from "../../measure/sum.ts";
import { layoutsOf, mostRepeats, trimmedTo, type Pattern, type Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { copyScope, hasAllRequired, takeFrom, wholeScope, type Scope } from "../model/scope.ts";
import type { Care } from "../pricing/pricer.ts";
import { wholeBound } from "../runtime/search.ts";
import type { ColumnGeneration } from "./generation.ts";
import { lotShares } from "./lots.ts";

export interface DiveStyle {
  /** From 0, always the master's favourite, to 1, nearly any pattern that it uses. */
  noise: number;
  /** How many times the dive may go back to take the next choice instead (limited discrepancy). */
  discrepancies: number;
  /** The work for the whole dive. The less there is, the more it fixes at each step. */
  ticks: number;
  /** By default, `quick`. */
  care?: Care;
}

interface Progress {
  scope: Scope;
  fixed: Use[];
  score: number;
}

function advanced(problem: Problem, from: Progress, uses: Use[]): Progress {
  const next = { scope: copyScope(from.scope), fixed: [...from.fixed], score: from.score };
  for (const use of uses) {
    const pattern = trimmedTo(use.pattern, next.scope.needs);
    const room = Math.min(next.scope.most[pattern.panel], next.scope.most.at(-1)!);
    const amount = Math.min(use.amount, mostRepeats(pattern, next.scope.needs), room);
    const isWhole = pattern === use.pattern || next.fixed.length === from.fixed.length;
    if (pattern.pieces.length === 0 || amount < 1 || !isWhole) continue;
    next.score += takeFrom(problem, next.scope, pattern, amount);
    next.fixed.push({ pattern, amount });
  }
  return next;
}

/** Lots come first: each group in use goes to the lot that the master draws on most. */
function lotChoices(
  problem: Problem,
  scope: Scope,
  uses: Use[],
  steps: number,
  jitter: () => number,
): Scope[] | undefined {
  const groups = lotShares(problem, scope, uses);
  if (groups.length === 0) return undefined;
  const settled = copyScope(scope);
  const [first, ...others] = groups.slice(0, Math.ceil((2 * groups.length) / steps));
  for (const { group, lots } of others) settled.lots[group] = lots[0].lot;
  return first.lots
    .map(({ lot, share }) => ({ lot, merit: share + jitter() }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ lot }) => ({ ...settled, lots: settled.lots.with(first.group, lot) }));
}

/** Matched pieces go first, since only the others can fill the last panels of any lot. */
function urgencyOf({ pieces }: Problem, pattern: Pattern): number {
  return pattern.pieces.some((piece) => pieces[piece].match >= 0) ? 3 : 1;
}

function patternChoices(
  { problem, search }: ColumnGeneration,
  uses: Use[],
  barred: Pattern[],
  steps: number,
  style: DiveStyle,
): Use[][] {
  const open = uses.filter(({ pattern }) => !barred.includes(pattern));
  const panels = sumBy(uses, (use) => use.amount);
  // Long runs are cut at once, a little short, which leaves the last panels free to fit together.
  const spare = steps > panels / 4 && style.noise > 0 ? 1 : 0;
  const runs = open
    .map(({ pattern, amount }) => ({
      pattern,
      amount: Math.floor(amount + 1e-6) - (search.random() < 0.7 ? spare : 0),
    }))
    .filter(({ amount }) => amount >= 1);
  if (sumBy(runs, (run) => run.amount) > Math.max(3, panels / 5)) return [runs];
  const ranked = open
    .map(({ pattern, amount }) => ({
      pattern,
      amount: 1,
      merit: urgencyOf(problem, pattern) * Math.min(1.2, amount) + style.noise * search.random(),
    }))
    .sort((a, b) => b.merit - a.merit);
  const batch = Math.ceil(panels / Math.max(3, steps / 2));
  return ranked.slice(0, 1 + style.discrepancies).map((_, rank) => ranked.slice(rank, rank + batch));
}

/**
 * Rounds the master's answer into a solution, and offers it: fixes a few of its patterns, prices the rest anew, and
 * repeats. The master's scope is left wherever the dive ends.
 */
export function dive(generation: ColumnGeneration, style: DiveStyle, start = wholeScope(generation.problem)): void {
  const { master, columns, problem, search } = generation;
  const endsAt = search.spent() + style.ticks;
  const jitter = (): number => style.noise * search.random();
  let best: Progress | undefined;

  function offer(): void {
    if (best && best.score > search.bestScore()) search.offer(layoutsOf(best.fixed));
  }

  function descend(progress: Progress, discrepancies: number, barred: Pattern[]): void {
    const { scope, score } = progress;
    const scoreToBeat = Math.max(search.bestScore(), best?.score ?? -Infinity);
    if (hasAllRequired(scope) && score > scoreToBeat) best = progress;
    if (search.isOver() || scope.needs.every((need) => need === 0)) return;

    const started = search.spent();
    const ticksLeft = endsAt - started;
    const cutoff = scoreToBeat - score;
    const ticks = Math.max(ticksLeft / 8, style.ticks / 50);
    columns.setScope(scope);
    const { estimate } = generation.relax({
      care: style.care ?? "quick",
      cutoff,
      ticks,
      slack: 1e4 * master.tolerance,
    });
    const uses = columns.uses();
    if (wholeBound(estimate) <= cutoff || uses.length === 0) return;

    const steps = Math.max(3, ticksLeft / (search.spent() - started));
    const choices =
      lotChoices(problem, scope, uses, steps, jitter) ?? patternChoices(generation, uses, barred, steps, style);
    for (let rank = 0; rank <= discrepancies && rank < choices.length; rank++) {
      const choice = choices[rank];
      const next = Array.isArray(choice) ? advanced(problem, progress, choice) : { ...progress, scope: choice };
      if (next.fixed.length === progress.fixed.length && Array.isArray(choice)) continue;
      descend(next, discrepancies - rank, barred);
      offer();
      if (search.spent() >= endsAt) return;
      if (Array.isArray(choice)) barred = [...barred, choice[0].pattern];
    }
  }

  descend({ scope: start, fixed: [], score: 0 }, style.discrepancies, []);
  offer();
}
