import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { refusals } from "../errors.ts";
import { id, ids, MOST_ROWS, note, text } from "../fields.ts";
import { Entry } from "../ledger/record.ts";
import { panelInputs, receivePanels } from "./add.ts";
import { availablePanels, losePanel } from "./dispose.ts";
import { changePanel, differences } from "./edit.ts";
import { getPanel, setPanelState } from "./panels.ts";

const refusal = refusals("shop/stock");

/** The differences between the records and the racks. */
export const stocktakeInput = z.strictObject({
  /** In the records, and not in the shop. */
  missing: ids.default([]),
  /** Written off, and there after all. */
  found: ids.default([]),
  moved: z
    .array(z.strictObject({ id, rack: text }))
    .max(MOST_ROWS)
    .default([]),
  /** In the shop, and never in the records. */
  added: panelInputs.default([]),
  reason: note.default(""),
});

function bringBack(entry: Entry, panelId: number): void {
  const { number, state, cost } = getPanel(entry.db, panelId);
  if (state !== "written-off") throw refusal("notWrittenOff", { number });
  const { breaks } = entry.db.one<{ breaks: number }>(
    "SELECT total(iif(state = 'written-off', 1, -1)) AS breaks FROM movements WHERE panel_id = ? AND kind = 'broken'",
    panelId,
  );
  if (breaks > 0) throw refusal("foundButBroken", { number });
  setPanelState(entry.db, panelId, "available");
  entry.panel(panelId, "found", { stockCost: cost, lostCost: -cost });
}

export function takeStock(db: Db, input: z.input<typeof stocktakeInput>): { entryId: number } {
  const { missing, found, moved, added, reason } = stocktakeInput.parse(input);
  return db.transaction(() => {
    const entry = new Entry(db, "stocktake", { reason });
    for (const panelId of new Set(found)) bringBack(entry, panelId);
    for (const { id: panelId, rack } of moved) {
      const panel = getPanel(db, panelId);
      if (panel.rack !== rack) changePanel(entry, panel, differences(panel, { rack }));
    }
    for (const panel of availablePanels(db, missing)) losePanel(entry, panel, "missing");
    receivePanels(entry, added, "found");
    return { entryId: entry.id };
  });
}
