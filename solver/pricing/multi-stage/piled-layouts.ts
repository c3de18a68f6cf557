import { sumBy } from "../../../measure/sum.ts";
import { alongStrips, areaOf } from "../../model/geometry.ts";
import { itemsOfPiece, placeItem, type Item } from "../../model/items.ts";
import { addTo, maxBy } from "../../model/lists.ts";
import { patternFrom, worthAt, type Pattern } from "../../model/pattern.ts";
import type { Placement, Problem } from "../../model/problem.ts";
import { orderedCount, stripDirections } from "../../model/traits.ts";
import { PILES } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import { PileTable, type PiledStrip } from "./pile-table.ts";

const STEPS_A_TICK = 600;

const table = new PileTable();

/** A panel with its strips running one way. Its width is in cells, and its items are the shortest first. */
interface Frame {
  panel: number;
  turned: boolean;
  length: number;
  width: number;
  cell: number;
  items: Item[];
}

/** The strips worth having, and by width the most that they give if each may repeat. */
interface Choice {
  strips: PiledStrip[];
  worths: Float64Array;
}

function framesOf(problem: Problem, panel: number): Frame[] {
  const { accepts } = problem.panels[panel];
  return stripDirections(problem).map((turned) => {
    const { length, width } = alongStrips(problem.panels[panel], turned);
    const cell = Math.ceil(width / PILES.mostCells) || 1;
    const items = problem.pieces
      .flatMap((piece, at) => (accepts[at] ? itemsOfPiece(piece, at, turned) : []))
      .filter((item) => item.length <= length && item.width <= width)
      .sort((a, b) => a.length - b.length);
    return { panel, turned, length, width: Math.floor(width / cell), cell, items };
  });
}

/** From the narrowest up, since a strip is only worth looking for if it could beat narrower ones side by side. */
function chooseStrips(frame: Frame, room: number, values: Float64Array, limits: Float64Array): Choice {
  const { cell, length } = frame;
  const items = frame.items.filter(
    ({ width, pieces: [piece] }) => values[piece] > 0 && limits[piece] > 0 && width <= room * cell,
  );
  table.fill(items, values, limits, cell, room);
  const { densities } = table;
  const strips: PiledStrip[] = [];
  const worths = new Float64Array(room + 1);
  for (let width = 1; width <= room; width++) {
    const toBeat = worths[width] * (1 + PILES.leastGain);
    if (densities[width] * length <= toBeat) continue;
    const strip = table.bestStrip(width, length, limits, toBeat, PILES.credit);
    if (!strip) continue;
    strips.push(strip);
    const { value } = strip;
    for (let at = width; at <= room; at++)
      if (worths[at - width] + value > worths[at]) worths[at] = worths[at - width] + value;
    table.steps += room - width + 100;
  }
  table.steps += 500 + 3 * room + 40 * frame.items.length;
  return { strips, worths };
}

/** The densest first. */
function stripsWithin({ strips, worths }: Choice, room: number): PiledStrip[] {
  const chosen: PiledStrip[] = [];
  while (worths[room] > 0) {
    const goal = worths[room] * (1 - 1e-11);
    const strip = strips.findLast(({ width, value }) => width <= room && worths[room - width] + value >= goal)!;
    chosen.push(strip);
    room -= strip.width;
    table.steps += 4 * strips.length;
  }
  return chosen.sort((a, b) => b.value / b.width - a.value / a.width);
}

/** Takes a strip's pieces from `left`, if they are all there. */
function takes({ piles }: PiledStrip, left: Float64Array): boolean {
  let isShort = false;
  for (const pile of piles) for (const item of pile) if (--left[item.pieces[0]] < 0) isShort = true;
  if (isShort) for (const pile of piles) for (const item of pile) left[item.pieces[0]]++;
  table.steps += 60 * piles.length;
  return !isShort;
}

function patternOfStrips({ panel, turned }: Frame, strips: PiledStrip[]): Pattern {
  const copies = new Map<number, number>();
  for (const { piles } of strips) for (const pile of piles) for (const item of pile) addTo(copies, item.pieces[0], 1);
  table.steps += 1500 + 200 * copies.size;
  return patternFrom(panel, copies, () => {
    const placements: Placement[] = [];
    let y = 0;
    for (const { piles } of strips) {
      let x = 0;
      for (const pile of piles) {
        let top = y;
        for (const item of pile) {
          placeItem(item, x, top, turned, placements);
          top += item.width;
        }
        x += maxBy(pile, (item) => item.length);
      }
      y += maxBy(piles, (pile) => sumBy(pile, (item) => item.width));
    }
    return placements;
  });
}

/** Layouts around each of the most promising strips. Where pieces run out, the rest of the panel is chosen again. */
function layoutsOn(frame: Frame, values: Float64Array, limits: Float64Array, threshold: number): Pattern[] {
  const choice = chooseStrips(frame, frame.width, values, limits);
  const promise = ({ width, value }: PiledStrip): number => value + choice.worths[frame.width - width];
  const leaders = choice.strips.filter((strip) => promise(strip) > threshold).sort((a, b) => promise(b) - promise(a));
  const patterns: Pattern[] = [];
  const met = new Set<PiledStrip>();
  let repairs = PILES.repairs;
  for (const leader of leaders) {
    if (patterns.length === PILES.patterns) break;
    if (met.has(leader)) continue;
    const left = limits.slice();
    const laid: PiledStrip[] = [];
    const mayRepair = repairs > 0;
    let planned = [leader, ...stripsWithin(choice, frame.width - leader.width)];
    for (const strip of planned) met.add(strip);
    for (let room = frame.width, value = 0, isFirst = true; ; isFirst = false) {
      const fitting = planned.filter((strip) => takes(strip, left));
      laid.push(...fitting);
      room -= sumBy(fitting, (strip) => strip.width);
      value += sumBy(fitting, (strip) => strip.value);
      if (fitting.length === planned.length || !mayRepair) {
        if (value > threshold) patterns.push(patternOfStrips(frame, laid));
        break;
      }
      if (isFirst) repairs--;
      const rest = chooseStrips(frame, room, values, left);
      if (value + rest.worths[room] <= threshold) break;
      planned = stripsWithin(rest, room);
    }
  }
  return patterns;
}

export function suitsPiles(problem: Problem): boolean {
  const { pieces, panels } = problem;
  return (
    orderedCount(problem) >= PILES.leastCopies * pieces.length && pieces.length * panels.length <= PILES.mostPairings
  );
}

/** Finds three-stage layouts of sound panels quickly, several at a time, where most pieces are wanted many times. */
export class PiledLayouts {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly frames: Frame[][] = [];

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
  }

  suits(panel: number): boolean {
    const { pieces, panels } = this.problem;
    const least = areaOf(panels[panel]) / PILES.mostOnAPanel;
    return panels[panel].defects.length === 0 && pieces.every((piece) => areaOf(piece) >= least);
  }

  /** Those worth more than the threshold, the best first. */
  above(threshold: number, panel: number, values: Float64Array, limits: Float64Array): Pattern[] {
    table.steps = 0;
    const frames = (this.frames[panel] ??= framesOf(this.problem, panel));
    const patterns = frames.flatMap((frame) => layoutsOn(frame, values, limits.slice(), threshold));
    this.search.spend(table.steps / STEPS_A_TICK);
    return patterns.sort((a, b) => worthAt(b, values) - worthAt(a, values));
  }
}
