import Papa from "papaparse";
import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import { decimalMarkOf, type DecimalMark } from "../../measure/decimal.ts";
import {
  sheetColumns,
  type ExportFormat,
  type ExportStyle,
  type ExportTable,
  type SheetColumn,
  type SheetValue,
} from "./table.ts";

const COLUMN_WIDTH = { least: 10, most: 48, sampledRows: 200 };

function csvText(value: SheetValue, decimal: DecimalMark): string {
  if (value === null) return "";
  if (value instanceof Date) return value.toISOString().slice(0, 16).replace("T00:00", "").replace("T", " ");
  // The apostrophe keeps a label from being run as a formula.
  if (typeof value === "string") return value.replace(/^(?=[\s']*[=+\-@])/, "'");
  // 1.125 is a thousand times more in half the world, and 1.1250 is not.
  return String(value)
    .replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0")
    .replace(".", decimal);
}

/** Excel splits at semicolons where the decimal mark is a comma, and needs the byte-order mark to see UTF-8. */
function csvFile(columns: SheetColumn[], rows: SheetValue[][], locale: string): Blob {
  const decimal = decimalMarkOf(locale);
  const texts = [columns.map(({ title }) => title), ...rows].map((row) => row.map((value) => csvText(value, decimal)));
  const csv = Papa.unparse(texts, { delimiter: decimal === "," ? ";" : ",", newline: "\r\n" });
  return new Blob([`\ufeff${csv}\r\n`], { type: "text/csv" });
}

/** A workbook writes a character as _x000A_, so text that looks like that needs its underscore written so. */
function xlsxText(text: string): string {
  // The library keeps its strings in a plain object, where "constructor" breaks the file. An escape reads the same.
  if (text in Object.prototype)
    return `_x${text.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}_${text.slice(1)}`;
  return text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

function xlsxCell(value: SheetValue, { format }: SheetColumn): Cell {
  if (value === null || value === "") return null;
  if (typeof value === "string") return { value: xlsxText(value), type: String, format: "@" };
  return typeof value === "number" ? { value, type: Number, format } : { value, type: Date, format };
}

function xlsxFile(columns: SheetColumn[], rows: SheetValue[][]): Promise<Blob> {
  const sample = rows.slice(0, COLUMN_WIDTH.sampledRows);
  const widths = columns.map(({ title }, index) => {
    const lengths = sample.map((row) => (row[index] instanceof Date ? 16 : String(row[index] ?? "").length + 2));
    return { width: Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, title.length + 3, ...lengths)) };
  });
  const header = columns.map(({ title }): Cell => ({ value: xlsxText(title), type: String, fontWeight: "bold" }));
  const cells = rows.map((row) => row.map((value, index) => xlsxCell(value, columns[index])));
  return writeXlsxFile([header, ...cells], { sheet: "Marmara", columns: widths, stickyRowsCount: 1 }).toBlob();
}

/** A header with the units, then the rows, with numbers as numbers and text as text. */
export async function writeTable(table: ExportTable, format: ExportFormat, style: ExportStyle): Promise<Blob> {
  const columns = sheetColumns(table, style);
  const rows = table.rows.map((row) =>
    columns.map(({ valueOf }, index) => {
      const stored = row[index] ?? null;
      return stored === null ? null : valueOf(stored);
    }),
  );
  return format === "csv" ? csvFile(columns, rows, style.locale) : xlsxFile(columns, rows);
}
