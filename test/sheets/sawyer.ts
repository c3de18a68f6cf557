// A sawyer who knows nothing of how the steps are made. They read the printed list and the drawing's numbered lines,
// and do as they are told to real stone with a round blade. Lengths are in millimetres.
import type { Rectangle } from "../../solver/format/job.ts";

type Span = [low: number, high: number];
/** Its extent in x, then in y. */
type Box = [Span, Span];
/** Where it was in the slab, how far it has been slid, and the pieces and remnants in it. */
type Stone = { was: Box; slid: [number, number]; holds: Box[] };

export interface Table {
  slab: { length: number; width: number };
  /** The marked corner. */
  corner: [number, number];
  kept: Rectangle[];
  kerf: number;
  blade: number;
  thickness: number;
  /** The line with each number, on the drawing: `axis` is the one that it divides. */
  lines: Map<number, { axis: 0 | 1; at: number; span: Span }>;
  /** How much of the table the sheet asks to have free, to the right and above. */
  room: [number, number];
}

export type Printed = { slide: string; what: string } | { cut: number; set: number; fromCorner?: number; note: string };

const TINY = 1e-6;
const same = (a: number, b: number) => Math.abs(a - b) < TINY;
const share = (a: Span, b: Span) => a[0] < b[1] - TINY && b[0] < a[1] - TINY;
const touch = (a: Box, b: Box) => share(a[0], b[0]) && share(a[1], b[1]);
const moved = (box: Box, by: number[]) => box.map(([low, high], axis) => [low + by[axis], high + by[axis]]) as Box;
const now = ({ was, slid }: Stone) => moved(was, slid);
const boxOf = (axis: number, on: Span, other: Span): Box => (axis === 0 ? [on, other] : [other, on]);

/** What went wrong first, if anything. */
export function saw({ slab, corner, kerf, blade, thickness, lines, room, ...table }: Table, list: Printed[]) {
  const radius = blade / 2;
  // The blade's axle stands its radius above a point 2 mm into the table.
  const reachAt = (height: number) => Math.sqrt(radius ** 2 - (radius - 2 - height) ** 2);
  const overcut = reachAt(thickness) - reachAt(0);
  const kept = table.kept.map(({ x, y, length, width }) => boxOf(0, [x, x + length], [y, y + width]));
  let stones: Stone[] = [{ was: boxOf(0, [0, slab.length], [0, slab.width]), slid: [0, 0], holds: kept }];
  let made = 0;

  function slide(words: string, what: string) {
    const [, distance, way] = /^Slide ([\d.]+) mm (up|right)/.exec(words)!;
    const axis = way === "up" ? 1 : 0;
    stones = stones.filter((stone) => stone.holds.length > 0);
    let chosen = stones;
    for (const [, side, number] of what.matchAll(/(above|below|right of|left of) (?:cut )?(\d+)/g)) {
      const line = lines.get(Number(number))!;
      if (Number(number) > made || line.axis !== (side.endsWith("of") ? 0 : 1)) return `"${what}" names a wrong cut`;
      const isBeyond = side === "above" || side === "right of";
      chosen = chosen.filter(({ was }) =>
        isBeyond ? was[line.axis][0] > line.at - TINY : was[line.axis][1] < line.at + kerf + TINY,
      );
    }
    if (chosen.length === 0 || chosen.length === stones.length) return `"${what}" parts nothing`;
    const still = stones.filter((stone) => !chosen.includes(stone));
    for (const stone of chosen) {
      const swept = now(stone);
      swept[axis][1] += Number(distance);
      if (still.some((other) => touch(swept, now(other)))) return `parts collide in "${words}"`;
      if (swept[axis][1] > [slab.length, slab.width][axis] + room[axis] + TINY) return `"${words}" leaves the table`;
      stone.slid[axis] += Number(distance);
    }
  }

  function cut({ cut: number, set, fromCorner, note }: Extract<Printed, { cut: number }>) {
    if (number !== ++made) return `cut ${number} is out of turn`;
    const { axis, at, span } = lines.get(number)!;
    const way = 1 - axis;
    const crossed = stones
      .filter((stone) => stone.holds.length > 0 && touch(stone.was, boxOf(axis, [at, at + kerf], span)))
      .sort((a, b) => a.was[way][0] - b.was[way][0])
      .map(now);
    if (crossed.length === 0) return `cut ${number} crosses nothing`;
    const [low, high] = crossed[0][axis];
    let near = low + set;
    if (/off the (right|upper)/.test(note)) near = high - set;
    else if (/off/.test(note)) near = low + set - kerf;
    if (fromCorner !== undefined && !same(corner[axis] + fromCorner, near))
      return `cut ${number} is off from the corner`;

    const through: Span = [
      Math.min(...crossed.map((box) => box[way][0])),
      Math.max(...crossed.map((box) => box[way][1])),
    ];
    const top = boxOf(axis, [near, near + kerf], [through[0] - overcut, through[1] + overcut]);
    if (stones.some((stone) => stone.holds.some((box) => touch(top, moved(box, stone.slid))))) {
      return `the blade touches what is kept in cut ${number}`;
    }
    stones = stones.flatMap((stone) => {
      const box = now(stone);
      const isSevered = box[way][0] > through[0] - TINY && box[way][1] < through[1] + TINY && touch(box, top);
      if (!isSevered) return stone;
      const inSlab = near - stone.slid[axis];
      const halves: Span[] = [
        [stone.was[axis][0], inSlab],
        [inSlab + kerf, stone.was[axis][1]],
      ];
      return halves
        .filter(([from, to]) => to - from > TINY)
        .map((half) => boxOf(axis, half, stone.was[way]))
        .map((was): Stone => ({ was, slid: [...stone.slid], holds: stone.holds.filter((each) => touch(each, was)) }));
    });
  }

  for (const step of list) {
    const fault = "slide" in step ? slide(step.slide, step.what) : cut(step);
    if (fault) return fault;
  }
  const isFree = (box: Box) => stones.some(({ was }) => was.flat().every((edge, n) => same(edge, box.flat()[n])));
  return kept.every(isFree) ? undefined : "something is not free at its size";
}
