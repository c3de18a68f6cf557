import { z } from "zod";
import { AREA_SIGNS, areaToNumber, areaUnitOf } from "../../measure/area.ts";
import { isExactInInches, lengthToNumber, type LengthUnit } from "../../measure/length.ts";
import { moneyToNumber, type Currency } from "../../measure/money.ts";
import { InputError } from "../../solver/format/input-error.ts";

export const EXPORT_FORMATS = ["xlsx", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const columnKind = z.enum(["text", "number", "length", "money", "area", "date", "percent"]);

/** Values are as the shop holds them: areas in m², a percentage as a fraction, a date as a day or an ISO time. */
const exportTable = z.strictObject({
  columns: z
    .array(z.strictObject({ title: z.string().max(200), kind: columnKind }))
    .min(1)
    .max(200),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()])).max(200)).max(1_048_575),
});

export type ExportTable = z.infer<typeof exportTable>;
export type ColumnKind = z.infer<typeof columnKind>;
export type StoredValue = ExportTable["rows"][number][number];

export function parseTable(json: string): ExportTable {
  try {
    return exportTable.parse(JSON.parse(json));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`The table is not JSON: ${error.message}`) : error;
  }
}

/** An `ExportTable` whose rows may be read as they are needed, and more than once. */
export interface Table {
  columns: ExportTable["columns"];
  rows: Iterable<StoredValue[]> & { length: number };
}

export interface ExportStyle extends Currency {
  unit: LengthUnit;
  /** The locale of the spreadsheet program, which decides a CSV's decimal mark and separator. */
  locale: string;
}

/** A `Date` holds the time on the shop's clock in its UTC fields, as a spreadsheet has no time zone. */
export type SheetValue = string | number | Date | null;

export interface SheetColumn {
  /** With its unit, which is never in the cells. */
  title: string;
  /** An Excel number format. */
  format?: string;
  valueOf: (stored: string | number) => SheetValue;
}

function wallClock(when: string | number): Date | string {
  const time = new Date(when);
  if (Number.isNaN(time.getTime())) return String(when);
  return String(when).length === 10 ? time : new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
}

function numeric(title: string, convert: (stored: number) => number, format?: string): SheetColumn {
  return { title, format, valueOf: (stored) => (typeof stored === "number" ? convert(stored) : stored) };
}

function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}

/** Dates that have times, and metric sizes in an inch shop, which inches would round. The rows are read once for all. */
function columnsNeedingMore({ columns, rows }: Table, unit: LengthUnit): Set<number> {
  const needsMore = (value: StoredValue, kind: ColumnKind): boolean =>
    kind === "date" ? String(value ?? "").length > 10 : !isExactInInches(Number(value ?? 0));
  const inDoubt = [...columns.entries()].filter(
    ([, { kind }]) => kind === "date" || (kind === "length" && unit === "in"),
  );
  const found = new Set<number>();
  for (const row of rows) {
    for (const [index, { kind }] of inDoubt) if (needsMore(row[index], kind)) found.add(index);
    if (found.size === inDoubt.length) break;
  }
  return found;
}

export function sheetColumns(table: Table, style: ExportStyle): SheetColumn[] {
  const { unit, currency, currencyDigits } = style;
  const needingMore = columnsNeedingMore(table, unit);
  return table.columns.map(({ title, kind }, index) => {
    switch (kind) {
      case "length": {
        const written = needingMore.has(index) ? "mm" : unit;
        return numeric(`${title} (${written})`, (length) => lengthToNumber(length, written));
      }
      case "money": {
        const format = `#,##0.${"0".repeat(currencyDigits)}`.replace(/\.$/, "");
        return numeric(`${title} (${currency})`, (minor) => moneyToNumber(minor, style), format);
      }
      case "area": {
        const areaUnit = areaUnitOf(unit);
        return numeric(
          `${title} (${AREA_SIGNS[areaUnit]})`,
          (area) => rounded(areaToNumber(area, areaUnit), 4),
          "#,##0.00",
        );
      }
      case "percent":
        return numeric(`${title} (%)`, (fraction) => rounded(fraction * 100, 2), "0.0");
      case "date":
        return { title, format: needingMore.has(index) ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd", valueOf: wallClock };
      case "number":
        return numeric(title, (value) => value);
      case "text":
        return { title, format: "@", valueOf: String };
    }
  });
}
