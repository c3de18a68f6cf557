import { toMillionths } from "../../format/exact.ts";
import type { Cut } from "../../format/plan.ts";

/** Turning the head and squaring it again takes about as long as this many cuts. */
const CUTS_PER_TURN = 2.5;

/** The passes of the saw and the turns of its head, where a cut that carries on from another is no pass of its own. */
export function effortOf(cuts: Cut[], kerf: number): number {
  let turns = 0;
  const inRounds = cuts.map(({ along, at, from, to }, n) => {
    if (n > 0 && cuts[n - 1].along !== along) turns++;
    return { start: `${turns} ${at} ${toMillionths(from)}`, next: `${turns} ${at} ${toMillionths(to) + kerf}` };
  });
  const carriedOn = new Set(inRounds.map(({ next }) => next));
  return inRounds.filter(({ start }) => !carriedOn.has(start)).length + CUTS_PER_TURN * turns;
}
