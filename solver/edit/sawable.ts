import type { JobRules } from "../format/job.ts";
import { stageLimit } from "../model/traits.ts";
import type { Box } from "../verify/box.ts";
import { EDGES, type Direction } from "../verify/parts.ts";
import type { Fault } from "./faults.ts";

export function turned(along: Direction): Direction {
  return along === "length" ? "width" : "length";
}

export function firstCutsOf({ firstCut = "length" }: JobRules): Direction[] {
  return firstCut === "either" ? ["length", "width"] : [firstCut];
}

/** Pieces that no cut in one direction can part, and the edges between which they lie. */
export interface Strip {
  near: number;
  far: number;
  pieces: Box[];
}

export function stripsOf(pieces: Box[], along: Direction, kerf: number): Strip[] {
  const { near, far } = EDGES[along];
  const strips: Strip[] = [];
  for (const piece of pieces.toSorted((a, b) => a[near] - b[near])) {
    const last = strips.at(-1);
    if (last && piece[near] < last.far + kerf) {
      last.far = Math.max(last.far, piece[far]);
      last.pieces.push(piece);
    } else strips.push({ near: piece[near], far: piece[far], pieces: [piece] });
  }
  return strips;
}

function comesApart(pieces: Box[], along: Direction, kerf: number, stages: number, mayStayWhole = true): boolean {
  if (pieces.length <= 1) return true;
  if (stages === 0) return false;
  const strips = stripsOf(pieces, along, kerf);
  if (strips.length === 1 && !mayStayWhole) return false;
  return strips.every((strip) => comesApart(strip.pieces, turned(along), kerf, stages - 1, false));
}

function fillStrips(pieces: Box[], along: Direction, kerf: number): boolean {
  const { near, far } = EDGES[along];
  return stripsOf(pieces, along, kerf).every((strip) =>
    strip.pieces.every((piece) => piece[near] === strip.near && piece[far] === strip.far),
  );
}

/** Whether the saw can free pieces that lie a kerf apart, when its first cuts run this way. */
export function isSawableAlong(
  { layout = "two-stage" }: JobRules,
  pieces: Box[],
  along: Direction,
  kerf: number,
): boolean {
  if (!comesApart(pieces, along, kerf, stageLimit({ layout }))) return false;
  return layout !== "two-stage-exact" || fillStrips(pieces, along, kerf);
}

/** Why the saw cannot free pieces that lie a kerf apart. It chooses no cuts, so it is quick enough to try many places. */
export function sawFault(rules: JobRules, pieces: Box[], kerf: number): Fault | undefined {
  const ways = firstCutsOf(rules);
  if (rules.layout === "free" || ways.some((along) => isSawableAlong(rules, pieces, along, kerf))) return undefined;
  if (!comesApart(pieces, "length", kerf, Infinity)) return { kind: "no-through-cut" };
  const onlyTrims = rules.layout === "two-stage-exact" && ways.some((along) => comesApart(pieces, along, kerf, 2));
  return { kind: onlyTrims ? "needs-trimming" : "stages" };
}
