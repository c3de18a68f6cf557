import type { ImportKind } from "./columns/fields.ts";
import { findHeader } from "./columns/find-header.ts";
import { isOptiCutter } from "./columns/opticutter.ts";
import { fold } from "./columns/vocabulary.ts";
import { UnreadableFile, type Sheet } from "./file/sheet.ts";
import { listSome, type Findings } from "./findings.ts";
import { IMPORT_LIMITS } from "./limits.ts";

const SHEET_NAMES: Record<ImportKind, RegExp> = {
  pieces: /piece|part|order|cut ?list|parca|siparis|pezz|ordin|peca|pedido|pieza|teile|auftr/,
  panels: /panel|slab|stock|packing|plaka|stok|lastr|magazz|chapa|estoque|tabla|platte|lager/,
};

function holdsList({ rows }: Sheet, kind: ImportKind): boolean {
  const header = findHeader(rows, kind);
  return header ? rows.slice(header.row).some((row) => row.some((cell) => cell !== "")) : isOptiCutter(rows);
}

/** The sheets that may be the one meant. Of an "Orders" and a "Stock" sheet, the names tell which. */
function likelySheets(sheets: Sheet[], kind: ImportKind): Sheet[] {
  const lists = sheets.filter((sheet) => holdsList(sheet, kind));
  const visible = lists.some(({ isHidden }) => !isHidden) ? lists.filter(({ isHidden }) => !isHidden) : lists;
  const other = kind === "pieces" ? "panels" : "pieces";
  const notOthers = visible.filter(
    ({ name }) => SHEET_NAMES[kind].test(fold(name)) || !SHEET_NAMES[other].test(fold(name)),
  );
  return notOthers.length > 0 ? notOthers : visible;
}

export function chooseSheet(sheets: Sheet[], kind: ImportKind, chosen: string | undefined, findings: Findings): Sheet {
  if (sheets.length === 0) throw new UnreadableFile("empty");
  if (sheets[0].separator) return sheets[0];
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
