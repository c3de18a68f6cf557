import type { Db } from "../../db/db.ts";
import { sumBy } from "../../measure/sum.ts";
import { listSaws } from "../settings/saws.ts";
import type { PlanNote } from "./plan-note.ts";
import { isLost, piecesByLine, rowsOf, type StoredPlan } from "./store.ts";
import type { PlanBasis } from "./types.ts";

/** Whether the saw's kerf has grown since the plan was made. A kerf that was chosen for the plan alone stands. */
export function hasWiderKerf(db: Db, { saw, request }: PlanBasis): boolean {
  return request.kerf === undefined && listSaws(db).some(({ id, kerf }) => id === saw.id && kerf > saw.kerf);
}

function hasLargerBlade(db: Db, { saw }: PlanBasis): boolean {
  return (
    saw.layout !== "free" && listSaws(db).some(({ id, blade }) => id === saw.id && blade > (saw.blade ?? Infinity))
  );
}

/** What the plan's broken pieces would have earned. */
export function brokenRevenueOf(db: Db, planId: number): number {
  return db.column<number>(
    `SELECT 0 - total(m.revenue) FROM entries e CROSS JOIN movements m ON m.entry_id = e.id
     WHERE e.plan_id = ? AND m.kind = 'pieces-broken'`,
    planId,
  )[0];
}

/** The pieces that broke, or whose panel broke or was never made, and that no plan has taken up since. */
function droppedPieces(db: Db, stored: StoredPlan): number {
  const { plan, basis } = stored;
  const onLayout = piecesByLine(basis.lines);
  const ofLostPanels = rowsOf(db, stored).flatMap((row, index) =>
    isLost(row)
      ? onLayout(plan.layouts[basis.panels[index].layout]).map(({ line, quantity }) => ({
          lineId: line.lineId,
          quantity,
        }))
      : [],
  );
  const broken = db.all<{ lineId: number; quantity: number }>(
    `SELECT line_id AS lineId, broken AS quantity FROM plan_panels p JOIN plan_pieces ON plan_panel_id = p.id
     WHERE plan_id = ? AND broken > 0`,
    stored.id,
  );
  return sumBy([...Map.groupBy([...ofLostPanels, ...broken], ({ lineId }) => lineId)], ([lineId, lost]) => {
    const [due = 0] = db.column<number | undefined>(
      `SELECT quantity - planned - cut FROM order_lines l JOIN orders o ON o.id = l.order_id
       WHERE l.id = ? AND NOT l.archived AND o.state = 'open'`,
      lineId,
    );
    return Math.min(
      due,
      sumBy(lost, ({ quantity }) => quantity),
    );
  });
}

/** What makes a released plan's paper, or its count of pieces, untrue today. */
export function notesSinceRelease(db: Db, stored: StoredPlan): PlanNote[] {
  const { state, basis } = stored;
  const dropped = state === "released" || state === "done" ? droppedPieces(db, stored) : 0;
  const isAtSaw = state === "released";
  return [
    ...(isAtSaw && hasWiderKerf(db, basis) ? [{ kind: "wider-kerf" as const }] : []),
    ...(isAtSaw && hasLargerBlade(db, basis) ? [{ kind: "larger-blade" as const }] : []),
    ...(dropped > 0 ? [{ kind: "dropped" as const, quantity: dropped }] : []),
  ];
}
