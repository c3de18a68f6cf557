import { sum } from "../../measure/sum.ts";
import { lagrangianBound } from "../colgen/lagrangian.ts";
import { areaOf } from "../model/geometry.ts";
import { worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { mayBeOpen } from "../model/stack-limit.ts";
import { STACKS } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import type { Search } from "../runtime/search.ts";

/** `isLaidOut` is false for a pattern that could be neither laid out nor ruled out. It counts for bounds alone. */
export type Listed = Pattern & { isLaidOut: boolean };

/**
 * Every pattern within the limit on stacks to which no piece of its own stacks can be added, or nothing when they are
 * too many. Pieces are taken in order, and the pricer says how many of the next will go with those before.
 */
export function* everyPattern(problem: Problem, search: Search): Generator<void, Listed[] | undefined, void> {
  const { pieces, panels } = problem;
  const pricer = pricerFor(problem, search);
  const counts = new Float64Array(pieces.length);
  const found = new Map<string, Listed>();
  const areas = pieces.map(areaOf);
  let ticks = 0;
  const isTooMany = (): boolean => found.size > STACKS.listing.patterns || ticks > STACKS.listing.ticks;

  function* extend(held: Listed, stacks: number[]): Generator<void, void, void> {
    const { panel } = held;
    const heldCount = sum(held.counts);
    const freeArea = areaOf(panels[panel]) - worthAt(held, areas);
    for (let piece = (held.pieces.at(-1) ?? -1) + 1; piece < pieces.length && !isTooMany(); piece++) {
      const { stack, max } = pieces[piece];
      const withIt = stacks.includes(stack) ? stacks : [...stacks, stack];
      const limit = Math.min(max, Math.floor(freeArea / areaOf(pieces[piece]) + 1e-6));
      if (!panels[panel].accepts[piece] || !mayBeOpen(problem, withIt.length) || limit <= 0) continue;

      const before = search.spent();
      // Each held piece is worth more than all of the new ones.
      const worth = limit + 1;
      const values = counts.map((count, at) => (at === piece ? 1 : count > 0 ? worth : 0));
      const price = pricer.at(values, counts.with(piece, limit));
      const { patterns, upperBound } = price(panel, worth * heldCount + 0.5, "proving");
      const laidOut = patterns.length > 0 ? worthAt(patterns[0], values) - worth * heldCount : 0;
      const most = Math.min(limit, Math.floor(upperBound - worth * heldCount + 1e-3));
      search.spend(20);
      ticks += search.spent() - before;
      yield;
      for (let count = 1; count <= most; count++) {
        counts[piece] = count;
        const next: Listed = {
          panel,
          pieces: [...held.pieces, piece],
          counts: [...held.counts, count],
          place: () => patterns[0].place(),
          isLaidOut: count <= laidOut,
        };
        found.set(`${panel}:${counts.join()}`, next);
        yield* extend(next, withIt);
      }
      counts[piece] = 0;
    }
  }

  for (const panel of panels.keys()) {
    if (panels[panel].stock > 0) yield* extend({ panel, pieces: [], counts: [], place: () => [], isLaidOut: true }, []);
  }
  if (isTooMany()) return undefined;

  search.spend(5 * found.size);
  const canGrow = new Set<Listed | undefined>();
  for (const pattern of found.values()) {
    const own = counts.slice();
    pattern.pieces.forEach((piece, at) => (own[piece] = pattern.counts[at]));
    for (const piece of pattern.pieces) {
      const keepsStack =
        own[piece] > 1 ||
        pattern.pieces.some((other) => other !== piece && pieces[other].stack === pieces[piece].stack);
      if (keepsStack) canGrow.add(found.get(`${pattern.panel}:${own.with(piece, own[piece] - 1).join()}`));
    }
  }
  return [...found.values()].filter((pattern) => !canGrow.has(pattern));
}

/** The patterns that a plan scoring above `cutoff` can hold. By Lagrange's bound, the others waste too much. */
export function usefulPatterns(problem: Problem, patterns: Listed[], values: Float64Array, cutoff: number): Listed[] {
  const worths = new Float64Array(problem.panels.length);
  for (const pattern of patterns) worths[pattern.panel] = Math.max(worths[pattern.panel], worthAt(pattern, values));
  const gap =
    lagrangianBound(problem, wholeScope(problem), values, worths) - (cutoff + 1) + 1e-6 * (1 + Math.abs(cutoff));
  return patterns.filter((pattern) => worths[pattern.panel] - worthAt(pattern, values) <= gap);
}
