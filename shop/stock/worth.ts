import { fullCostAt, worthOf, type CostedPanel, type RemnantMargins } from "../../measure/remnant-cost.ts";
import { MOST_MONEY } from "../fields.ts";
import type { Entry } from "../ledger/record.ts";
import { setPanelCost } from "./panels.ts";
import type { Panel } from "./types.ts";

export type ValuedRemnant = Required<CostedPanel> & { id: number };

/** What the rule says that a remnant should stand at in the books. */
export function costByRule(remnant: ValuedRemnant, margins: RemnantMargins | null): number {
  return margins ? worthOf(remnant, remnant, margins) : remnant.fullCost;
}

/** The ledger keeps the difference with the losses, under a kind of its own, by which reports show it apart. */
export function revalueRemnant(entry: Entry, remnant: ValuedRemnant, cost: number): void {
  if (cost === remnant.cost) return;
  const gain = cost - remnant.cost;
  setPanelCost(entry.db, { ...remnant, cost });
  entry.panel(remnant.id, "revalued", { stockCost: gain, lostCost: -gain, changes: { cost: [remnant.cost, cost] } });
}

/** A cost that is typed for a remnant is its worth, so its full cost must follow. */
export function fullCostAfterEdit(edited: Panel, margins: RemnantMargins | null): number {
  if (edited.kind === "slab" || !margins) return edited.cost;
  return Math.min(MOST_MONEY, fullCostAt(edited.cost, edited, margins) ?? Math.max(edited.cost, edited.fullCost));
}
