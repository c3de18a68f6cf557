import type { Db } from "../../db/db.ts";
import { isPastReleasing } from "./changes.ts";
import { loadDraft } from "./replace-draft.ts";
import { loadPlan } from "./store.ts";

/** A draft holds nothing, so it can be deleted. Its number is not used again. */
export function discardDraft(db: Db, planId: number): void {
  db.transaction(() => {
    loadDraft(db, planId);
    db.run("DELETE FROM plans WHERE id = ?", planId);
  });
}

export interface StaleDraft {
  id: number;
  isEdited: boolean;
}

function staleDraft(db: Db, id: number): StaleDraft[] {
  if (!db.has("SELECT 1 FROM plans WHERE id = ? AND state = 'draft'", id)) return [];
  const draft = loadPlan(db, id);
  return isPastReleasing(db, draft) ? [{ id, isEdited: draft.basis.edited !== undefined }] : [];
}

/** The drafts that can no longer be released or applied. */
export function listStaleDrafts(db: Db): StaleDraft[] {
  return db.snapshot(() =>
    db.column<number>("SELECT id FROM plans WHERE state = 'draft' ORDER BY id").flatMap((id) => staleDraft(db, id)),
  );
}

/** Discards those of the drafts that are still stale, and returns how many. */
export function discardStaleDrafts(db: Db, planIds: number[]): number {
  return db.transaction(() => {
    const stale = [...new Set(planIds)].flatMap((id) => staleDraft(db, id));
    for (const { id } of stale) db.run("DELETE FROM plans WHERE id = ?", id);
    return stale.length;
  });
}
