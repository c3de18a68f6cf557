// OptiCutter's files have no header. A key in the first column says what each row is:
// P,length,width,quantity,label,can turn; S,length,width,quantity; K kerf; M material; N name; @ comment.
import type { Cell } from "../file/sheet.ts";
import type { Field, ImportKind } from "./fields.ts";

export const OPTICUTTER_KEYS: Record<ImportKind, string> = { pieces: "P", panels: "S" };

const FIELDS: Record<ImportKind, (Field | null)[]> = {
  pieces: [null, "length", "width", "quantity", "label", "rotate"],
  panels: [null, "length", "width", "quantity"],
};

export function keyOf(row: Cell[]): string {
  return String(row[0] ?? "").toUpperCase();
}

export function isOptiCutter(rows: Cell[][]): boolean {
  const keys = rows.filter((row) => row.some((cell) => cell !== "")).map(keyOf);
  return (
    keys.some((key) => key === "P" || key === "S") &&
    keys.every((key) => /^(@.*|[PSKMNOG]|[LRTBM][TR]|MR[LW])$/.test(key))
  );
}

export function optiCutterFields(kind: ImportKind): (Field | null)[] {
  return FIELDS[kind];
}

export function optiCutterMaterial(rows: Cell[][]): string | undefined {
  return String(rows.find((row) => keyOf(row) === "M")?.[1] ?? "") || undefined;
}
