import { isDeepStrictEqual } from "node:util";
import type { Job, JobPanel } from "../../solver/format/job.ts";
import { allowedFor } from "../../solver/model/allowed-panels.ts";
import type { SolverRecord } from "../plans/types.ts";
import type { OfferedPanel } from "./types.ts";

/** The job as the solver had it: with all its promises, and none of the panels that edits brought in. */
export function solversJob(job: Job, { promises, addedPanels }: SolverRecord): Job {
  const isOwn = (id: string): boolean => !addedPanels.includes(id);
  return {
    ...job,
    panels: job.panels.filter(({ id }) => isOwn(id)),
    pieces: job.pieces.map((piece) => ({
      ...piece,
      ...(Object.hasOwn(promises, piece.id) && { minQuantity: promises[piece.id] }),
      ...(piece.panels && { panels: piece.panels.filter(isOwn) }),
    })),
  };
}

/** A job's panel stands for several, at the price of the cheapest. They differ by a rounding at most. */
function standsFor(job: Job, kind: JobPanel, { shape, barred }: OfferedPanel, minorUnits: number): boolean {
  const stoneOf = ({ length, width, trim, trims, defects, material, lot }: JobPanel): unknown[] => [
    [length, width, trim, trims, defects],
    [material, lot],
  ];
  const dearer = Math.round((shape.cost - kind.cost) * minorUnits);
  const fuller = Math.round(((shape.fullCost ?? shape.cost) - (kind.fullCost ?? kind.cost)) * minorUnits);
  return (
    (dearer === 0 || dearer === 1) &&
    Math.abs(fuller) <= 1 &&
    isDeepStrictEqual(stoneOf(kind), stoneOf(shape)) &&
    job.pieces.every(
      (piece) => piece.material !== kind.material || allowedFor(piece)(kind) !== Object.hasOwn(barred, piece.id),
    )
  );
}

/** The job with further kinds of panel, which each piece may come from unless it is barred. */
export function withPanels(job: Job, added: Pick<OfferedPanel, "shape" | "barred">[]): Job {
  const pieces = job.pieces.map((piece) => {
    const ofStone = added.filter(({ shape }) => shape.material === piece.material);
    const allowed = ofStone.filter(({ barred }) => !Object.hasOwn(barred, piece.id));
    if (!piece.panels && allowed.length === ofStone.length) return piece;
    const earlier = piece.panels ?? job.panels.filter(allowedFor(piece)).map(({ id }) => id);
    return { ...piece, panels: [...earlier, ...allowed.map(({ shape }) => shape.id)] };
  });
  return { ...job, panels: [...job.panels, ...added.map(({ shape }) => shape)], pieces };
}

/** Gives ids that no other of the job's panels has. */
export function uniqueIds(taken: Iterable<string>): (wanted: string) => string {
  const ids = new Set(taken);
  return (wanted) => {
    let id = wanted;
    for (let copy = 2; ids.has(id); copy++) id = `${wanted} (${copy})`;
    ids.add(id);
    return id;
  };
}

/**
 * Finds each numbered panel its kind in the solver's job, and adds a kind for each that has none. `kept` are those
 * whose shape is already one of that job's.
 */
export function jobHolding(
  solvers: Job,
  kept: OfferedPanel[],
  others: OfferedPanel[],
  minorUnits: number,
): { job: Job; kinds: Map<number, string>; addedPanels: string[] } {
  const left = new Map(solvers.panels.map(({ id, quantity }) => [id, quantity ?? Infinity]));
  const kinds = new Map<number, string>();
  const use = (panelId: number, kind: string): void => {
    kinds.set(panelId, kind);
    left.set(kind, (left.get(kind) ?? 1) - 1);
  };
  for (const { id, shape } of kept) use(id, shape.id);
  const unique = uniqueIds(left.keys());
  const added: OfferedPanel[] = [];
  for (const panel of others) {
    const kind = solvers.panels.find((each) => left.get(each.id)! > 0 && standsFor(solvers, each, panel, minorUnits));
    const id = kind?.id ?? unique(panel.copy.number);
    if (!kind) added.push({ ...panel, shape: { ...panel.shape, id, quantity: 1 } });
    use(panel.id, id);
  }
  return { job: withPanels(solvers, added), kinds, addedPanels: added.map(({ shape }) => shape.id) };
}
