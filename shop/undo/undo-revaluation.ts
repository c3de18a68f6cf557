import { isDeepStrictEqual } from "node:util";
import { refusals } from "../errors.ts";
import { found } from "../guards.ts";
import type { Entry } from "../ledger/record.ts";
import { readSettings } from "../settings/settings.ts";
import { getPanel } from "../stock/panels.ts";
import { getRevaluation, lastRevaluationId, writeRemnantRule } from "../stock/revaluation.ts";
import { revalueRemnant } from "../stock/worth.ts";
import type { Recorded } from "./recorded.ts";
import { checkUnusedSince } from "./unused-since.ts";

const refusal = refusals("shop/ledger");

/** Brings back the rule and each remnant's value. */
export function undoRevaluation(entry: Entry, entryId: number, movements: Recorded[]): void {
  const { db } = entry;
  if ((lastRevaluationId(db) ?? 0) > entryId) throw refusal("sinceRevalued");
  for (const movement of movements) {
    const remnant = getPanel(db, found(movement.panelId ?? undefined));
    // The undo that took it out of stock took its revaluation back too.
    if (remnant.state === "removed") continue;
    checkUnusedSince(db, movement, remnant);
    const [before, after] = (JSON.parse(movement.changes ?? "{}") as { cost: [number, number] }).cost;
    if (remnant.cost !== after) throw refusal("sinceEdited", { number: remnant.number });
    revalueRemnant(entry, remnant, before);
  }
  const { before, after } = getRevaluation(db, entryId);
  const { minRemnant } = readSettings(db);
  // A smallest remnant that was set since stays.
  const wasSetSince = minRemnant !== null && !isDeepStrictEqual(minRemnant, after.minRemnant);
  writeRemnantRule(db, wasSetSince ? { ...before, minRemnant } : before);
}
