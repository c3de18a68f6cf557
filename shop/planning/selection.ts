import { LIST, type Db } from "../../db/db.ts";
import { SQUARE_METRE } from "../areas.ts";
import { Filter } from "../listing.ts";
import type { PlanRequest } from "../plans/request.ts";
import type { PanelCopy } from "../plans/types.ts";
import { IS_OF_MATERIALS, MATERIAL_ROWS } from "../stock/materials.ts";
import { readPanels } from "../stock/panels.ts";

const REMAINS = "NOT l.archived AND l.planned + l.cut < l.quantity";

/** The orders that the request picks and that have pieces left, the most urgent first. */
export function selectOrderIds(db: Db, { orderIds, dueBy, quoteIds = [] }: PlanRequest): number[] {
  const open = new Filter().add("state = ?", "open").add(`id IN ${LIST}`, orderIds).add("due_on <= ?", dueBy);
  return db.column(
    `SELECT id FROM orders o WHERE (${open.sql} OR state IN ('quote', 'open') AND id IN ${LIST})
       AND EXISTS (SELECT 1 FROM order_lines l WHERE order_id = o.id AND ${REMAINS})
     ORDER BY due_on NULLS LAST, id`,
    ...open.parameters,
    JSON.stringify(quoteIds),
  );
}

function stockFilter(request: PlanRequest, materialIds: number[]): Filter {
  return new Filter()
    .add("state = ?", "available")
    .add(IS_OF_MATERIALS, materialIds)
    .add(`id IN ${LIST}`, request.panelIds)
    .add(`id NOT IN ${LIST}`, request.leaveOutPanelIds)
    .add("kind = ?", request.panelKind);
}

/** The oldest first, but a lot's slabs together and by number, as they stand in their stack. */
export function selectPanels(db: Db, request: PlanRequest, materialIds: number[]): PanelCopy[] {
  const filter = stockFilter(request, materialIds);
  const panelIds = db.column<number>(
    `SELECT id FROM panels WHERE ${filter.sql}
     WINDOW stack AS (PARTITION BY material_id, lot, iif(kind = 'slab', iif(lot = '', received_on, ''), id))
     ORDER BY min(received_on) OVER stack, min(id) OVER stack, sort`,
    ...filter.parameters,
  );
  return readPanels(db, panelIds).map(
    ({ state: _state, planId: _plan, version: _version, note: _note, receivedOn: _day, parentId: _parent, ...copy }) =>
      copy,
  );
}

/** Areas are in m². The panels are those of the stones that the orders ask for. */
export interface SelectionPreview {
  orders: number;
  lines: number;
  pieces: number;
  pieceArea: number;
  panels: number;
  panelArea: number;
}

export function previewSelection(db: Db, request: PlanRequest): SelectionPreview {
  const orderIds = selectOrderIds(db, request);
  const { materials, ...wanted } = db.one<{ lines: number; pieces: number; pieceArea: number; materials: string }>(
    `SELECT count(*) AS lines, total(quantity - planned - cut) AS pieces,
       total(1.0 * area * (quantity - planned - cut)) / ${SQUARE_METRE} AS pieceArea,
       json_group_array(DISTINCT m.material_id) AS materials
     FROM order_lines l JOIN ${MATERIAL_ROWS} m ON m.id = l.material_id WHERE order_id IN ${LIST} AND ${REMAINS}`,
    JSON.stringify(orderIds),
  );
  const filter = stockFilter(request, JSON.parse(materials) as number[]);
  const stock = db.one<{ panels: number; panelArea: number }>(
    `SELECT count(*) AS panels, total(area) / ${SQUARE_METRE} AS panelArea FROM panels WHERE ${filter.sql}`,
    ...filter.parameters,
  );
  return { orders: orderIds.length, ...wanted, ...stock };
}
