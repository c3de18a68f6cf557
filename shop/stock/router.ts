import { z } from "zod";
import { byId, note } from "../fields.ts";
import { panelHistory } from "../ledger/list.ts";
import { breakPanel, panelBreakage } from "../plans/breakage.ts";
import { procedure } from "../procedure.ts";
import { addPanels, panelInputs } from "./add.ts";
import { saleInput, sellPanels, writeOffInput, writeOffPanels } from "./dispose.ts";
import { editPanels, panelEdit } from "./edit.ts";
import { listChoices, listPanels, panelQuery } from "./list.ts";
import { listMaterials } from "./materials.ts";
import { getPanel } from "./panels.ts";
import { renameInput, renameStone } from "./rename-stone.ts";
import { stocktakeInput, takeStock } from "./stocktake.ts";

export const materialsRouter = {
  list: procedure.handler(({ context }) => listMaterials(context.db)),
  rename: procedure.input(renameInput).handler(({ context, input }) => renameStone(context.db, input)),
};

export const panelsRouter = {
  list: procedure.input(panelQuery).handler(({ context, input }) => listPanels(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getPanel(context.db, input.id)),
  history: procedure.input(byId).handler(({ context, input }) => panelHistory(context.db, input.id)),
  choices: procedure.handler(({ context }) => listChoices(context.db)),
  add: procedure
    .input(z.strictObject({ panels: panelInputs.min(1), reason: note.optional() }))
    .handler(({ context, input }) => addPanels(context.db, input.panels, input.reason)),
  edit: procedure.input(panelEdit).handler(({ context, input }) => editPanels(context.db, input)),
  sell: procedure.input(saleInput).handler(({ context, input }) => sellPanels(context.db, input)),
  writeOff: procedure.input(writeOffInput).handler(({ context, input }) => writeOffPanels(context.db, input)),
  break: procedure.input(panelBreakage).handler(({ context, input }) => breakPanel(context.db, input)),
  stocktake: procedure.input(stocktakeInput).handler(({ context, input }) => takeStock(context.db, input)),
};
