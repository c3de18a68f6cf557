import { fromMillionths, MILLION } from "../format/exact.ts";
import type { Job, Rectangle } from "../format/job.ts";
import type { Plan, PlanLayout, PlanStatus, Uncut } from "../format/plan.ts";
import { worthOfLayouts } from "../format/remnant-worth.ts";
import { trimsOf } from "../format/trims.ts";
import { boxOf } from "../model/geometry.ts";
import { lengthInJobUnits } from "../model/length-ruler.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { boundInJobUnits, scaleOf, type Scale } from "../model/scale.ts";
import { scoreOf } from "../model/solution.ts";
import { layoutKey, tidySolution } from "../model/tidy.ts";
import { withinTime } from "../runtime/within-time.ts";
import { orderLayouts } from "../stacks/order-layouts.ts";
import { explainUncut, listUncut } from "./explain/uncut.ts";
import { lineUp } from "./line-up.ts";
import { sawLayout } from "./sawing/saw-layout.ts";

/** Turns the search's solutions into plans in the job's own terms. */
export class PlanWriter {
  private readonly job: Job;
  private readonly problem: Problem;
  private readonly scale: Scale;
  /** The last plan's layouts: the next plan mostly has the same ones. */
  private written = new Map<string, PlanLayout>();

  constructor(job: Job, problem: Problem) {
    this.job = job;
    this.problem = problem;
    this.scale = scaleOf(job);
  }

  /** A `feasible` plan with no bound yet. The reasons for what is uncut are left out if they take too long. */
  write(found: Solution, msToExplain = Infinity): Plan {
    const solution = orderLayouts(this.problem, tidySolution(this.problem, found));
    const earlier = this.written;
    this.written = new Map();
    const layouts = solution.map((layout) => {
      const key = layoutKey(layout);
      const written = earlier.get(key) ?? this.writeLayout(layout);
      this.written.set(key, written);
      return { ...written, count: layout.count };
    });
    const uncut = this.uncut(layouts, "feasible", msToExplain);
    return {
      status: "feasible",
      value: this.withRemnants(this.valueOf(solution), layouts),
      bound: null,
      layouts,
      uncut,
    };
  }

  /** Once a plan is proven, a piece that it has not placed is known not to pay. */
  explained(plan: Plan, msToExplain: number): Plan {
    if (plan.status !== "optimal" || !plan.uncut.some(({ reason }) => reason === "not-placed")) return plan;
    return {
      ...plan,
      uncut: withinTime(msToExplain, () => explainUncut(this.job, plan.layouts, plan.status)) ?? plan.uncut,
    };
  }

  withoutLayouts(status: "infeasible" | "unknown", msToExplain: number): Plan {
    return { status, value: null, bound: null, layouts: [], uncut: this.uncut([], status, msToExplain) };
  }

  bound(score: number | null): number | null {
    if (score === null || !Number.isFinite(score)) return null;
    return boundInJobUnits(this.job, this.problem, this.scale, score);
  }

  private uncut(layouts: PlanLayout[], status: PlanStatus, milliseconds: number): Uncut[] {
    return (
      withinTime(milliseconds, () => explainUncut(this.job, layouts, status)) ?? listUncut(this.job, layouts, status)
    );
  }

  private writeLayout({ panel: panelIndex, placements, remnants }: Layout): PlanLayout {
    const panel = this.job.panels[panelIndex];
    const { left, bottom } = trimsOf(this.job.rules, panel);
    const position = (trim: number, steps: number): number => fromMillionths(trim + steps * this.scale.grid);
    const size = (steps: number): number => fromMillionths(steps * this.scale.grid - this.scale.kerf);
    const inJobUnits = ({ x, y, length, width }: Rectangle): Rectangle => ({
      x: position(left, x),
      y: position(bottom, y),
      length: size(length),
      width: size(width),
    });
    const rules = this.job.rules ?? {};
    const boxes = placements.map((placement) => inJobUnits(boxOf(this.problem.pieces, placement)));
    const sawing = sawLayout(rules, panel, boxes, remnants?.map(inJobUnits));
    const { pieces: linedUp, cuts, remnants: kept } = lineUp(rules, panel, { pieces: boxes, ...sawing });
    const pieces = placements.map(({ piece, rotated }, at) => ({
      piece: this.job.pieces[piece].id,
      x: linedUp[at].x,
      y: linedUp[at].y,
      rotated,
    }));
    return { panel: panel.id, count: 1, pieces, cuts, remnants: kept };
  }

  private withRemnants(value: number, layouts: PlanLayout[]): number {
    const { rules, objective } = this.job;
    if (!rules?.remnantValue) return value;
    const worth = worthOfLayouts(this.job, layouts);
    return Number((objective === "cost" ? value - worth : value + worth).toFixed(6));
  }

  private valueOf(solution: Solution): number {
    const { job, problem, scale } = this;
    if (solution.length === 0) return 0;
    if (problem.objective === "length") return lengthInJobUnits(job, problem, scale, -scoreOf(problem, solution));
    let profit = 0n;
    for (const { panel, count, placements } of solution) {
      const revenue = placements.reduce((sum, { piece }) => sum + BigInt(problem.pieces[piece].price), 0n);
      profit += BigInt(count) * (revenue - BigInt(problem.panels[panel].cost));
    }
    return Number((problem.objective === "profit" ? profit : -profit) * BigInt(scale.money)) / MILLION;
  }
}
