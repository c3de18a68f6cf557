// The loose parts on the saw's table, as a tree: each part that was cut holds what came of it, in order.
// Neighbours never overlap on the axis that orders them, so a run of them can be slid as one block.
import type { Area, SawStep } from "../input.ts";

export type Along = SawStep["along"];

/** A cut along this way lies between `low` and `high`, and runs from `start` to `end`. */
export const SIDES = {
  length: { low: "y0", high: "y1", start: "x0", end: "x1", edges: ["bottom", "top"], other: "width" },
  width: { low: "x0", high: "x1", start: "y0", end: "y1", edges: ["left", "right"], other: "length" },
} as const;

/** A piece or a remnant, where the drawing has it. */
export interface Kept extends Area {
  key: string;
}

/** One of the plan's cuts, and the part that it now crosses. */
export interface Crossing {
  at: number;
  part: Part;
}

export interface Part {
  drawn: Area;
  /** Where it lies now. Of a part that was cut, what holds all that is left of it. */
  lies: Area;
  /** The numbers of the cuts that made its sides. */
  madeBy: Partial<Record<keyof Area, number>>;
  /** For cuts along each way: parts have the same number while they are in line, never having been slid apart. */
  line: Record<Along, number>;
  kept: Kept[];
  /** The cuts still to make in it before the head turns. While there are any, both lists are in order across them. */
  waiting: Crossing[];
  parent?: Part;
  /** The way of the cuts that divided it. */
  along?: Along;
  /** Waste is left out: it is taken away before anything slides. */
  children: Part[];
}

export function overlap(a: Area, b: Area): boolean {
  return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

export function boxAround(areas: Area[]): Area {
  let { x0, y0, x1, y1 } = areas[0];
  for (const area of areas) {
    x0 = Math.min(x0, area.x0);
    y0 = Math.min(y0, area.y0);
    x1 = Math.max(x1, area.x1);
    y1 = Math.max(y1, area.y1);
  }
  return { x0, y0, x1, y1 };
}

/** The blade's path, from `at` to `beyond` in width. */
export function pathOf(along: Along, at: number, beyond: number, from: number, to: number): Area {
  return along === "length" ? { x0: from, y0: at, x1: to, y1: beyond } : { x0: at, y0: from, x1: beyond, y1: to };
}

export function looseParts(part: Part): Part[] {
  return part.along ? part.children.flatMap(looseParts) : [part];
}

/** Whether a loose part that lies in an area passes a test. */
export function anyIn(part: Part, place: "drawn" | "lies", area: Area, test: (loose: Part) => boolean): boolean {
  if (!overlap(part[place], area)) return false;
  return part.along ? part.children.some((child) => anyIn(child, place, area, test)) : test(part);
}

export function isWaiting(part: Part): boolean {
  return part.waiting.length > 0 || part.children.some(isWaiting);
}

/** After a change inside a part. */
export function refit(changed: Part): void {
  for (let part: Part | undefined = changed; part; part = part.parent) {
    if (part.children.length > 0) part.lies = boxAround(part.children.map(({ lies }) => lies));
  }
}

/** The part whose children this one's halves will be: its parent, or a new one in its place. */
function holderFor(part: Part, along: Along): Part {
  const parent = part.parent!;
  if (parent.along === along) return parent;
  const holder = { ...part, line: { ...part.line }, along, children: [part], kept: [], waiting: [] };
  parent.children[parent.children.indexOf(part)] = holder;
  part.parent = holder;
  return holder;
}

/** Takes from a sorted list what lies before a place. */
function takeBefore<Item>(items: Item[], place: number, placeOf: (item: Item) => number): Item[] {
  const count = items.findIndex((item) => placeOf(item) >= place);
  return items.splice(0, count < 0 ? items.length : count);
}

/**
 * Makes a cut, and gives the halves that are not waste. The part itself becomes the far half, so that a long row of
 * pieces is not gone through again at every cut.
 */
export function divide({ part, at }: Crossing, along: Along, kerf: number, number: number): Part[] {
  const { low, high } = SIDES[along];
  const holder = holderFor(part, along);
  const moved = part.lies[low] - part.drawn[low];
  const withSide = (side: keyof Area, edge: number): Pick<Part, "drawn" | "lies" | "madeBy"> => ({
    drawn: { ...part.drawn, [side]: edge },
    lies: { ...part.lies, [side]: edge + moved },
    madeBy: { ...part.madeBy, [side]: number },
  });
  const near: Part = {
    ...withSide(high, at),
    line: { ...part.line },
    kept: takeBefore(part.kept, at, (kept) => kept[low]),
    waiting: takeBefore(part.waiting, at, (other) => other.at),
    parent: holder,
    children: [],
  };
  for (const other of near.waiting) other.part = near;
  part.waiting.shift();
  Object.assign(part, withSide(low, at + kerf));
  const stone = [near, part].filter(({ kept }) => kept.length > 0);
  holder.children.splice(holder.children.lastIndexOf(part), 1, ...stone);
  if (stone.length < 2) refit(holder);
  return stone;
}
