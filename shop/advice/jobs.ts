import { sum, sumBy } from "../../measure/sum.ts";
import type { Job, JobPanel, JobPiece } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { worthOfLayouts } from "../../solver/format/remnant-worth.ts";

/** The part of a job that these materials can affect. Solving it alone is quicker, and keeps the rest's noise out. */
export function partWith(job: Job, materials: (string | undefined)[]): Job {
  const wanted = new Set(materials);
  const isWanted = ({ material }: { material?: string }): boolean => wanted.has(material);
  const pieces = job.pieces.filter(isWanted);
  const matches = new Set(pieces.flatMap((piece) => piece.match ?? []));
  const isTied = job.pieces.some((piece) => !isWanted(piece) && piece.match !== undefined && matches.has(piece.match));
  if (isTied || job.rules?.maxOpenStacks !== undefined) return job;
  return { ...job, pieces, panels: job.panels.filter(isWanted) };
}

export function withMoney(job: Job, convert: (amount: number) => number): Job {
  return {
    ...job,
    panels: job.panels.map((panel) => ({
      ...panel,
      cost: convert(panel.cost),
      ...(panel.fullCost !== undefined && { fullCost: convert(panel.fullCost) }),
    })),
    pieces: job.pieces.map((piece) => ({ ...piece, price: convert(piece.price ?? 0) })),
  };
}

/** The panel at another cost. Its remnants are worth what they were. */
export function charged(job: Job, panel: JobPanel, cost: number): JobPanel {
  return { ...panel, cost, ...(job.rules?.remnantValue && { fullCost: panel.fullCost ?? panel.cost }) };
}

/** Sums of unrounded worths carry noise, which must not become a whole minor unit. */
export function roundUp(amount: number): number {
  return Math.ceil(amount - 1e-4);
}

export function changePiece(job: Job, id: string, change: Partial<JobPiece>): Job {
  return { ...job, pieces: job.pieces.map((piece) => (piece.id === id ? { ...piece, ...change } : piece)) };
}

/** What a plan takes from a job's stock and gives to its orders, at that job's costs and prices. */
export interface PlanTotals {
  /** By the job's ids. */
  panels: Map<string, number>;
  pieces: Map<string, number>;
  panelCount: number;
  revenue: number;
  cost: number;
  /** The job's objective: with the worth of the remnants, unrounded, where they count. */
  profit: number;
}

/** Layouts on panels that the job does not have are passed over, so a part of a job can total the whole one's plan. */
export function planTotals(job: Job, { layouts }: Pick<Plan, "layouts">): PlanTotals {
  const panels = new Map(job.panels.map((panel) => [panel.id, 0]));
  const pieces = new Map(job.pieces.map((piece) => [piece.id, 0]));
  for (const layout of layouts.filter(({ panel }) => panels.has(panel))) {
    panels.set(layout.panel, countOf(panels, layout.panel) + layout.count);
    for (const { piece } of layout.pieces) pieces.set(piece, countOf(pieces, piece) + layout.count);
  }
  const revenue = sumBy(job.pieces, (piece) => countOf(pieces, piece.id) * (piece.price ?? 0));
  const cost = sumBy(job.panels, (panel) => countOf(panels, panel.id) * panel.cost);
  return {
    panels,
    pieces,
    panelCount: sum(panels.values()),
    revenue,
    cost,
    profit: revenue - cost + worthOfLayouts(job, layouts),
  };
}

export function countOf(counts: Map<string, number>, id: string): number {
  return counts.get(id) ?? 0;
}

export interface Change {
  id: string;
  change: number;
}

/** What there is more or less of afterwards. */
export function changesBetween(before: Map<string, number>, after: Map<string, number>): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((id) => ({ id, change: countOf(after, id) - countOf(before, id) }))
    .filter(({ change }) => change !== 0);
}
