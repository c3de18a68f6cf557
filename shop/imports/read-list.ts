import type { Language } from "../../language/languages.ts";
import { chooseSheet } from "./choose-sheet.ts";
import { isFieldOf, type Field, type ImportKind } from "./columns/fields.ts";
import { findHeader, guessHeader, headerAt, unitInTitles, type Header } from "./columns/find-header.ts";
import { hasSizes, type Column } from "./columns/match-columns.ts";
import { isOptiCutter, optiCutterHeader, optiCutterMaterial } from "./columns/opticutter.ts";
import { cleanText, type Cell, type Sheet, type Spreadsheet } from "./file/sheet.ts";
import { Findings, listSome, quote } from "./findings.ts";
import type { Choices, Line, Problem, Reading } from "./reading.ts";
import { remarkOn } from "./remarks.ts";
import { Conventions } from "./rows/conventions.ts";
import { addLotColumn, fillGroups, fillMerges } from "./rows/fill-groups.ts";
import { matchByValues } from "./rows/match-by-values.ts";
import { CellReader } from "./rows/read-cells.ts";
import { readItem } from "./rows/read-item.ts";
import { sortLines } from "./rows/sort-lines.ts";
import type { Table } from "./rows/table.ts";

export interface ReadingOptions {
  kind: ImportKind;
  choices?: Choices;
  language?: Language;
  /** The matching that the user chose for these titles before, if any. */
  recall?: (titles: string[]) => (Field | null)[] | undefined;
}

function corrected(rows: Cell[][], corrections: Choices["corrections"] = []): Cell[][] {
  const result = [...rows];
  for (const { row, column, text } of corrections) {
    const cells = result[row - 1];
    if (!cells) continue;
    result[row - 1] = Array.from({ length: Math.max(cells.length, column + 1) }, (_, index) => cells[index] ?? "").with(
      column,
      cleanText(text),
    );
  }
  return result;
}

function chooseHeader(rows: Cell[][], kind: ImportKind, headerRow: number | undefined): Header {
  if (headerRow === undefined) return findHeader(rows, kind) ?? guessHeader(rows, kind);
  return rows[headerRow - 1] ? headerAt(rows, headerRow - 1, kind) : { row: 0, columns: [], score: 0 };
}

/** Every column that has a title or a cell, matched as the user chose, or else by its title. */
function allColumns(header: Header, rows: Cell[][], { kind, choices, recall }: ReadingOptions): Column[] {
  const titled = header.columns.findLastIndex(({ title, field }) => title !== "" || field) + 1;
  const width = rows
    .slice(header.row)
    .reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell !== "") + 1), titled);
  const columns = Array.from(
    { length: width },
    (_, index): Column => header.columns[index] ?? { index, title: "", field: null },
  );
  const fields = choices?.fields ?? recall?.(columns.map(({ title }) => title));
  if (!fields) return columns;
  return columns.map((column) => {
    const field = fields[column.index];
    const isTaken = field && isFieldOf(kind, field) && fields.indexOf(field) === column.index;
    return { ...column, field: isTaken ? field : null, rival: undefined, isChosen: true };
  });
}

function columnProblems({ columns, columnOf, findings }: Table): Problem[] {
  const titles = listSome(columns.filter(({ title }) => title !== "").map(({ title }) => `"${quote(title)}"`));
  if (!hasSizes(columns)) {
    if (titles === "") return [findings.fileProblem("noColumns")];
    return [findings.fileProblem(columnOf.length ? "noWidth" : "noLength", { titles })];
  }
  return columns.flatMap((column) =>
    column.rival === undefined
      ? []
      : [
          findings.fileProblem("rivals", {
            first: findings.columnName(columns[column.rival]),
            second: findings.columnName(column),
          }),
        ],
  );
}

/** Between commas, 59,5 is two cells, and shifts the rest of its row. Such a row is longer than the header, or its fellows. */
function checkWidths({ lines, findings, choices }: Table, headerWidth: number): void {
  const edited = new Set(choices.corrections?.map(({ row }) => row));
  const taken = lines.filter(({ leftOut }) => !leftOut);
  const usualWidth = Math.max(
    headerWidth,
    taken.reduce((least, { cells }) => Math.min(least, cells.length), Infinity),
  );
  for (const { row, cells, problems } of taken) {
    const isEdited = edited.has(row);
    if (cells.findLastIndex((cell) => cell !== "") >= headerWidth || (cells.length > usualWidth && !isEdited)) {
      problems.push(findings.rowProblem(row, "extraCells"));
    }
  }
}

function readLines(table: Table, sheet: Sheet, header: Header, titles: Line[]): string[] {
  fillMerges(table, sheet);
  sortLines(table);
  if (sheet.separator === "," && header.row > 0) checkWidths(table, header.columns.length);
  addLotColumn(table, titles);
  fillGroups(table, titles);
  matchByValues(table);
  const conventions = new Conventions(table, unitInTitles(sheet.rows, header));
  const currencies = new Set<string>();
  for (const line of table.lines) {
    if (line.leftOut || line.problems.length > 0) continue;
    readItem({ table, conventions, line, cells: new CellReader(table, conventions, line) }, currencies);
  }
  remarkOn(table, sheet, titles);
  return [...currencies];
}

function filledLines(rows: Cell[][], from: number, to: number): Line[] {
  return rows
    .slice(from, Math.max(from, to))
    .map((cells, offset): Line => ({ row: from + offset + 1, cells, problems: [] }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
}

/** The one reader: what a spreadsheet says as a list of pieces or panels, with all that it leaves open or gets wrong. */
export function readList({ sheets, codePage }: Spreadsheet, options: ReadingOptions): Reading {
  const { kind, choices = {}, language = "en" } = options;
  const findings = new Findings(language);
  if (codePage) findings.remark("note", "codePage", undefined, { codePage });
  const sheet = chooseSheet(sheets, kind, choices.sheet, findings);
  const rows = corrected(sheet.rows, choices.corrections);
  const isKeyed = choices.headerRow === undefined && isOptiCutter(rows);
  const header = isKeyed ? optiCutterHeader(kind) : chooseHeader(rows, kind, choices.headerRow);
  const columns = allColumns(header, rows, options);
  const table: Table = {
    kind,
    columns,
    columnOf: Object.fromEntries(columns.flatMap((column) => (column.field ? [[column.field, column]] : []))),
    lines: filledLines(rows, header.row, rows.length),
    choices: { ...choices, material: (isKeyed ? optiCutterMaterial(rows) : undefined) ?? choices.material },
    findings,
    isOptiCutter: isKeyed,
    isMatchedByUser: columns.some(({ isChosen }) => isChosen),
  };
  const titles = filledLines(rows, 0, (header.titleRow ?? 0) - 1).map((line): Line => ({ ...line, leftOut: "text" }));
  const fileProblems = columnProblems(table);
  const currencies = fileProblems.length === 0 ? readLines(table, sheet, header, titles) : [];
  if (fileProblems.length === 0 && table.lines.every(({ leftOut }) => leftOut))
    fileProblems.push(findings.fileProblem("noRows"));
  return {
    kind,
    sheets: sheet.separator ? [] : sheets.map(({ name }) => name),
    sheet: sheet.name,
    headerRow: header.titleRow ?? 0,
    columns,
    lines: [...titles, ...table.lines],
    items: table.lines.flatMap(({ item }) => item ?? []),
    questions: findings.questions,
    problems: [...fileProblems, ...table.lines.flatMap(({ problems }) => problems)],
    remarks: findings.remarks(),
    currencies,
  };
}
