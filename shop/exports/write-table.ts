import Papa from "papaparse";
import { UNWATCHED, type Watch } from "../../db/watch.ts";
import { decimalMarkOf, type DecimalMark } from "../../measure/decimal.ts";
import { refusals } from "../errors.ts";
import {
  sheetColumns,
  type ExportFormat,
  type ExportStyle,
  type SheetColumn,
  type SheetValue,
  type Table,
} from "./table.ts";
import { MOST_XLSX_ROWS, xlsxFile } from "./xlsx.ts";

const refusal = refusals("shop/failures");

const ROWS_A_BATCH = 500;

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
function csvFile(columns: SheetColumn[], batches: Iterable<SheetValue[][]>, locale: string): Blob {
  const decimal = decimalMarkOf(locale);
  const linesOf = (rows: SheetValue[][]): Blob => {
    const texts = rows.map((row) => row.map((value) => csvText(value, decimal)));
    return new Blob([Papa.unparse(texts, { delimiter: decimal === "," ? ";" : ",", newline: "\r\n" }), "\r\n"]);
  };
  const header = linesOf([columns.map(({ title }) => title)]);
  return new Blob(["\ufeff", header, ...Array.from(batches, linesOf)], { type: "text/csv" });
}

function* inBatches({ rows }: Table, columns: SheetColumn[], watch: Watch): Generator<SheetValue[][]> {
  let batch: SheetValue[][] = [];
  let done = 0;
  for (const row of rows) {
    batch.push(
      columns.map(({ valueOf }, index) => {
        const stored = row[index] ?? null;
        return stored === null ? null : valueOf(stored);
      }),
    );
    if (++done % ROWS_A_BATCH !== 0) continue;
    watch(done / rows.length);
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** A header with the units, then the rows, with numbers as numbers and text as text. */
export function writeTable(table: Table, format: ExportFormat, style: ExportStyle, watch: Watch = UNWATCHED): Blob {
  if (format === "xlsx" && table.rows.length > MOST_XLSX_ROWS) throw refusal("tooLongForExcel");
  const columns = sheetColumns(table, style);
  const batches = inBatches(table, columns, watch);
  return format === "csv" ? csvFile(columns, batches, style.locale) : xlsxFile(columns, batches);
}
