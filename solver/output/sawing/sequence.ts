import { firstIndex } from "../../model/lists.ts";
import type { Split } from "./bands.ts";
import { across, spanning, type Axis, type Box } from "./box.ts";
import { nextSplit, type Part, type Saw } from "./next-split.ts";

/** Parallel cuts through one part, made in one sweep. */
export interface Sweep {
  axis: Axis;
  from: number;
  to: number;
  at: number[];
  /** How often the head has turned before it. */
  turns: number;
}

export interface Sequence {
  /** In sawing order. */
  sweeps: Sweep[];
  /** The parts that are left with no piece in them. */
  leftovers: Box[];
}

function divide(part: Part, { axis, at }: Split, kerf: number): Part[] {
  const children: Part[] = [...at, part.box.high[axis]].map((high, n) => ({
    box: spanning(part.box, axis, n === 0 ? part.box.low[axis] : at[n - 1] + kerf, high),
    pieces: [[], []],
    stage: part.stage,
    stageAxis: part.stageAxis,
    headAxis: axis,
  }));
  for (const order of [0, 1]) {
    for (const piece of part.pieces[order])
      children[firstIndex(at.length, (cut) => at[cut] >= piece.high[axis])].pieces[order].push(piece);
  }
  // A cut that only takes off stone with no piece in it is no stage.
  const partsPieces = children.filter((child) => child.pieces[0].some((piece) => !piece.isRemnant)).length > 1;
  if (partsPieces && axis !== part.stageAxis) {
    for (const child of children) {
      child.stage++;
      child.stageAxis = axis;
    }
  }
  return children.filter((child) => child.box.low[axis] < child.box.high[axis]);
}

/** Frees every piece of a part, or gives nothing if the saw cannot. */
export function sequenceOf(saw: Saw, whole: Part): Sequence | undefined {
  const sweeps: Sweep[] = [];
  const leftovers: Box[] = [];
  const waiting: [Part, Sweep | undefined][] = [[whole, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [part, freedBy] = next;
    if (part.pieces[0].length === 0) {
      leftovers.push(part.box);
      continue;
    }
    const split = nextSplit(saw, part);
    if (split === "stuck") return undefined;
    if (split === "done") continue;
    let sweep = freedBy;
    if (sweep?.axis !== split.axis) {
      const other = across(split.axis);
      const turns = freedBy ? freedBy.turns + 1 : 0;
      sweep = { axis: split.axis, from: part.box.low[other], to: part.box.high[other], at: [], turns };
      sweeps.push(sweep);
    }
    for (const at of split.at) sweep.at.push(at);
    for (const child of divide(part, split, saw.kerf).reverse()) waiting.push([child, sweep]);
  }
  // Parallel cuts through one part may come in any order, so the head moves one way only.
  for (const sweep of sweeps) sweep.at.sort((a, b) => a - b);
  return { sweeps: sweeps.sort((a, b) => a.turns - b.turns), leftovers };
}
