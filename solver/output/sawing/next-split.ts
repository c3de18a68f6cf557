import { bandsOf, bestLeftover, type Band, type Leftover, type Split } from "./bands.ts";
import { across, overlaps, spanning, type Axis, type Box } from "./box.ts";
import type { Keeping } from "./keeping.ts";

/** A part of the panel that earlier cuts have freed. */
export interface Part {
  box: Box;
  /** Its pieces and chosen remnants, twice: sorted by their low edge on each axis. */
  pieces: [Box[], Box[]];
  stage: number;
  /** The axis of this stage's cuts. */
  stageAxis: Axis;
  /** The axis of the cut that freed it, which the head is set for. */
  headAxis: Axis;
}

/**
 * When waste beside several pieces comes off in one cut, before they are parted: never; when the head need not turn
 * for it; whenever it runs the whole way along a part; or also along neighbours that end alike.
 */
export type Trimming = "late" | "in-passing" | "whole-edges" | "runs";

export interface Saw {
  kerf: number;
  stages: number;
  /** No trimming across the last stage's cuts. */
  exact: boolean;
  keeping: Keeping | undefined;
  trimming: Trimming;
  /** Remnants that an early trim must not cross. */
  spared: Box[];
}

/** The cuts on one axis that take off the stone outside the pieces. */
function marginCuts(box: Box, axis: Axis, bands: Band[], kerf: number): number[] {
  const low = bands[0].low;
  const high = bands[bands.length - 1].high;
  return [...(low > box.low[axis] ? [low - kerf] : []), ...(high < box.high[axis] ? [high] : [])];
}

function earlyTrim(saw: Saw, part: Part, bands: [Band[], Band[]], axis: Axis): Split | undefined {
  const sparesRemnants = (on: Axis, at: number): boolean => {
    const blade = spanning(part.box, on, at, at + saw.kerf);
    return !saw.spared.some((remnant) => overlaps(remnant, blade));
  };
  const margins = (on: Axis): number[] =>
    marginCuts(part.box, on, bands[on], saw.kerf).filter((at) => sparesRemnants(on, at));

  if (saw.trimming === "late") return undefined;
  const inPassing = margins(part.headAxis);
  if (inPassing.length > 0) return { axis: part.headAxis, at: inPassing };
  if (saw.trimming === "in-passing") return undefined;
  const shared = margins(across(axis)).filter(
    (at) => bands[axis].filter((band) => band.end === at || band.start === at + saw.kerf).length > 1,
  );
  return shared.length > 0 ? { axis: across(axis), at: shared } : undefined;
}

/** A cut after each band. A gap stays on the band beyond it, where it may yet widen a remnant. */
function parting(saw: Saw, part: Part, bands: Band[], axis: Axis): Split {
  const followed = bands.slice(0, -1);
  const edge = part.box.high[across(axis)];
  const runEnds =
    saw.trimming === "runs" ? followed.filter((band, n) => band.end === edge || band.end !== bands[n + 1].end) : [];
  return { axis, at: (runEnds.length > 0 ? runEnds : followed).map((band) => band.high) };
}

/** The cuts that take off chosen remnants before the first piece and after the last. */
function outerRemnantCuts(bands: Band[]): number[] {
  const first = bands.findIndex((band) => band.holdsPiece);
  const last = bands.findLastIndex((band) => band.holdsPiece);
  return bands.slice(0, -1).flatMap((band, n) => (n < first || n >= last ? [band.high] : []));
}

function remnantSplit(saw: Saw, part: Part, bands: [Band[], Band[]], axis: Axis): Split | undefined {
  const { keeping } = saw;
  if (!keeping) return undefined;
  const find = (on: Axis): Leftover | undefined => bestLeftover(part.box, bands[on], on, saw.kerf, keeping);
  const best = find(axis);
  // Only a saw with no limit on stages can turn early and be sure to finish.
  const turned = saw.stages === Infinity && bands[across(axis)].length > 1 ? find(across(axis)) : undefined;
  return (turned && turned.worth > (best?.worth ?? 0) ? turned : best)?.split;
}

/**
 * What to cut next in a part that holds pieces: `done` when it is one piece, and `stuck` when the saw cannot finish it.
 * Parting along the present stage never makes the rest harder, so no choice here has to be taken back.
 */
export function nextSplit(saw: Saw, part: Part): Split | "done" | "stuck" {
  const bands: [Band[], Band[]] = [bandsOf(part.pieces[0], 0, saw.kerf), bandsOf(part.pieces[1], 1, saw.kerf)];
  const single = part.pieces[0].length === 1;
  const axis = single || bands[part.stageAxis].length > 1 ? part.stageAxis : across(part.stageAxis);
  const turns = axis !== part.stageAxis;
  const mayTrim = !saw.exact || part.stage < saw.stages || !bands[axis].some((band) => band.holdsPiece);
  const outer = turns && mayTrim ? outerRemnantCuts(bands[axis]) : [];
  if (outer.length > 0) return { axis, at: outer };
  if (turns && (bands[axis].length === 1 || part.stage === saw.stages)) return "stuck";

  let split = remnantSplit(saw, part, bands, axis);
  if (saw.exact && turns) {
    const [strip] = bands[part.stageAxis];
    if (bands[axis].some((band) => band.start !== strip.low || band.end !== strip.high)) return "stuck";
    // The strip's edges cannot be trimmed once it is crosscut; only an end may come off first.
    const edges = marginCuts(part.box, part.stageAxis, [strip], saw.kerf);
    const ends = marginCuts(part.box, axis, bands[axis], saw.kerf);
    const takesEnd = split?.axis === axis && split.at.every((at) => ends.includes(at));
    if (edges.length > 0 && !takesEnd) split = { axis: part.stageAxis, at: edges };
  }
  if (split) return split;
  if (!single) return earlyTrim(saw, part, bands, axis) ?? parting(saw, part, bands[axis], axis);

  for (const on of [part.headAxis, across(part.headAxis)]) {
    const at = marginCuts(part.box, on, bands[on], saw.kerf);
    if (at.length > 0) return { axis: on, at };
  }
  return "done";
}
