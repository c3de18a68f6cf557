import { sumBy } from "../../measure/sum.ts";
import { alongStrips, areaOf } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import type { Layout, Problem } from "../model/problem.ts";
import { copiesIn, pieceCount, scoreOf } from "../model/solution.ts";
import { orderedCount, stripDirections } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom, shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import { clear } from "./clearing.ts";
import { fillRooms } from "./fill-rooms.ts";
import { worthOfCopies, type Wanted } from "./wanted.ts";

/** A plan that may still lack required pieces. It is offered whenever it does not. */
export class Draft {
  /** One for each panel. */
  layouts: Layout[] = [];
  private readonly problem: Problem;
  private readonly search: Search;
  /** What a required piece's area is worth on top of its price, as a rule. */
  private readonly rate: number;
  private readonly urgency: Float64Array;
  /** The shadow prices of the last refill of whole panels, for each way that strips run. The next goes on from them. */
  private readonly prices = new Map<boolean, Float64Array | undefined>();

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    this.rate = REFILL.urgency * maxBy(problem.pieces, (piece) => piece.price / areaOf(piece)) || 1;
    this.urgency = Float64Array.from(problem.pieces, (piece) => this.rate * areaOf(piece));
  }

  holdsAll(): boolean {
    return pieceCount(this.layouts) === orderedCount(this.problem);
  }

  /** The score, less what the missing required pieces are worth as a rule. */
  merit(): number {
    const { problem, layouts } = this;
    const { musts } = this.wantedBeside(copiesIn(layouts));
    return scoreOf(problem, layouts) - this.rate * sumBy(problem.pieces, (piece, at) => musts[at] * areaOf(piece));
  }

  /** Lifts a share of the strips on up to `count` panels, and fills their stone again if that loses nothing. */
  refill(count: number, share: number, ticks: number): void {
    const { problem, search, layouts } = this;
    const { pieces, panels } = problem;
    search.spend(50 + 2 * (pieces.length + pieceCount(layouts)));
    const turned = drawFrom(stripDirections(problem), search.random);
    const sound = layouts.filter(({ panel }) => panels[panel].defects.length === 0);
    const chosen = shuffled(sound, search.random).slice(0, count);
    const clearings = chosen.map((layout) => clear(problem, layout, share, turned, search.random));
    const cleared = chosen.map((layout, at) => ({ ...layout, placements: clearings[at].kept }));
    const next = [...layouts.filter((layout) => !chosen.includes(layout)), ...cleared];

    const laid = copiesIn(layouts);
    this.urge(laid);
    const kept = copiesIn(next);
    const wanted = this.wantedBeside(kept);
    const lifted = sumBy(laid, ([piece, all]) => worthOfCopies(wanted, piece, all - (kept.get(piece) ?? 0)));
    if (sumBy(pieces.keys(), (piece) => worthOfCopies(wanted, piece, wanted.limits[piece])) <= lifted) return;
    const rooms = chosen.map(({ panel }, at) => {
      const { length, width } = alongStrips({ ...panels[panel], ...clearings[at].free }, turned);
      return { length, width, accepts: panels[panel].accepts };
    });
    const prices = search.random() < REFILL.tuning.resumed ? this.prices.get(turned) : undefined;
    // An equal layout is taken too: it gives the next refill other strips to lift.
    const filled = fillRooms(problem, { wanted, rooms, turned, toBeat: lifted - 0.5, ticks, prices }, search);
    const { placements } = filled;
    if (share === 1) this.prices.set(turned, filled.prices);
    if (!placements) return;

    clearings.forEach(({ kept, free }, at) => {
      for (const { x, y, ...rest } of placements[at]) kept.push({ ...rest, x: x + free.x, y: y + free.y });
    });
    this.layouts = next;
    if (this.wantedBeside(copiesIn(next)).musts.every((missing) => missing === 0))
      search.offer(next.filter((layout) => layout.placements.length > 0));
  }

  /** A required piece that stays out grows dearer, until it pushes others out, and then falls back. */
  private urge(laid: Map<number, number>): void {
    const { urgency, rate } = this;
    this.problem.pieces.forEach((piece, at) => {
      const usual = rate * areaOf(piece);
      if ((laid.get(at) ?? 0) < piece.min) urgency[at] += REFILL.urging * usual;
      else urgency[at] = usual + (1 - REFILL.calming) * (urgency[at] - usual);
    });
  }

  private wantedBeside(laid: Map<number, number>): Wanted {
    const { pieces } = this.problem;
    return {
      pieces,
      limits: Float64Array.from(pieces, ({ max }, piece) => max - (laid.get(piece) ?? 0)),
      musts: Float64Array.from(pieces, ({ min }, piece) => Math.max(0, min - (laid.get(piece) ?? 0))),
      urgency: this.urgency,
    };
  }
}
