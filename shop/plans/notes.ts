import type { Db } from "../../db/db.ts";
import { translator, type Translate } from "../../language/strings.ts";
import { found } from "../guards.ts";
import { readSettings } from "../settings/settings.ts";
import type { PlanNote } from "./plan-note.ts";
import type { PlanBasis, PlanDetail, PlanLine } from "./types.ts";

function wordNote(t: Translate<"shop/plan-notes">, note: PlanNote, lines: Map<number, PlanLine>): string {
  if (note.kind === "solver-failed") return t("solverFailed");
  if (note.kind === "thinner-kerf") return t("thinnerKerf");
  if (note.kind === "turned") return t("turned", { reference: note.reference, count: note.quantity });
  if (note.kind === "slabs-held") return t("slabsHeld", { reference: note.reference, count: note.quantity });
  const { reference, position } = found(lines.get(note.lineId));
  const values = { reference, line: position };
  if (note.kind === "promised-short") return t("promisedShort", { ...values, count: note.quantity });
  if (note.kind === "chosen-slabs-gone") return t("chosenSlabsGone", values);
  return t(note.kind === "same-lot" ? "sameLot" : "lotGone", { ...values, lot: note.lot });
}

export function notesOf(db: Db, basis: PlanBasis): PlanDetail["notes"] {
  const t = translator("shop/plan-notes", readSettings(db).language);
  const lines = new Map(basis.lines.map((line) => [line.lineId, line]));
  const worded = basis.notes.map((note) => ({ ...note, message: wordNote(t, note, lines) }));
  return [...new Map(worded.map((note) => [note.message, note])).values()];
}
