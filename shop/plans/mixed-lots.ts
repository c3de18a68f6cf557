import type { Db } from "../../db/db.ts";
import { lotKey } from "../stock/panels.ts";
import { sortKey } from "../text.ts";
import type { PlanNote } from "./plan-note.ts";
import { piecesByLine, type StoredPlan } from "./store.ts";
import { heldSources, matchGroup, type Source } from "./suitability.ts";

function draftSources({ id: planId, plan, basis }: StoredPlan): Source[] {
  const onLayouts = plan.layouts.map(piecesByLine(basis.lines));
  return basis.panels.flatMap(({ id, slabId, lot, layout }) =>
    onLayouts[layout].map(({ line: { orderId, materialId, oneLot } }): Source => {
      return { id, slabId, lot, orderId, materialId, planId, planPanelId: Infinity, oneLot: oneLot ? 1 : 0 };
    }),
  );
}

function lotsOf(sources: Source[]): string[] {
  return [...new Map(sources.map((source) => [lotKey(source), source.lot])).values()].sort((a, b) =>
    sortKey(a) < sortKey(b) ? -1 : 1,
  );
}

/**
 * Each stone of an order that this plan takes from several lots, or from another than earlier plans did. Where one lot
 * is asked for and several slabs have none, nobody knows, and that is said too.
 */
export function mixedLots(db: Db, stored: StoredPlan): PlanNote[] {
  const { lines, change } = stored.basis;
  // A change holds all of the plan that it would revise.
  const held = heldSources(db, [...new Set(lines.map((line) => line.orderId))]).filter(
    ({ planId }) => planId !== change?.planId,
  );
  const sources = Map.groupBy(stored.state === "draft" ? [...held, ...draftSources(stored)] : held, matchGroup);
  return [...Map.groupBy(lines, matchGroup)].flatMap(([group, [{ reference, stone }]]): PlanNote[] => {
    const ofGroup = sources.get(group) ?? [];
    const own = ofGroup.filter(({ planId }) => planId === stored.id);
    if (own.length === 0) return [];
    const earlier = ofGroup.filter(
      ({ planId, planPanelId }) => planId !== stored.id && planPanelId < own[0].planPanelId,
    );
    const all = [...earlier, ...own];
    if (lotsOf(all).length > 1)
      return [{ kind: "mixed-lots", reference, stone, lots: lotsOf(own), earlierLots: lotsOf(earlier) }];
    const unknown = new Set(
      all.filter(({ lot, oneLot }) => oneLot && lot === "").map(({ id, slabId }) => slabId ?? id),
    );
    return unknown.size > 1 ? [{ kind: "lots-unknown", reference }] : [];
  });
}
