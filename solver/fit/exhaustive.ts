import { areaOf, soundAreaOf } from "../model/geometry.ts";
import type { Layout, Problem } from "../model/problem.ts";
import { orderedCount, stockCount } from "../model/traits.ts";
import { EVERY_PLAN } from "../parameters.ts";
import { Allowance } from "../runtime/allowance.ts";
import type { Search } from "../runtime/search.ts";
import { FitChecker } from "./fit-checker.ts";
import { FULL } from "./scales.ts";

interface OpenPanel {
  panel: number;
  counts: Int32Array;
  freeArea: number;
}

/** One copy of a piece given to a panel. */
interface Step {
  open: OpenPanel;
  piece: number;
}

/**
 * Branch and bound over which pieces go on which panel, the largest first, after Fekete, Schepers and van der Veen.
 * Geometry waits until a better plan is reached by areas; the first step of it that cannot fit is then taken back.
 */
export class Exhaustive {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly checker: FitChecker;
  private readonly bySize: number[];
  /** Places in `bySize`, by falling price per area. */
  private readonly byDensity: number[];
  private readonly areas: number[];
  private readonly soundAreas: number[];
  private readonly stock: number[];
  private readonly lotOfGroup = new Map<number, number>();
  private readonly opened: OpenPanel[] = [];
  private readonly steps: Step[] = [];
  /** The steps before this one have been checked. */
  private checked = 0;
  /** The search unwinds while it is deeper than this. */
  private deepest = Infinity;
  private undecided = -Infinity;
  private allowance: Allowance;
  private checkTicks = 0;

  static suits(problem: Problem): boolean {
    const kinds = problem.pieces.filter((piece) => piece.max > 0).length;
    const mostPieces = stockCount(problem) === 1 ? EVERY_PLAN.mostOnOnePanel : EVERY_PLAN.mostOnSeveral;
    return kinds <= EVERY_PLAN.mostKinds && orderedCount(problem) <= mostPieces;
  }

  constructor(problem: Problem, search: Search, checker = new FitChecker(problem, search)) {
    this.problem = problem;
    this.search = search;
    this.allowance = new Allowance(search, 0);
    this.checker = checker;
    this.areas = problem.pieces.map(areaOf);
    this.soundAreas = problem.panels.map((panel) => soundAreaOf(panel) * FULL);
    this.stock = problem.panels.map((panel) => panel.stock);
    this.bySize = [...this.areas.keys()]
      .filter((piece) => problem.pieces[piece].max > 0)
      .sort((a, b) => this.areas[b] - this.areas[a]);
    const densities = this.bySize.map((piece) => problem.pieces[piece].price / this.areas[piece]);
    this.byDensity = [...densities.keys()].sort((a, b) => densities[b] - densities[a]);
  }

  /** One pass from the root. If it ends in time it proves a bound; what it learns of geometry is kept either way. */
  run(ticks: number): void {
    this.allowance = new Allowance(this.search, ticks);
    this.checkTicks = ticks * EVERY_PLAN.checkShare;
    this.deepest = Infinity;
    this.undecided = -Infinity;
    this.branch(0, 0, 0, 0);
    this.allowance.settle();
    if (this.deepest >= 0) this.search.proveBound(Math.max(this.undecided, this.search.bestScore()));
  }

  /** `cut` copies of the piece at `rank` have a panel; the next goes on `firstOpen` or a later one, or is left out. */
  private branch(rank: number, cut: number, firstOpen: number, score: number): void {
    const { search, opened, steps } = this;
    this.allowance.add(0.08 + this.bySize.length / 120);
    if (this.allowance.left <= 0) this.deepest = -1;
    const toBeat = Math.max(search.bestScore(), this.undecided);
    if (this.deepest < 0 || Math.floor(score + this.mostToGain(rank, cut)) <= toBeat) return;
    if (rank === this.bySize.length) {
      this.checkPlan(score);
      return this.allowance.settle();
    }

    const piece = this.bySize[rank];
    const { min, max } = this.problem.pieces[piece];
    if (cut < max) {
      for (let at = firstOpen; at < opened.length && steps.length <= this.deepest; at++) this.put(rank, cut, at, score);
      for (let panel = 0; panel < this.stock.length && steps.length <= this.deepest; panel++) {
        if (this.stock[panel] === 0) continue;
        this.stock[panel]--;
        opened.push({ panel, counts: new Int32Array(this.areas.length), freeArea: this.soundAreas[panel] });
        this.put(rank, cut, opened.length - 1, score - this.problem.panels[panel].cost);
        opened.pop();
        this.stock[panel]++;
      }
    }
    if (cut >= min && steps.length <= this.deepest) this.branch(rank + 1, 0, 0, score);
  }

  private put(rank: number, cut: number, at: number, score: number): void {
    const open = this.opened[at];
    const piece = this.bySize[rank];
    const { match, price } = this.problem.pieces[piece];
    const { accepts, lot } = this.problem.panels[open.panel];
    const groupLot = this.lotOfGroup.get(match);
    if (!accepts[piece] || this.areas[piece] > open.freeArea || (groupLot ?? lot) !== lot) return;

    const { freeArea } = open;
    if (match >= 0) this.lotOfGroup.set(match, lot);
    open.counts[piece]++;
    open.freeArea -= this.areas[piece];
    this.steps.push({ open, piece });
    this.branch(rank, cut + 1, at, score + price);
    this.steps.pop();
    open.freeArea = freeArea;
    open.counts[piece]--;
    if (groupLot === undefined) this.lotOfGroup.delete(match);
    this.checked = Math.min(this.checked, this.steps.length);
    if (this.steps.length === this.deepest) this.deepest = Infinity;
  }

  /** As if pieces were liquid: they fill the open panels for nothing, and then the stock at its lowest rate. */
  private mostToGain(rank: number, cut: number): number {
    const { pieces, panels } = this.problem;
    let free = 0;
    let inStock = 0;
    let rate = Infinity;
    let cheapest = Infinity;
    for (const open of this.opened) free += open.freeArea;
    for (let panel = 0; panel < panels.length; panel++) {
      if (this.stock[panel] === 0 || this.soundAreas[panel] <= 0) continue;
      inStock += this.stock[panel] * this.soundAreas[panel];
      rate = Math.min(rate, panels[panel].cost / this.soundAreas[panel]);
      cheapest = Math.min(cheapest, panels[panel].cost);
    }
    let gain = 0;
    for (let at = rank; at < this.bySize.length; at++) {
      const piece = this.bySize[at];
      const owed = Math.max(0, pieces[piece].min - (at === rank ? cut : 0));
      gain += owed * pieces[piece].price;
      free -= owed * this.areas[piece];
    }
    if (free + inStock < 0) return -Infinity;
    const mustOpen = free < 0;
    const forOwed = mustOpen ? -free * rate : 0;
    let optional = 0;
    let forOptional = 0;
    for (const at of this.byDensity) {
      if (at < rank) continue;
      const piece = this.bySize[at];
      const { min, max, price } = pieces[piece];
      const density = price / this.areas[piece];
      const room = density > rate ? free + inStock : free;
      if (room <= 0) break;
      const area = Math.min(room, (max - Math.max(min, at === rank ? cut : 0)) * this.areas[piece]);
      optional += area * density;
      if (area > free) forOptional += (area - Math.max(free, 0)) * rate;
      free -= area;
    }
    // With no prices to weigh against it, a panel that must be opened is paid for whole.
    const cost = mustOpen && this.problem.objective === "cost" ? Math.max(forOwed, cheapest) : forOwed + forOptional;
    return (gain + optional) * FULL - cost / FULL;
  }

  private checkPlan(score: number): void {
    const { steps, checker } = this;
    const soFar = new Map(this.opened.map((open) => [open, new Int32Array(open.counts.length)]));
    for (let at = 0; at < steps.length; at++) {
      const { open, piece } = steps[at];
      const counts = soFar.get(open)!;
      counts[piece]++;
      if (at < this.checked) continue;
      const fit = checker.check(open.panel, counts, this.checkTicks / 8);
      if (fit === "impossible") this.deepest = at;
      if (fit === "impossible" || fit === "unknown") break;
      this.checked = at + 1;
    }
    if (this.deepest < Infinity) return;

    const layouts: Layout[] = [];
    for (const { panel, counts } of this.opened) {
      const fit = checker.check(panel, counts, this.checkTicks);
      if (fit === "impossible") return;
      if (fit !== "unknown") layouts.push({ panel, count: 1, placements: fit });
    }
    if (layouts.length === this.opened.length) this.search.offer(layouts);
    else this.undecided = Math.max(this.undecided, score);
  }
}
