import type { Fit } from "../free/exact-fit.ts";
import { FitChecker } from "../free/fit-checker.ts";
import { FULL } from "../free/scales.ts";
import { hitsDefect, placedLength, placedWidth, stageLimit, type Placement, type Problem } from "../model/problem.ts";
import { itemsOfPiece, joinItems, placeItem, type Item } from "../pricing/items.ts";
import { stripDirections } from "../pricing/strip-frame.ts";
import type { Search } from "../search/search.ts";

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
  private readonly sawn: Problem;
  private readonly work: Search;
  private readonly fronts = new Map<string, Item[]>();
  private readonly room: number[];
  private endsAt = 0;

  constructor(problem: Problem, search: Search) {
    super(problem, search);
    this.sawn = problem;
    this.work = search;
    this.room = (["length", "width"] as const).map((side) => Math.max(...problem.panels.map((panel) => panel[side])));
  }

  override check(panelNumber: number, counts: Int32Array, ticks: number): Fit {
    const { sawn, work } = this;
    const panel = sawn.panels[panelNumber];
    work.spend(15);
    if (this.scaledAreasOn(panelNumber).tightest(counts).panels > FULL) return "impossible";
    const set = [...counts].flatMap((count, piece) => Array<number>(count).fill(piece));
    if (set.length > MOST_PIECES) return "unknown";
    if (this.fronts.size > MOST_REMEMBERED) this.fronts.clear();
    this.endsAt = work.spent() + ticks;
    let fit: Fit = "impossible";
    for (const turned of stageLimit(sawn) === Infinity ? [false] : stripDirections(sawn)) {
      const front = this.frontOf(set, turned, stageLimit(sawn));
      if (!front) return "unknown";
      const [length, width] = turned ? [panel.width, panel.length] : [panel.length, panel.width];
      for (const item of front.filter((one) => one.length <= length && one.width <= width)) {
        const placements: Placement[] = [];
        placeItem(item, 0, 0, turned, placements);
        const isClear = ({ piece, x, y, rotated }: Placement): boolean => {
          const size = [placedLength(sawn.pieces[piece], rotated), placedWidth(sawn.pieces[piece], rotated)];
          return !panel.defects.some((defect) => hitsDefect(defect, x, y, size[0], size[1]));
        };
        if (placements.every(isClear)) return placements;
        fit = "unknown";
      }
    }
    return fit;
  }

  /** The tightest layouts of a rising list of pieces with so many stages left. Nothing if the work runs out. */
  private frontOf(set: number[], turned: boolean, stages: number): Item[] | undefined {
    if (set.length === 1) return itemsOfPiece(this.sawn.pieces[set[0]], set[0], turned);
    if (stages === 0) return [];
    const key = `${turned} ${stages} ${set.join()}`;
    const known = this.fronts.get(key);
    if (known) return known;
    const isAny = stages === Infinity;
    const ways = isAny ? [false, true] : [(stageLimit(this.sawn) - stages) % 2 === 1];
    const room = turned ? this.room.toReversed() : this.room;
    let front = isAny ? [] : this.frontOf(set, turned, stages - 1);
    for (const [some, others] of splitsOf(set)) {
      this.work.spend(2);
      if (!front || this.work.spent() > this.endsAt) return undefined;
      const firsts = this.frontOf(some, turned, stages - 1);
      const seconds = firsts?.length ? this.frontOf(others, turned, stages) : firsts;
      if (!firsts || !seconds) return undefined;
      this.work.spend((firsts.length * seconds.length) / 20);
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
