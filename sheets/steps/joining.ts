import type { Area } from "../input.ts";
import { type Along, anyIn, type Crossing, overlap, type Part, pathOf, SIDES } from "./parts.ts";

/** Stone that was slid by hand is never quite where it should be, so a blade must pass it by this `margin`. */
export interface Passing {
  kerf: number;
  margin: number;
}

/** Whether a blade that is set on one part would meet something of another, between two places on its way. */
export function meets(
  within: Part[],
  { at, part }: Crossing,
  along: Along,
  [from, to]: [number, number],
  { kerf, margin }: Passing,
  test: (other: Part, path: Area) => boolean,
): boolean {
  const { low } = SIDES[along];
  const blade = at + part.lies[low] - part.drawn[low];
  const exact = pathOf(along, blade, blade + kerf, from, to);
  const wide = pathOf(along, blade - margin, blade + kerf + margin, from, to);
  const isMet = (other: Part): boolean => test(other, other.line[along] === part.line[along] ? exact : wide);
  return within.some((each) => anyIn(each, "lies", wide, isMet));
}

/** The parts in the order in which they are worked. The farthest come first, so that one gap serves each in turn. */
function workingOrder(part: Part, along: Along): Part[] {
  if (!part.along) return [part];
  return (part.along === along ? part.children : part.children.toReversed()).flatMap((child) =>
    workingOrder(child, along),
  );
}

/**
 * The waiting cuts in sawing order, with those that line up joined into one. A part's longest cuts come first, while
 * its neighbours still lie in line with it.
 */
export function joinedCuts(whole: Part, along: Along, passing: Passing): Crossing[][] {
  const { start, end } = SIDES[along];
  const parts = workingOrder(whole, along);
  const ranks = new Map(parts.map((part, rank) => [part, rank]));

  function followsOn(before: Crossing, { part: next }: Crossing): boolean {
    const { part, at } = before;
    const drawn = pathOf(along, at, at + passing.kerf, part.drawn[end], next.drawn[start]);
    return (
      part.drawn[end] <= next.drawn[start] &&
      !anyIn(whole, "drawn", drawn, () => true) &&
      !meets([whole], before, along, [part.lies[end], next.lies[start]], passing, ({ lies }, path) =>
        overlap(lies, path),
      )
    );
  }

  const cuts: { crossings: Crossing[]; rank: number }[] = [];
  const waiting = parts.flatMap((part) => part.waiting);
  for (const inLine of Map.groupBy(waiting, ({ at, part }) => `${at} ${part.line[along]}`).values()) {
    inLine.sort((a, b) => a.part.lies[start] - b.part.lies[start]);
    for (const [n, crossing] of inLine.entries()) {
      if (n === 0 || !followsOn(inLine[n - 1], crossing)) cuts.push({ crossings: [], rank: Infinity });
      const cut = cuts[cuts.length - 1];
      cut.crossings.push(crossing);
      cut.rank = Math.min(cut.rank, ranks.get(crossing.part)!);
    }
  }
  return cuts
    .sort((a, b) => a.rank - b.rank || b.crossings.length - a.crossings.length || a.crossings[0].at - b.crossings[0].at)
    .map(({ crossings }) => crossings);
}
