import { sum } from "../../../measure/sum.ts";
import type { Problem } from "../../model/problem.ts";
import { mayBeOpen } from "../../model/stack-limit.ts";
import { fitsStrip, itemsFor, usablePanels, type Item } from "../common/items.ts";
import { stacksInUse } from "../common/scope.ts";
import type { Strip } from "../common/strip-layout.ts";

/** Comparisons allowed while listing: about a second's worth, since a refusal must come at once. */
const MOST_STEPS = 60_000_000;
const MOST_SETS = 2000;

export interface Pattern {
  panel: number;
  strips: Strip[];
}

/** C_k: the patterns that open the same stacks, I_k. */
export interface PatternSet {
  stacks: number[];
  patterns: Pattern[];
}

/** Parts laid side by side: the room that they take, and how many of each piece they hold. */
interface Packing<Part> {
  size: number;
  counts: number[];
  parts: Part[];
}

interface Budget {
  steps: number;
}

/** Keeps the packings that no other matches in every piece, and with `bySize` in no more room. */
function undominated<Part>(packings: Packing<Part>[], bySize: boolean, budget: Budget): Packing<Part>[] {
  const ranked = packings
    .map((packing) => ({ packing, pieces: sum(packing.counts) }))
    .sort((a, b) => b.pieces - a.pieces || a.packing.size - b.packing.size);
  const kept: Packing<Part>[] = [];
  for (const { packing } of ranked) {
    if ((budget.steps -= 50 + kept.length) < 0) break;
    const covers = (other: Packing<Part>): boolean =>
      (!bySize || other.size <= packing.size) && other.counts.every((count, piece) => count >= packing.counts[piece]);
    if (!kept.some(covers)) kept.push(packing);
  }
  return kept;
}

/** Every undominated way to fill `capacity`, (45) or (46). Pieces beyond the demand count for nothing. */
function fillings<Part>(units: Packing<Part>[], capacity: number, demands: number[], budget: Budget): Packing<Part>[] {
  let packings: Packing<Part>[] = [{ size: 0, counts: demands.map(() => 0), parts: [] }];
  for (const unit of units) {
    // The loop also visits what it appends, and so adds the unit any number of times.
    for (const { size, counts, parts } of packings) {
      if ((budget.steps -= 50 + parts.length + counts.length) < 0) return [];
      if (size + unit.size > capacity) continue;
      const more = counts.map((count, piece) => Math.min(demands[piece], count + unit.counts[piece]));
      if (more.every((count, piece) => count === counts[piece])) continue;
      packings.push({ size: size + unit.size, counts: more, parts: [...parts, ...unit.parts] });
    }
    packings = undominated(packings, true, budget);
  }
  return undominated(packings, false, budget);
}

/** The patterns of one panel that open exactly these stacks, less those that Proposition 3 shows dominated. */
function patternsOpening(problem: Problem, index: number, stacks: number[], budget: Budget): Pattern[] {
  const panel = problem.panels[index];
  const stackOf = (item: Item): number => problem.pieces[item.piece].stack;
  const items = itemsFor(problem, panel).filter((item) => stacks.includes(stackOf(item)));
  const pieces = [...new Set(items.map(({ piece }) => piece))];
  const demands = pieces.map((piece) => problem.pieces[piece].max);
  budget.steps -= 50 * problem.pieces.length;
  const strips = [...new Set(items.map(({ width }) => width))].flatMap((width) => {
    const units = items
      .filter((item) => fitsStrip(problem, width, item))
      .map((item) => ({
        size: item.length,
        counts: pieces.map((piece) => Number(piece === item.piece)),
        parts: [item],
      }));
    return fillings(units, panel.length, demands, budget).map(({ counts, parts }) => ({
      size: width,
      counts,
      parts: [parts],
    }));
  });
  return fillings(undominated(strips, true, budget), panel.width, demands, budget)
    .filter(({ parts }) => new Set(parts.flat().map(stackOf)).size === stacks.length)
    .map(({ parts }) => ({ panel: index, strips: parts }));
}

/** Lists the pattern sets of as many stacks as may be open (section 4.2), or nothing when there are too many. */
export function listPatternSets(problem: Problem): PatternSet[] | undefined {
  const budget = { steps: MOST_STEPS };
  const panels = usablePanels(problem);
  const all = stacksInUse(problem);
  const sets: PatternSet[] = [{ stacks: [], patterns: [] }];
  // Only a set that has a pattern is extended: pieces that cannot share a panel cannot share it with one more.
  for (const { stacks: fewer } of sets) {
    if (!mayBeOpen(problem, fewer.length + 1)) break;
    for (const stack of all.filter((each) => each > (fewer.at(-1) ?? -1))) {
      const stacks = [...fewer, stack];
      const patterns: Pattern[] = [];
      for (const panel of panels) {
        if (budget.steps >= 0) patterns.push(...patternsOpening(problem, panel, stacks, budget));
      }
      if (patterns.length > 0) sets.push({ stacks, patterns });
      if (budget.steps < 0 || sets.length > MOST_SETS) return undefined;
    }
  }
  return sets.slice(1);
}
