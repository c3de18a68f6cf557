import { alongStrips, defectUnder } from "../model/geometry.ts";
import { itemsOfPiece, joinItems, placeItem, type Item } from "../model/items.ts";
import { maxBy } from "../model/lists.ts";
import { stageLimit, stripDirections } from "../model/traits.ts";
import type { Fit } from "./exact-fit.ts";
import { FitChecker } from "./fit-checker.ts";
import { FULL } from "./scales.ts";

const MOST_REMEMBERED = 100_000;
const MOST_PIECES = 40;

/** Adds a join to a list in which no item is both as short and as narrow as another. */
function addIfTighter(front: Item[], first: Item, second: Item, along: boolean, room: number[]): Item[] {
  const length = along ? first.length + second.length : Math.max(first.length, second.length);
  const width = along ? Math.max(first.width, second.width) : first.width + second.width;
  if (length > room[0] || width > room[1] || front.some((item) => item.length <= length && item.width <= width))
    return front;
  return [...front.filter((item) => item.length < length || item.width < width), joinItems(first, second, along)];
}

/**
 * Decides whether a saw can cut a set of pieces from a panel, from the tightest rectangles around each of its subsets.
 * It leaves defects out, so a layout that lands on one decides nothing.
 */
export class SawFitChecker extends FitChecker {
  private readonly fronts = new Map<string, Item[]>();
  private readonly room = (["length", "width"] as const).map((side) =>
    maxBy(this.problem.panels, (panel) => panel[side]),
  );
  private endsAt = 0;

  override check(panelNumber: number, counts: Int32Array, ticks: number): Fit {
    const { problem, search } = this;
    const panel = problem.panels[panelNumber];
    search.spend(15);
    if (this.scaledAreasOn(panelNumber).tightest(counts).panels > FULL) return "impossible";
    const set = [...counts].flatMap((count, piece) => Array<number>(count).fill(piece));
    if (set.length > MOST_PIECES) return "unknown";
    if (this.fronts.size > MOST_REMEMBERED) this.fronts.clear();
    this.endsAt = search.spent() + ticks;
    let fit: Fit = "impossible";
    for (const turned of stageLimit(problem) === Infinity ? [false] : stripDirections(problem)) {
      const front = this.frontOf(set, turned, stageLimit(problem));
      if (!front) return "unknown";
      const { length, width } = alongStrips(panel, turned);
      for (const item of front.filter((one) => one.length <= length && one.width <= width)) {
        const placements = placeItem(item, 0, 0, turned);
        if (!placements.some((placement) => defectUnder(problem.pieces, panel, placement))) return placements;
        fit = "unknown";
      }
    }
    return fit;
  }

  /** The tightest layouts of a rising list of pieces with so many stages left. Nothing if the work runs out. */
  private frontOf(set: number[], turned: boolean, stages: number): Item[] | undefined {
    if (set.length === 1) return itemsOfPiece(this.problem.pieces[set[0]], set[0], turned);
    if (stages === 0) return [];
    const key = `${turned} ${stages} ${set.join()}`;
    const known = this.fronts.get(key);
    if (known) return known;
    const isAny = stages === Infinity;
    const ways = isAny ? [false, true] : [(stageLimit(this.problem) - stages) % 2 === 1];
    const room = turned ? this.room.toReversed() : this.room;
    let front = isAny ? [] : this.frontOf(set, turned, stages - 1);
    for (const [some, others] of splitsOf(set)) {
      this.search.spend(2);
      if (!front || this.search.spent() > this.endsAt) return undefined;
      const firsts = this.frontOf(some, turned, stages - 1);
      const seconds = firsts?.length ? this.frontOf(others, turned, stages) : firsts;
      if (!firsts || !seconds) return undefined;
      this.search.spend((firsts.length * seconds.length) / 20);
      for (const first of firsts) {
        for (const second of seconds) for (const along of ways) front = addIfTighter(front, first, second, along, room);
      }
    }
    if (front) this.fronts.set(key, front);
    return front;
  }
}

/** Each different way to part a rising list in two, with its first member on the first side. */
function* splitsOf(set: number[], some = [set[0]], others: number[] = []): Generator<[number[], number[]]> {
  const next = set[some.length + others.length];
  if (next === undefined) {
    if (others.length > 0) yield [some, others];
    return;
  }
  yield* splitsOf(set, some, [...others, next]);
  if (others.at(-1) !== next) yield* splitsOf(set, [...some, next], others);
}
