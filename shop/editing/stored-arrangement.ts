import { withoutLock, type Arrangement, type LaidPanel, type LaidPiece } from "../../solver/edit/arrangement.ts";
import type { PlanLayout } from "../../solver/format/plan.ts";
import type { PlacedPanel, PlanBasis, PlanDocuments } from "../plans/types.ts";

export function arrangementOf({ plan, basis }: Pick<PlanDocuments, "plan" | "basis">): Arrangement {
  const pinned = new Set(basis.pinned);
  const layouts = plan.layouts.map(({ pieces, cuts, remnants }, index) => {
    const locks = new Set(basis.lockedPieces?.[index]);
    const laid = pieces.map((placed, at): LaidPiece => (locks.has(at) ? { ...placed, locked: true } : placed));
    return { pieces: laid, cuts, remnants, locked: pinned.has(index) };
  });
  return basis.panels.map(({ id, layout }) => ({ id, ...layouts[layout] }));
}

/** Two panels share this when they are cut alike, and locked alike. */
export function keyOf({ pieces, cuts, remnants, locked }: LaidPanel): string {
  return JSON.stringify([
    locked,
    pieces.map((placed) => [placed.piece, placed.x, placed.y, placed.rotated, placed.locked]),
    cuts.map(({ along, at, from, to }) => [along, at, from, to]),
    remnants.map(({ x, y, length, width }) => [x, y, length, width]),
  ]);
}

/** A numbered panel, and the id of the job's panel that stands for it. */
export interface Source {
  copy: Omit<PlacedPanel, "layout">;
  kind: string;
}

type Stored = { layouts: PlanLayout[] } & Required<Pick<PlanBasis, "panels" | "pinned" | "lockedPieces">>;

/** Neighbours that are cut alike become one layout. No panel changes its turn at the saw. */
export function asStored(arrangement: Arrangement, sourceOf: (id: number) => Source): Stored {
  const stored: Stored = { layouts: [], panels: [], pinned: [], lockedPieces: {} };
  const { layouts } = stored;
  let previous = "";
  for (const laid of arrangement) {
    const { copy, kind } = sourceOf(laid.id);
    const locks = laid.pieces.flatMap(({ locked }, at) => (locked ? [at] : []));
    const key = JSON.stringify([kind, keyOf(laid)]);
    if (key !== previous) {
      if (laid.locked) stored.pinned.push(layouts.length);
      else if (locks.length > 0) stored.lockedPieces[layouts.length] = locks;
      const { pieces, cuts, remnants } = laid;
      layouts.push({ panel: kind, count: 0, pieces: pieces.map(withoutLock), cuts, remnants });
    }
    previous = key;
    layouts[layouts.length - 1].count++;
    stored.panels.push({ ...copy, layout: layouts.length - 1 });
  }
  return stored;
}
