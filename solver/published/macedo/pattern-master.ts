import { sumBy } from "../../../measure/sum.ts";
import type { HighsProgram } from "../../lp/highs-program.ts";
import { wholeMipBound } from "../../lp/solve-mip.ts";
import type { Meter } from "../../lp/work.ts";
import type { Problem } from "../../model/problem.ts";
import { bestPath, type FlowGraph } from "./flow-graph.ts";
import { arcScores, type Network } from "./network.ts";
import type { SideConstraint } from "./side-constraints.ts";

const WORTH_ADDING = 1e-7;

export interface Relaxation {
  /** No plan within the present constraints scores more. */
  bound: number;
  /** The optimum as flows on the arcs; missing when pricing ended early. */
  flow?: Float64Array;
}

/** Gilmore and Gomory's two-stage master. A column is a pattern of either stage, which is a path in one graph. */
export class PatternMaster {
  private readonly program: HighsProgram;
  private readonly meter: Meter;
  private readonly scores: Float64Array;
  private readonly penalty: number;
  /** Each graph, with the most paths that a plan takes in it. */
  private readonly graphs: { arcs: FlowGraph<unknown>; mostPaths: number }[];
  private readonly rows: SideConstraint[] = [];
  private readonly patterns = new Map<string, { column: number; arcs: number[] }>();
  /** Artificial columns by row. They let a row be met, at the penalty, before the patterns for it exist. */
  private readonly artificials: number[] = [];

  constructor(program: HighsProgram, meter: Meter, job: { problem: Problem; network: Network; penalty: number }) {
    const { problem, network } = job;
    this.program = program;
    this.meter = meter;
    this.penalty = job.penalty;
    this.scores = arcScores(problem, network);
    this.graphs = network.panels.flatMap(({ panel, arcs, strips }) => [
      { arcs, mostPaths: problem.panels[panel].stock },
      ...strips.map((strip) => ({
        arcs: strip.arcs,
        mostPaths: sumBy(strip.items, ({ piece }) => problem.pieces[piece].max),
      })),
    ]);
  }

  get size(): { variables: number; constraints: number } {
    return { variables: this.patterns.size, constraints: this.rows.length };
  }

  addConstraint(constraint: SideConstraint): void {
    const row = this.rows.push(constraint) - 1;
    const artificial = (this.artificials[row] ??= this.program.addColumn(this.penalty));
    const entries = new Map([[artificial, constraint.lower > 0 ? 1 : 0]]);
    for (const { column, arcs } of this.patterns.values()) entries.set(column, this.coefficient(constraint, arcs));
    this.program.addRow(constraint.lower, constraint.upper, entries);
  }

  removeLastConstraint(): void {
    this.rows.pop();
    this.program.removeLastRow();
  }

  /** Generates columns until none improves, or until the bound shows that nothing here beats `cutoff`. */
  solve(cutoff: number): Relaxation {
    let bound = Infinity;
    while (wholeMipBound(bound) > cutoff && !this.meter.isOver()) {
      if (!this.program.solve()) break;
      const worth = this.arcWorth(this.program.duals);
      const paths = this.graphs.map(({ arcs }) => bestPath(arcs, worth));
      this.meter.spend(worth.length / 5);
      // The restricted master's value is no bound until what the missing patterns could add is counted in.
      const missing = sumBy(paths, (path, graph) => Math.max(0, path.worth) * this.graphs[graph].mostPaths);
      bound = Math.min(bound, missing - this.program.objective);
      const added = paths.filter((path) => path.worth > WORTH_ADDING && this.addPattern(path.arcs));
      if (added.length === 0) return { bound, flow: this.flowOf(this.program.primal) };
    }
    return { bound };
  }

  private coefficient(constraint: SideConstraint, arcs: number[]): number {
    return sumBy(arcs, (arc) => constraint.arcs.get(arc) ?? 0);
  }

  private addPattern(arcs: number[]): boolean {
    const key = arcs.join();
    if (this.patterns.has(key)) return false;
    const entries = this.rows.map((constraint) => this.coefficient(constraint, arcs));
    const score = sumBy(arcs, (arc) => this.scores[arc]);
    this.patterns.set(key, { column: this.program.addColumn(-score, entries), arcs });
    return true;
  }

  /** A branching constraint only changes what one arc is worth, so pricing stays a knapsack problem. */
  private arcWorth(duals: Float64Array): Float64Array {
    const worth = this.scores.slice();
    for (const [row, { arcs }] of this.rows.entries()) {
      if (duals[row] !== 0) for (const [arc, coefficient] of arcs) worth[arc] += duals[row] * coefficient;
    }
    return worth;
  }

  private flowOf(values: Float64Array): Float64Array {
    const flow = new Float64Array(this.scores.length);
    for (const { column, arcs } of this.patterns.values()) for (const arc of arcs) flow[arc] += values[column];
    return flow;
  }
}
