import { sum } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { indicesWhere } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { EVERY_PLAN } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import { ExactFit, type Fit } from "./exact-fit.ts";
import { packPanel } from "./pack-panel.ts";
import { FULL, ScaledAreas } from "./scales.ts";
import { frameOf } from "./shapes.ts";

const NODES_PER_TICK = 10;
const MOST_REMEMBERED = 200_000;

/** Answers whether sets of pieces fit a panel in a free layout, and remembers the answers. */
export class FitChecker {
  protected readonly problem: Problem;
  protected readonly search: Search;
  private readonly scaledAreas: ScaledAreas[] = [];
  private readonly known = new Map<string, { fit: Fit; nextTicks: number }>();

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
  }

  scaledAreasOn(panel: number): ScaledAreas {
    return (this.scaledAreas[panel] ??= new ScaledAreas(this.problem.pieces, this.problem.panels[panel]));
  }

  /** Tries to find a layout and to rule one out by turns, with growing effort, up to about `ticks` for each. */
  check(panel: number, counts: Int32Array, ticks: number): Fit {
    const key = `${panel}:${counts.join()}`;
    let answer = this.known.get(key);
    this.search.spend(1 + counts.length / 20);
    if (!answer) {
      if (this.known.size >= MOST_REMEMBERED) this.known.clear();
      const overfull = this.scaledAreasOn(panel).tightest(counts).panels > FULL;
      this.search.spend(15);
      answer = { fit: overfull ? "impossible" : "unknown", nextTicks: EVERY_PLAN.firstCheckTicks };
      this.known.set(key, answer);
    }
    while (answer.fit === "unknown" && answer.nextTicks <= ticks && !this.search.isOver()) {
      answer.fit = this.attempt(panel, counts, answer.nextTicks);
      answer.nextTicks *= 3;
    }
    return answer.fit;
  }

  private attempt(panelNumber: number, counts: Int32Array, ticks: number): Fit {
    const { pieces, panels } = this.problem;
    const panel = panels[panelNumber];
    const wanted = indicesWhere(counts, (piece) => counts[piece] > 0)
      .map((piece) => ({ piece, count: counts[piece], value: areaOf(pieces[piece]) }))
      .sort((a, b) => b.value - a.value);
    const total = sum(counts);
    for (const transposed of [false, true]) {
      const placements = packPanel({ pieces, panel, wanted }, this.search, ticks / 6);
      if (placements.length === total) return placements;
      const exact = new ExactFit(pieces, wanted, frameOf(panel, transposed));
      const fit = exact.decide((ticks * NODES_PER_TICK) / 3);
      this.search.spend(30 + exact.nodes / NODES_PER_TICK);
      if (fit !== "unknown") return fit;
    }
    return "unknown";
  }
}
