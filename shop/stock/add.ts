import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { sumBy } from "../../measure/sum.ts";
import { LIMITS } from "../../solver/format/limits.ts";
import { today } from "../days.ts";
import { byRow, refusals } from "../errors.ts";
import { day, margin, material, money, MOST_ROWS, note, size, text } from "../fields.ts";
import { Entry } from "../ledger/record.ts";
import { nextNumber, numbersWithin } from "../numbering.ts";
import { readSettings } from "../settings/settings.ts";
import { checkNumberIsFree, insertPanel, isNumberTaken } from "./panels.ts";
import { PANEL_KINDS } from "./types.ts";
import { costByRule, revalueRemnant } from "./worth.ts";

const refusal = refusals("shop/stock");

export const defects = z
  .array(z.strictObject({ x: margin, y: margin, length: size, width: size }))
  .max(LIMITS.defectsPerPanel);

const panelInput = z.strictObject({
  /** Left empty, the shop's next. Bundle B7 has the panels `B7-01`, `B7-02`, and is lot B7 unless one is given. */
  number: text.default(""),
  quantity: z.int().positive().max(MOST_ROWS).default(1),
  kind: z.enum(PANEL_KINDS).default("slab"),
  ...material,
  grade: text.default(""),
  lot: text.default(""),
  length: size,
  width: size,
  trim: margin.nullable().default(null),
  defects: defects.default([]),
  /** Of each panel. A remnant's is what its area cost as new stone, and the shop's margins then give its worth. */
  cost: money.default(0),
  rack: text.default(""),
  note: note.default(""),
  receivedOn: day.optional(),
});

export const panelInputs = z.array(panelInput).max(MOST_ROWS);
export type PanelInput = z.input<typeof panelInput>;

export function receivePanels(
  entry: Entry,
  panels: z.output<typeof panelInputs>,
  kind: "received" | "found",
): number[] {
  const { db } = entry;
  if (sumBy(panels, (panel) => panel.quantity) > MOST_ROWS) throw refusal("tooMany", { most: MOST_ROWS });
  const origin = { blockId: null, parentId: null, slabId: null };
  const thisDay = today(db);
  const { remnantMargins } = readSettings(db);
  const add = (panel: (typeof panels)[number], number: string): number => {
    const panelId = insertPanel(db, { ...panel, ...origin, number, receivedOn: panel.receivedOn ?? thisDay });
    entry.panel(panelId, kind, { boughtCost: panel.cost, stockCost: panel.cost });
    if (panel.kind === "remnant") {
      const remnant = { ...panel, id: panelId, fullCost: panel.cost };
      revalueRemnant(entry, remnant, costByRule(remnant, remnantMargins));
    }
    return panelId;
  };
  // The numbers that were given go first, so that none of them is handed to another row.
  const numbered = byRow(panels, (panel) => {
    if (panel.number === "") return undefined;
    const isBundle = panel.quantity > 1;
    const each = isBundle ? { ...panel, lot: panel.lot || panel.number } : panel;
    return (isBundle ? numbersWithin(panel.number, panel.quantity) : [panel.number]).map((number) => {
      checkNumberIsFree(db, number);
      return add(each, number);
    });
  });
  const next = (panel: PanelInput): string =>
    nextNumber(db, panel.kind === "remnant" ? "R" : "P", (number) => isNumberTaken(db, number));
  return byRow(
    panels,
    (panel, row) => numbered[row] ?? Array.from({ length: panel.quantity }, () => add(panel, next(panel))),
  ).flat();
}

/** All or none, as one entry: undoing it takes them all out again. */
export function addPanels(db: Db, inputs: PanelInput[], reason = ""): { entryId: number; ids: number[] } {
  const panels = panelInputs.min(1).parse(inputs);
  return db.transaction(() => {
    const entry = new Entry(db, "receive", { reason });
    return { entryId: entry.id, ids: receivePanels(entry, panels, "received") };
  });
}
