import { areaOf } from "../../model/geometry.ts";
import { bestBy } from "../../model/lists.ts";
import { worthAt, type Holding } from "../../model/pattern.ts";
import type { Layout, Panel, Problem, RemnantRule } from "../../model/problem.ts";
import { usefulArea } from "../../model/remnant-rule.ts";
import { stageLimit } from "../../model/traits.ts";
import type { Allowance } from "../../runtime/allowance.ts";
import { sawTest } from "../stages.ts";
import { Build } from "./build.ts";
import { PieceSets } from "./piece-sets.ts";
import { leastAreaFor, mostUsefulInAll } from "./useful-limit.ts";

const TICKS = { join: 0.03, comparison: 0.006, set: 2 };

/** What the largest remnant must lose to its margins, if all together are to have more useful area than `floor`. */
function leastLossOfLargest(rule: RemnantRule, panel: Panel, free: number, floor: number): number {
  let [low, high] = [0, floor];
  for (let round = 0; round < 12 && floor > 0; round++) {
    const middle = (low + high) / 2;
    if (mostUsefulInAll(rule, panel, free, middle) > floor) high = middle;
    else low = middle;
  }
  return low > 0 ? leastAreaFor(rule, panel, low) - low : 0;
}

/** Puts every layout together from the bottom up, after Wang, keeping only the builds that could be part of a good one. */
class Builder {
  private readonly problem: Problem;
  private readonly rule: RemnantRule;
  private readonly panel: Panel;
  private readonly allowance: Allowance;
  private readonly stages: number;
  private readonly isExact: boolean;
  private readonly free: number;
  /** The area that waste and margins may take in all, and the least that they take from the largest remnant. */
  private readonly mostLoss: number;
  private readonly largestLoss: number;
  private trial = new Build();
  /** The builds of the set in hand, and the area of its pieces. */
  private kept: Build[] = [];
  private area = 0;

  constructor(problem: Problem, panel: Panel, free: number, floor: number, allowance: Allowance) {
    this.problem = problem;
    this.rule = problem.remnants!;
    this.panel = panel;
    this.allowance = allowance;
    this.stages = stageLimit(problem);
    this.isExact = problem.layout === "two-stage-exact";
    this.free = free + 1e-9 * areaOf(panel);
    this.mostLoss = this.free - floor;
    this.largestLoss = leastLossOfLargest(this.rule, panel, free, floor);
  }

  /** The builds of all the pieces, or nothing if the allowance runs out. */
  buildAll(sets: PieceSets): Build[] | undefined {
    const { pieces } = this.problem;
    const areas = pieces.map(areaOf);
    const remnants = Build.ofRemnants(this.rule);
    const builds: Build[][] = [[]];
    for (let set = 1; set <= sets.all; set++) {
      const held = sets.holding(set);
      const parts = sets.partsOf(set);
      this.kept = [];
      this.area = worthAt(held, areas);
      this.allowance.add(TICKS.set + TICKS.join * parts.length);
      if (parts.length === 2) {
        const [piece] = held.pieces;
        for (const rotated of pieces[piece].rotate ? [false, true] : [false])
          this.keep(Build.ofPiece(piece, rotated, pieces[piece]));
      }
      for (let at = 1; 2 * parts[at] <= set; at++) {
        for (const one of builds[parts[at]]) {
          for (const other of builds[set - parts[at]]) this.tryJoins(one, other);
          if (this.allowance.left <= 0) return undefined;
        }
      }
      for (const done = new Set<Build>(); this.kept.some((build) => !done.has(build));) {
        for (const build of this.kept.filter((each) => !done.has(each))) {
          done.add(build);
          for (const remnant of remnants) this.tryJoins(build, remnant);
          if (this.allowance.left <= 0) return undefined;
        }
      }
      builds.push(this.kept);
    }
    return builds[sets.all];
  }

  private tryJoins(one: Build, other: Build): void {
    this.allowance.add(TICKS.join);
    if (one.length + other.length <= this.panel.length) this.tryJoin(one, other, true);
    if (one.width + other.width <= this.panel.width) this.tryJoin(one, other, false);
  }

  private tryJoin(one: Build, other: Build, onX: boolean): void {
    // Remnants in one row are best as one, and that can be added last.
    if (one.endsInRemnant(onX) || other.endsInRemnant(onX)) return;
    const { rule, isExact } = this;
    if (this.keep(this.trial.join(rule, isExact, one, other, onX))) this.trial = new Build();
    if (one.largestLoss >= 0 && this.keep(this.trial.join(rule, isExact, other, one, onX))) this.trial = new Build();
  }

  private keep(build: Build): boolean {
    const { panel, kept } = this;
    const unused = areaOf(build) - this.area;
    const loss = unused - build.useful + Math.max(0, this.largestLoss - Math.max(0, build.largestLoss));
    if (loss > this.mostLoss || unused > this.free || build.length > panel.length || build.width > panel.width)
      return false;
    if (Math.min(build.stagesOnX, build.stagesOnY) > Math.min(this.stages, Number.MAX_VALUE)) return false;
    const better = kept.findIndex((rival) => this.outdoes(rival, build));
    this.allowance.add(TICKS.join + TICKS.comparison * (better < 0 ? 2 * kept.length : better));
    if (better >= 0) return false;
    this.kept = [...kept.filter((rival) => !this.outdoes(build, rival)), build];
    return true;
  }

  /** Whether one build can stand in for another in any part. Both are linear in each size, so the corners decide. */
  private outdoes(one: Build, other: Build): boolean {
    const { length, width } = other;
    if (one.length > length || one.width > width) return false;
    const { stages, panel } = this;
    if (
      stages < Infinity &&
      (Math.min(one.stagesOnX, stages + 1) > other.stagesOnX || Math.min(one.stagesOnY, stages + 1) > other.stagesOnY)
    )
      return false;
    return (
      one.usefulIn(length, width) >= other.useful &&
      one.usefulIn(panel.length, width) >= other.usefulIn(panel.length, width) &&
      one.usefulIn(length, panel.width) >= other.usefulIn(length, panel.width) &&
      one.usefulIn(panel.length, panel.width) >= other.usefulIn(panel.length, panel.width)
    );
  }
}

/**
 * The sawn layout of just these pieces whose remnants have the most useful area, if that is above `floor`. It is exact,
 * but takes no notice of defects.
 */
export function bestLayout(
  problem: Problem,
  at: number,
  held: Holding,
  floor: number,
  allowance: Allowance,
): Layout | "none" | "unknown" {
  const panel = problem.panels[at];
  const free = areaOf(panel) - worthAt(held, problem.pieces.map(areaOf));
  const builds = new Builder(problem, panel, free, floor, allowance).buildAll(new PieceSets(held));
  if (!builds) return "unknown";
  const usefulOf = (build: Build): number => build.usefulIn(panel.length, panel.width);
  const good = builds.filter(sawTest(problem)).filter((build) => usefulOf(build) > floor);
  if (good.length === 0) return "none";
  const layout = bestBy(good, usefulOf).layOut(0, 0, panel.length, panel.width, {
    panel: at,
    count: 1,
    placements: [],
    remnants: [],
  });
  return {
    ...layout,
    remnants: layout.remnants.filter(({ length, width }) => usefulArea(problem.remnants!, length, width) > 0),
  };
}
