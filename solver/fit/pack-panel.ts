import { areaOf } from "../model/geometry.ts";
import type { Panel, Piece, Placement } from "../model/problem.ts";
import { REPACKING } from "../parameters.ts";
import { Allowance } from "../runtime/allowance.ts";
import type { Search } from "../runtime/search.ts";
import { frameOf, placementOf, shapesOf, type Batch, type Frame, type Shapes } from "./shapes.ts";
import { OTHER_WAY_ROUND, Skyline, TO_THE_RIGHT } from "./skyline.ts";

const STEPS_PER_TICK = 250;

export interface Wanted extends Batch {
  /** Of one copy. */
  value: number;
}

export interface PanelTask {
  pieces: Piece[];
  panel: Panel;
  wanted: Wanted[];
  /** A layout to search on from. */
  start?: Placement[];
}

/**
 * A valuable free layout for one panel, by simulated annealing on the order in which the skyline takes the pieces.
 * Each call draws its own direction, rule and temperature, so several short calls differ more than one long one.
 */
export function packPanel({ pieces, panel, wanted, start }: PanelTask, search: Search, ticks: number): Placement[] {
  const transposed = start?.every(({ x }, at) => at === 0 || x >= start[at - 1].x) ?? search.random() < 0.5;
  const frame = frameOf(panel, transposed);
  const shapes = shapesOf(pieces, wanted, frame);
  const bestFit = !start && search.random() < 0.6;
  const order = firstOrder(pieces, panel, wanted, search);
  if (start) leadWith(order, start, wanted, frame, shapes);
  const skyline = new Skyline(frame, shapes, order.length);
  const values = Float64Array.from(wanted, ({ value }) => value);
  const kept = { order: order.slice(), source: new Int32Array(order.length), placed: 0, value: 0 };
  const heat = 0.03 + 0.2 * search.random() ** 2;
  const allowance = new Allowance(search, ticks);
  let best = { value: 0, placements: [] as Placement[] };
  allowance.add(8 + wanted.length / 2);
  do {
    allowance.add(0.2 + skyline.fill(order, bestFit) / STEPS_PER_TICK);
    let value = 0;
    for (let at = 0; at < skyline.placed; at++) value += values[skyline.shape[at] >> 1];
    if (value > best.value) {
      const placements = Array.from({ length: skyline.placed }, (_, at) =>
        placementOf(wanted, frame, skyline.shape[at], skyline.x[at], skyline.y[at]),
      );
      best = { value, placements };
    }
    if (skyline.placed === order.length || skyline.placed === 0) break;

    const temperature = (heat * (0.1 + allowance.left / ticks) * best.value) / best.placements.length;
    if (value >= kept.value || value >= kept.value + temperature * Math.log(search.random())) {
      kept.order.set(order);
      kept.source.set(skyline.source);
      kept.placed = skyline.placed;
      kept.value = value;
    } else order.set(kept.order);
    change(order, kept.source[Math.floor(search.random() * kept.placed)], search);
  } while (allowance.left > 0);
  allowance.settle();
  return best.placements;
}

/** Large, valuable pieces first, with some noise. */
function firstOrder(pieces: Piece[], panel: Panel, wanted: Wanted[], search: Search): Int32Array {
  const sizeWeight = 0.1 + 0.5 * search.random();
  const ranked = wanted.map(({ piece, value }, batch) => {
    const area = areaOf(pieces[piece]);
    return { batch, area, rank: (value / area) * area ** sizeWeight * (1 + 0.2 * search.random()) };
  });
  const entries: number[] = [];
  let covered = 0;
  for (const { batch, area } of ranked.sort((a, b) => b.rank - a.rank)) {
    const copies = Math.min(wanted[batch].count, Math.floor(areaOf(panel) / area));
    const crowded = entries.length > REPACKING.enough.pieces && covered > REPACKING.enough.panels * areaOf(panel);
    const entry = 4 * batch + Math.floor(4 * search.random());
    for (let copy = 0; copy < (crowded ? Math.min(copies, 1) : copies); copy++) entries.push(entry);
    covered += copies * area;
  }
  return Int32Array.from(entries);
}

/** Brings a layout's pieces to the front of the order, so that the skyline builds it again, or nearly. */
function leadWith(order: Int32Array, layout: Placement[], wanted: Wanted[], frame: Frame, shapes: Shapes): void {
  const framed = layout.map((placement) =>
    frame.transposed ? { ...placement, x: placement.y, y: placement.x } : placement,
  );
  const rightEdges = new Set([0]);
  let led = 0;
  for (const { piece, x, rotated } of framed.sort((a, b) => a.y - b.y)) {
    let at = led;
    while (at < order.length && wanted[order[at] >> 2].piece !== piece) at++;
    if (at === order.length) continue;
    const shape = 2 * (order[at] >> 2) + Number(rotated);
    order[at] = 2 * shape + (rightEdges.has(x) ? 0 : TO_THE_RIGHT);
    rightEdges.add(x + shapes.across[shape]);
    moveEntry(order, at, led++);
  }
}

/** Changes the entry of a placed piece: only that can change the layout. */
function change(order: Int32Array, at: number, search: Search): void {
  const entry = order[at];
  const other = Math.floor(search.random() * order.length);
  const move = search.random();
  if (move < 0.1) order[at] ^= TO_THE_RIGHT;
  else if (move < 0.18) order[at] ^= OTHER_WAY_ROUND;
  else if (move < 0.7) {
    order[at] = order[other] ^ (move < 0.3 ? OTHER_WAY_ROUND : move < 0.4 ? TO_THE_RIGHT : 0);
    order[other] = entry;
  } else if (move < 0.85) moveEntry(order, at, other);
  else moveEntry(order, other, at);
}

function moveEntry(order: Int32Array, from: number, to: number): void {
  const entry = order[from];
  if (from < to) order.copyWithin(from, from + 1, to + 1);
  else order.copyWithin(to + 1, to, from);
  order[to] = entry;
}
