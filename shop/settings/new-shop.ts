import type { Db } from "../../db/db.ts";
import { translator } from "../../language/strings.ts";
import { usualDigits } from "../../measure/money.ts";
import { MM } from "../fields.ts";
import { saveGrades } from "./grades.ts";
import { saveSaw } from "./saws.ts";
import { DEFAULT_SETTINGS, readSettings, writeSettings, type SettingsChanges } from "./settings.ts";

const INCH = 25.4 * MM;

/** Stores every setting, so that a later release's defaults never change a shop; and gives it a saw and grades. */
export function setUpShop(db: Db, chosen: SettingsChanges = {}): void {
  const inInches = chosen.unit === "in";
  writeSettings(db, DEFAULT_SETTINGS);
  if (inInches) {
    writeSettings(db, { paper: "Letter", minRemnant: { length: 24 * INCH, width: 8 * INCH }, blockKerf: INCH / 4 });
  }
  writeSettings(db, { ...chosen, currencyDigits: usualDigits(chosen.currency ?? DEFAULT_SETTINGS.currency) });
  const saw = saveSaw(db, {
    name: translator("shop/settings", readSettings(db).language)("bridgeSaw"),
    kerf: inInches ? INCH / 8 : 3.2 * MM,
    trim: 0,
  });
  writeSettings(db, { defaultSawId: saw.id });
  saveGrades(db, [{ name: "A" }, { name: "B" }, { name: "C" }]);
}
