// A sawyer cuts through all the strips whose crosscuts line up, and must slide the others apart first.
import { sumBy } from "../../measure/sum.ts";
import { toMillionths } from "../format/exact.ts";
import type { JobPanel, JobRules, Rectangle } from "../format/job.ts";

import { remnantWorth } from "../format/remnant-worth.ts";
import { bestBy } from "../model/lists.ts";
import { bandsOf } from "./sawing/bands.ts";
import { across, overlaps, spanning, toBox, toRectangle, type Axis, type Box } from "./sawing/box.ts";
import { effortOf } from "./sawing/effort.ts";
import { sawLayout, type Sawing } from "./sawing/saw-layout.ts";

export interface SawnLayout extends Sawing {
  pieces: Rectangle[];
}

/** Pieces that no cut on one axis parts: a strip, or what lies between two of its crosscuts. */
interface Run {
  low: number;
  size: number;
  pieces: Box[];
}

interface Strip extends Run {
  blocks: Run[];
}

/** A strip, and those of its blocks that have no place yet. */
interface Open {
  strip: Strip;
  placed: Run[];
  left: Run[];
}

/** A mosaic's strips are alike already, and sawing it again takes long. */
const MOST_PIECES = 1000;

function runsOf(pieces: Box[], axis: Axis, kerf: number): Run[] {
  const sorted = pieces.toSorted((a, b) => a.low[axis] - b.low[axis]);
  return bandsOf(sorted, axis, kerf).map(({ low, high }) => ({
    low,
    size: high - low,
    pieces: sorted.filter((piece) => piece.low[axis] >= low && piece.low[axis] < high),
  }));
}

function has(size: number): (open: Open) => boolean {
  return ({ left }) => left.some((block) => block.size === size);
}

/** The strips that can go on with a block of one size: any of them, or only neighbours. */
type Gather = (strips: Open[], size: number) => Open[];

const anywhere: Gather = (strips, size) => strips.filter(has(size));

const sideBySide: Gather = (strips, size) => {
  const runs: Open[][] = [[]];
  for (const strip of strips) {
    if (has(size)(strip)) runs[runs.length - 1].push(strip);
    else runs.push([]);
  }
  return bestBy(runs, (run) => run.length);
};

/**
 * Of strips that line up so far, the most that can go on with one size do so, and stay together. So do the rest.
 * `order` says which group lies nearer the corner.
 */
function arranged(strips: Open[], gather: Gather, order: (strip: Strip) => number): Strip[] {
  const groups: Strip[][] = [];
  const waiting = [strips];
  for (let rest = waiting.pop(); rest; rest = waiting.pop()) {
    const among = rest;
    const sizes = [...new Set(among.flatMap(({ left }) => left.map(({ size }) => size)))];
    const size = sizes.length > 0 ? bestBy(sizes, (each) => gather(among, each).length) : 0;
    const alike = gather(among, size);
    if (alike.length < 2) {
      groups.push(...among.map(({ strip, placed, left }) => [{ ...strip, blocks: [...placed, ...left] }]));
      continue;
    }
    const further = alike.map(({ strip, placed, left }) => {
      const next = left.findIndex((block) => block.size === size);
      return { strip, placed: [...placed, left[next]], left: left.toSpliced(next, 1) };
    });
    groups.push(arranged(further, gather, order));
    const first = among.indexOf(alike[0]);
    if (gather === sideBySide) waiting.push(among.slice(0, first), among.slice(first + alike.length));
    else waiting.push(among.filter((strip) => !alike.includes(strip)));
  }
  const rank = (group: Strip[]): number => sumBy(group, order) / group.length;
  return groups.sort((a, b) => rank(a) - rank(b)).flat();
}

/** Where each piece lies once the strips and their blocks are closed up from a corner. */
function placesOf(strips: Strip[], axis: Axis, corner: Box["low"], kerf: number): Map<Box, Box> {
  const shifted = (box: Box, on: Axis, by: number): Box => spanning(box, on, box.low[on] + by, box.high[on] + by);
  const places = new Map<Box, Box>();
  let level = corner[axis];
  for (const strip of strips) {
    let start = corner[across(axis)];
    for (const block of strip.blocks) {
      for (const piece of block.pieces) {
        places.set(piece, shifted(shifted(piece, axis, level - strip.low), across(axis), start - block.low));
      }
      start += block.size + kerf;
    }
    level += strip.size + kerf;
  }
  return places;
}

/** How many crosscuts carry on from the strip before. */
function linedUp(pieces: Box[], axis: Axis, kerf: number): number {
  const ends = runsOf(pieces, axis, kerf).map(
    (strip) => new Set(runsOf(strip.pieces, across(axis), kerf).map(({ low, size }) => low + size)),
  );
  return sumBy(ends, (own, n) => (n === 0 ? 0 : [...own].filter((end) => ends[n - 1].has(end)).length));
}

/** Strips may lie one way and the saw's stages start the other, and then another order may need a stage more. */
function sawnIfPossible(rules: JobRules, panel: JobPanel, pieces: Rectangle[]): Sawing | undefined {
  try {
    return sawLayout(rules, panel, pieces);
  } catch {
    return undefined;
  }
}

function keepsAsMuch(rules: JobRules, panel: JobPanel, now: Rectangle[], before: Rectangle[]): boolean {
  const [areas, earlier] = [now, before].map((remnants) =>
    remnants.map(({ length, width }) => toMillionths(length) * toMillionths(width)).sort((a, b) => b - a),
  );
  const worth = (remnants: Rectangle[]): number => sumBy(remnants, (remnant) => remnantWorth(rules, panel, remnant));
  return earlier.every((area, n) => areas[n] >= area) && worth(now) >= worth(before) - 1e-9;
}

/**
 * Reorders a layout's strips, and the pieces in them, so that more crosscuts line up, where that saves work at the saw
 * and costs nothing. The pieces keep their order in the list, and reach as far along the panel as before.
 */
export function lineUp(rules: JobRules, panel: JobPanel, layout: SawnLayout): SawnLayout {
  if (rules.layout === "free" || layout.pieces.length < 2 || layout.pieces.length > MOST_PIECES) return layout;
  const kerf = toMillionths(rules.kerf ?? 0);
  const boxes = layout.pieces.map(toBox);
  const defects = (panel.defects ?? []).map(toBox);
  const corner = [Math.min(...boxes.map(({ low }) => low[0])), Math.min(...boxes.map(({ low }) => low[1]))] as const;
  const reachOf = (pieces: Box[]): number => Math.max(...pieces.map(({ high }) => high[0]));
  const axes: Axis[] = rules.firstCut === "width" ? [0, 1] : [1, 0];
  const axis = axes.find((each) => runsOf(boxes, each, kerf).length > 1);
  if (axis === undefined) return layout;

  const strips = runsOf(boxes, axis, kerf).map((run): Open => {
    const blocks = runsOf(run.pieces, across(axis), kerf);
    return { strip: { ...run, blocks }, placed: [], left: blocks };
  });
  const asTheyLie = ({ low }: Strip): number => low;
  // Short strips together leave their ends as one remnant.
  const longestFirst = ({ blocks }: Strip): number => -sumBy(blocks, ({ size }) => size + kerf);
  const ways = [
    arranged(strips, sideBySide, asTheyLie),
    arranged(strips, anywhere, asTheyLie),
    arranged(strips, anywhere, longestFirst),
  ];

  let best = layout;
  let least = linedUp(boxes, axis, kerf);
  for (const way of ways) {
    const places = placesOf(way, axis, corner, kerf);
    const moved = boxes.map((box) => places.get(box)!);
    const count = linedUp(moved, axis, kerf);
    if (count <= least || reachOf(moved) !== reachOf(boxes)) continue;
    if (moved.some((piece) => defects.some((defect) => overlaps(piece, defect)))) continue;
    const pieces = moved.map(toRectangle);
    const sawing = sawnIfPossible(rules, panel, pieces);
    if (!sawing || effortOf(sawing.cuts, kerf) >= effortOf(best.cuts, kerf)) continue;
    if (!keepsAsMuch(rules, panel, sawing.remnants, layout.remnants)) continue;
    best = { pieces, ...sawing };
    least = count;
  }
  return best;
}
