import type { Problem } from "../model/problem.ts";
import { layoutOf, mostRepeats, trimmedTo, type Pattern } from "../pricing/pattern.ts";
import type { Care } from "../pricing/pricer.ts";
import { wholeBound } from "../search/local-search.ts";
import type { ColumnGeneration } from "./generation.ts";
import { lotShares } from "./lots.ts";
import type { Use } from "./master.ts";
import { copyScope, takeFrom, type Scope } from "./scope.ts";

export interface DiveStyle {
  /** From 0, always the master's favourite, to 1, nearly any pattern that it uses. */
  noise: number;
  /** How many times the dive may go back to take the next choice instead (limited discrepancy). */
  discrepancies: number;
  /** The work for the whole dive. The less there is, the more it fixes at each step. */
  ticks: number;
  care: Care;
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

/** Rounds the master's answer into a solution: fixes a few of its patterns, prices the rest anew, and repeats. */
class Dive {
  private readonly generation: ColumnGeneration;
  private readonly style: DiveStyle;
  private readonly endsAt: number;
  private best: Progress | undefined;

  constructor(generation: ColumnGeneration, style: DiveStyle) {
    this.generation = generation;
    this.style = style;
    this.endsAt = generation.search.spent() + style.ticks;
  }

  descend(progress: Progress, discrepancies: number, barred: Pattern[]): void {
    const { master, problem, search } = this.generation;
    const scoreToBeat = Math.max(search.bestScore(), this.best?.score ?? -Infinity);
    const isSolution = progress.scope.musts.every((must) => must === 0);
    if (isSolution && progress.score > scoreToBeat) this.best = progress;
    if (search.isOver() || progress.scope.needs.every((need) => need === 0)) return;

    const started = search.spent();
    const ticksLeft = this.endsAt - started;
    const cutoff = scoreToBeat - progress.score;
    master.setScope(progress.scope);
    const { estimate } = this.generation.relax({
      care: this.style.care,
      cutoff,
      ticks: Math.max(ticksLeft / 8, this.style.ticks / 50),
      slack: 1e4 * master.tolerance,
    });
    const uses = master.uses();
    if (wholeBound(estimate) <= cutoff || uses.length === 0) return;

    const steps = Math.max(3, ticksLeft / (search.spent() - started));
    const choices = this.lotChoices(progress, uses, steps) ?? this.patternChoices(uses, barred, steps);
    for (let rank = 0; rank <= discrepancies && rank < choices.length; rank++) {
      const choice = choices[rank];
      const next = Array.isArray(choice) ? advanced(problem, progress, choice) : { ...progress, scope: choice };
      if (next.fixed.length === progress.fixed.length && Array.isArray(choice)) continue;
      this.descend(next, discrepancies - rank, barred);
      this.offer();
      if (search.spent() >= this.endsAt) return;
      if (Array.isArray(choice)) barred = [...barred, choice[0].pattern];
    }
  }

  offer(): void {
    const { search } = this.generation;
    if (!this.best || this.best.score <= search.bestScore()) return;
    search.offer(this.best.fixed.map(({ pattern, amount }) => layoutOf(pattern, amount)));
  }

  private jittered(score: number): number {
    return score + this.style.noise * this.generation.search.random();
  }

  /** Lots come first: each group in use goes to the lot that the master draws on most. */
  private lotChoices(progress: Progress, uses: Use[], steps: number): Scope[] | undefined {
    const groups = lotShares(this.generation.problem, progress.scope, uses);
    if (groups.length === 0) return undefined;
    const settled = copyScope(progress.scope);
    const [first, ...others] = groups.slice(0, Math.ceil((2 * groups.length) / steps));
    for (const { group, lots } of others) settled.lots[group] = lots[0].lot;
    return first.lots
      .map(({ lot, share }) => ({ lot, merit: this.jittered(share) }))
      .sort((a, b) => b.merit - a.merit)
      .map(({ lot }) => ({ ...settled, lots: settled.lots.with(first.group, lot) }));
  }

  private patternChoices(uses: Use[], barred: Pattern[], steps: number): Use[][] {
    const { search } = this.generation;
    const open = uses.filter(({ pattern }) => !barred.includes(pattern));
    const panels = uses.reduce((sum, use) => sum + use.amount, 0);
    // Long runs are cut at once, a little short, which leaves the last panels free to fit together.
    const spare = steps > panels / 4 && this.style.noise > 0 ? 1 : 0;
    const runs = open
      .map(({ pattern, amount }) => ({
        pattern,
        amount: Math.floor(amount + 1e-6) - (search.random() < 0.7 ? spare : 0),
      }))
      .filter(({ amount }) => amount >= 1);
    if (runs.reduce((sum, run) => sum + run.amount, 0) > Math.max(3, panels / 5)) return [runs];
    const ranked = open
      .map(({ pattern, amount }) => ({ pattern, amount: 1, merit: this.jittered(Math.min(1.2, amount)) }))
      .sort((a, b) => b.merit - a.merit);
    const batch = Math.ceil(panels / Math.max(3, steps / 2));
    return ranked.slice(0, 1 + this.style.discrepancies).map((_, rank) => ranked.slice(rank, rank + batch));
  }
}

/** Dives within a scope, and offers what it finds. The master's scope is left wherever the dive ends. */
export function dive(generation: ColumnGeneration, scope: Scope, style: DiveStyle): void {
  const descent = new Dive(generation, style);
  descent.descend({ scope, fixed: [], score: 0 }, style.discrepancies, []);
  descent.offer();
}
