import type { ImportKind } from "./columns/fields.ts";
import { findHeader } from "./columns/find-header.ts";
import { isOptiCutter } from "./columns/opticutter.ts";
import { UnreadableFile, type Sheet } from "./file/sheet.ts";
import { listSome, type Findings } from "./findings.ts";
import { IMPORT_LIMITS } from "./limits.ts";
import { fold } from "./vocabulary/text.ts";
import { phraseOf, WORDS } from "./vocabulary/vocabulary.ts";

function namesKind({ name }: Sheet, kind: ImportKind): boolean {
  return WORDS[`${kind}Sheet`].values().some((stem) => phraseOf(name).includes(stem));
}

function holdsList({ rows, typed }: Sheet, kind: ImportKind): boolean {
  if (typed) return true;
  const header = findHeader(rows, kind);
  return header ? rows.slice(header.row).some((row) => row.some((cell) => cell !== "")) : isOptiCutter(rows);
}

/** The sheets that may be the one meant. Of an "Orders" and a "Stock" sheet, the names tell which. */
function likelySheets(sheets: Sheet[], kind: ImportKind): Sheet[] {
  const lists = sheets.filter((sheet) => holdsList(sheet, kind));
  const visible = lists.some(({ isHidden }) => !isHidden) ? lists.filter(({ isHidden }) => !isHidden) : lists;
  const other = kind === "pieces" ? "panels" : "pieces";
  const notOthers = visible.filter((sheet) => namesKind(sheet, kind) || !namesKind(sheet, other));
  return notOthers.length > 0 ? notOthers : visible;
}

export function chooseSheet(sheets: Sheet[], kind: ImportKind, chosen: string | undefined, findings: Findings): Sheet {
  if (sheets.length === 0) throw new UnreadableFile("empty");
  if (sheets.length === 1 && sheets[0].name === "" && !sheets[0].isTooWide) return sheets[0];
  const names = (some: Sheet[]): string => listSome(some.map(({ name }) => `"${name}"`));
  const named =
    sheets.find(({ name }) => name === chosen) ?? sheets.find(({ name }) => fold(name) === fold(chosen ?? ""));
  if (chosen !== undefined && !named) throw new UnreadableFile("noSuchSheet", { name: chosen, names: names(sheets) });
  const likely = named ? [named] : likelySheets(sheets, kind);
  const sheet =
    likely[0] ?? sheets.reduce((longest, next) => (next.rows.length > longest.rows.length ? next : longest));
  if (sheet.isTooWide) throw new UnreadableFile("tooManyColumns", { limit: IMPORT_LIMITS.columns });
  const others = sheets.filter((other) => other !== sheet && other.rows.length > 0);
  if (likely.length > 1) {
    findings.ask("sheet", () => ({
      message: findings.t("askSheet", { names: names(likely) }),
      options: likely.map(({ name }) => ({ value: name, label: name })),
    }));
  } else if (others.length > 0) {
    findings.remark("note", "otherSheets", undefined, { sheet: names([sheet]), names: names(others) });
  }
  return sheet;
}
