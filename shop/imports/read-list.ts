import type { Language } from "../../language/languages.ts";
import { priceFromAmounts, settlePrices } from "./checks/amounts.ts";
import { remarkOnColumns } from "./checks/columns.ts";
import { checkAreas, checkFactors, checkOtherUnits, type ItemLine } from "./checks/figures.ts";
import { checkWidths, columnProblems } from "./checks/problems.ts";
import { remarkOnLeftOut, remarkOnSheet, remarkOnSides, remarkOnSizes } from "./checks/remarks.ts";
import { chooseSheet } from "./choose-sheet.ts";
import type { Field, ImportKind } from "./columns/fields.ts";
import type { Column } from "./columns/match-columns.ts";
import { isOptiCutter } from "./columns/opticutter.ts";
import { splitTables, WHOLE_SHEET, type Span } from "./columns/split-tables.ts";
import { cleanText, columnLetter, type Sheet, type Spreadsheet } from "./file/sheet.ts";
import { Findings } from "./findings.ts";
import type { Choices, Reading } from "./reading.ts";
import { fillDittos, fillMerges } from "./rows/fill-down.ts";
import { addLotColumn, fillGroups } from "./rows/fill-groups.ts";
import { readHeadings } from "./rows/headings.ts";
import { findTable, openTable, type FoundTable, type Source } from "./rows/open-table.ts";
import { readItems } from "./rows/read-item.ts";
import { sortLines } from "./rows/sort-lines.ts";
import { withCell, type Table } from "./rows/table.ts";

export interface ReadingOptions {
  kind: ImportKind;
  choices?: Choices;
  language?: Language;
  /** The matching that the user chose for these titles before, if any. */
  recall?: (titles: string[]) => (Field | null)[] | undefined;
}

function corrected(sheet: Sheet, corrections: Choices["corrections"] = []): Sheet {
  const rows = [...sheet.rows];
  for (const { row, column, text } of corrections) {
    if (rows[row - 1]) rows[row - 1] = withCell(rows[row - 1], column, cleanText(text));
  }
  return { ...sheet, rows };
}

/** Each table's own columns, in the order of the sheet. */
function sheetColumns(tables: { span: Span; columns: Column[] }[]): Column[] {
  return tables.flatMap(({ span, columns }, table) => {
    const end = table === tables.length - 1 ? columns.length : span.end;
    return Array.from({ length: end - span.first }, (_, offset): Column => {
      const index = span.first + offset;
      return { ...(columns[index] ?? { index, title: "", field: null }), table };
    });
  });
}

/** A matching is remembered by the titles as they were then put together, which may have been one row's alone. */
function recalled(
  found: FoundTable[],
  { sheet }: Source,
  recall: ReadingOptions["recall"],
): (Field | null)[] | undefined {
  const columns = sheetColumns(found);
  const { titleRow = 0 } = found[0].header;
  const inRow = (row: number): string[] => columns.map(({ index }) => String(sheet.rows[row - 1]?.[index] ?? ""));
  return recall?.(columns.map(({ title }) => title)) ?? recall?.(inRow(titleRow)) ?? recall?.(inRow(titleRow - 1));
}

function openTables(source: Source, recall: ReadingOptions["recall"]): Table[] {
  const { kind, sheet, choices } = source;
  const spans = source.isOptiCutter || sheet.typed ? [WHOLE_SHEET] : splitTables(sheet.rows, kind);
  const found = spans.map((span) => findTable(source, span));
  const fields = choices.fields ?? recalled(found, source, recall);
  return found.map((table) => openTable(source, table, fields));
}

function readTable(table: Table, currencies: Set<string>): void {
  fillMerges(table);
  fillDittos(table);
  sortLines(table);
  checkWidths(table);
  addLotColumn(table);
  fillGroups(table);
  readHeadings(table);
  readItems(table, currencies);

  const taken = table.lines.filter((line): line is ItemLine => line.item !== undefined);
  settlePrices(table, taken);
  priceFromAmounts(table, taken);
  checkAreas(table, taken);
  checkFactors(table, taken);
  checkOtherUnits(table, taken);
  remarkOnSizes(table, taken);
  remarkOnSheet(table, taken);
  remarkOnColumns(table, taken);
  remarkOnSides(table);
  remarkOnLeftOut(table, taken);
}

/** The one reader: what a spreadsheet says as a list of pieces or panels, with all that it leaves open or gets wrong. */
export function readList({ sheets, codePage }: Spreadsheet, options: ReadingOptions): Reading {
  const { kind, choices = {}, language = "en" } = options;
  const findings = new Findings(language);
  if (codePage) findings.remark("note", "codePage", undefined, { codePage });
  const sheet = corrected(chooseSheet(sheets, kind, choices.sheet, findings), choices.corrections);
  const isKeyed = choices.headerRow === undefined && isOptiCutter(sheet.rows);
  const all = openTables({ kind, sheet, choices, findings, isOptiCutter: isKeyed }, options.recall);
  // The user leaves out one of several tables by leaving out its sizes.
  const sized = all.filter(({ sizeColumns }) => sizeColumns.length > 0);
  const tables = sized.length > 0 ? sized : all.slice(0, 1);
  if (all.length > 1) {
    const letters = ({ span, columns }: Table): string =>
      `${columnLetter(span.first)}–${columnLetter(columns.length - 1)}`;
    findings.remark("warning", "sideBySide", undefined, { count: all.length, read: tables.map(letters).join(", ") });
  }
  const fileProblems = tables.flatMap(columnProblems);
  const currencies = new Set<string>();
  if (fileProblems.length === 0) for (const table of tables) readTable(table, currencies);
  const lines = tables.flatMap((table) => [...table.titles, ...table.lines]);
  if (fileProblems.length === 0 && lines.every(({ leftOut }) => leftOut))
    fileProblems.push(findings.fileProblem("noRows"));
  return {
    kind,
    sheets: sheet.name === "" ? [] : sheets.map(({ name }) => name),
    sheet: sheet.name,
    headerRow: tables[0].header.row,
    columns: sheetColumns(all),
    lines,
    items: lines.flatMap(({ item }) => item ?? []),
    questions: findings.questions,
    problems: [...fileProblems, ...lines.flatMap(({ problems }) => problems)],
    remarks: findings.remarks(),
    currencies: [...currencies],
  };
}
