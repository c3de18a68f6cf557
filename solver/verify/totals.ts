import { requiredOf, type Job, type JobPanel, type JobPiece } from "../format/job.ts";
import type { Uncut } from "../format/plan.ts";
import type { ResolvedLayout } from "./resolve.ts";

/** How many of each panel a plan uses, and of each piece it cuts. */
export interface Totals {
  used: Map<JobPanel, number>;
  cut: Map<JobPiece, number>;
}

function add<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

export function totalsOf(layouts: ResolvedLayout[]): Totals {
  const totals: Totals = { used: new Map(), cut: new Map() };
  for (const { panel, count, placements } of layouts) {
    add(totals.used, panel, count);
    for (const { piece } of placements) add(totals.cut, piece, count);
  }
  return totals;
}

export function quantityFaults(job: Job, { used, cut }: Totals, uncut: Uncut[]): string[] {
  const faults: string[] = [];
  for (const [{ id, quantity }, count] of used) {
    if (count > (quantity ?? Infinity)) faults.push(`Panel "${id}": ${count} used, but only ${quantity} in stock.`);
  }
  const listed = new Map<string, number>();
  for (const { piece, quantity } of uncut) add(listed, piece, quantity);
  for (const piece of job.pieces) {
    const count = cut.get(piece) ?? 0;
    const required = requiredOf(job, piece);
    const said = listed.get(piece.id) ?? 0;
    if (count > piece.quantity) faults.push(`Piece "${piece.id}": ${count} cut, but only ${piece.quantity} ordered.`);
    else if (count < required) faults.push(`Piece "${piece.id}": ${count} cut, but ${required} required.`);
    else if (said !== piece.quantity - count) {
      faults.push(`Piece "${piece.id}": ${piece.quantity - count} left uncut, but the plan lists ${said}.`);
    }
  }
  return faults;
}

export function lotFaults(layouts: ResolvedLayout[]): string[] {
  // A panel that names no lot is a lot of its own.
  const lotsByGroup = new Map<string, Set<string | JobPanel>>();
  for (const { panel, placements } of layouts) {
    for (const { piece } of placements) {
      if (piece.match === undefined) continue;
      lotsByGroup.set(
        piece.match,
        (lotsByGroup.get(piece.match) ?? new Set<string | JobPanel>()).add(panel.lot ?? panel),
      );
    }
  }
  return [...lotsByGroup]
    .filter(([, lots]) => lots.size > 1)
    .map(([group, lots]) => `The pieces that match as "${group}" come from ${lots.size} lots, not one.`);
}

export function stackFaults(layouts: ResolvedLayout[], mostOpen = Infinity): string[] {
  const stacksByLayout = layouts.map(({ placements }) => new Set(placements.map(({ piece }) => piece.stack ?? piece)));
  const lastLayout = new Map<string | JobPiece, number>();
  stacksByLayout.forEach((stacks, index) => stacks.forEach((stack) => lastLayout.set(stack, index)));
  const open = new Set<string | JobPiece>();
  for (const [index, stacks] of stacksByLayout.entries()) {
    for (const stack of stacks) open.add(stack);
    if (open.size > mostOpen)
      return [`${open.size} stacks are open at layout ${index + 1}, but only ${mostOpen} allowed.`];
    for (const stack of stacks) if (lastLayout.get(stack) === index) open.delete(stack);
  }
  return [];
}
