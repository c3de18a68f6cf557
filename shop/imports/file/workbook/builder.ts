import { IMPORT_LIMITS } from "../../limits.ts";
import { cleanText, UnreadableFile, type Cell, type Sheet } from "../sheet.ts";
import { shownNumber, type NumberFormat } from "./number-format.ts";

/** Stands for a formula that was saved without its result, as by programs that do not calculate. */
const NOT_CALCULATED = "#UNCALCULATED!";

export interface CellStyle {
  format: NumberFormat;
  isStruck: boolean;
}
export const PLAIN: CellStyle = { format: {}, isStruck: false };

/** A stretch of a cell's text. With no font of its own, it is struck through if its cell is. */
export interface Run {
  text: string;
  isStruck?: boolean;
}

/** An error, such as #REF!, stays as its text, so that it is a bad cell and never an empty one. */
export type Value = Cell | Run[];

/** Plain text, unless a run has a font of its own. */
export function textOf(runs: Run[]): string | Run[] {
  return runs.some(({ isStruck }) => isStruck !== undefined) ? runs : joined(runs);
}

function joined(runs: Run[]): string {
  return cleanText(runs.length === 1 ? runs[0].text : runs.map(({ text }) => text).join(""));
}

/** What a workbook's sheets share, whatever its format. */
export class WorkbookBuilder {
  isFrom1904 = false;
  /** It asks to be calculated on opening, as programs that cannot calculate make it do. */
  awaitsCalculation = false;
  #cellsLeft: number = IMPORT_LIMITS.cells;
  readonly #sheets: SheetBuilder[] = [];

  addSheet(name: string, isHidden: boolean): SheetBuilder {
    if (this.#sheets.length >= IMPORT_LIMITS.sheets)
      throw new UnreadableFile("tooManySheets", { limit: IMPORT_LIMITS.sheets });
    const sheet = new SheetBuilder(this, name, isHidden);
    this.#sheets.push(sheet);
    return sheet;
  }

  /** Counts cells, and whatever else takes room as they do, against the limit. */
  spend(cells: number): void {
    this.#cellsLeft -= cells;
    if (this.#cellsLeft < 0) throw new UnreadableFile("tooManyCells", { limit: IMPORT_LIMITS.cells });
  }

  finish(): Sheet[] {
    return this.#sheets.map((sheet) => sheet.finish());
  }
}

/** Takes a sheet's cells in any order, within the limits. Rows count from 1, and columns from 0. */
export class SheetBuilder {
  readonly #workbook: WorkbookBuilder;
  readonly #sheet: Required<Omit<Sheet, "separator" | "typed">>;
  /** Formulas whose result may be only a writer's stand-in. */
  readonly #doubtful: { row: number; column: number }[] = [];
  #wasCalculated = false;

  constructor(workbook: WorkbookBuilder, name: string, isHidden: boolean) {
    this.#workbook = workbook;
    this.#sheet = {
      name,
      isHidden,
      isTooWide: false,
      rows: [],
      merges: [],
      hiddenRows: [],
      hiddenColumns: new Set(),
      struck: new Map(),
      amendedRows: [],
      strikesByRule: false,
    };
  }

  put(row: number, column: number, value: Value, { format, isStruck }: CellStyle = PLAIN): void {
    if (typeof value === "string") return this.#set(row, column, value, isStruck);
    if (typeof value === "number") {
      if (!Number.isFinite(value)) throw new UnreadableFile("damaged");
      const epoch = this.#workbook.isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
      return this.#set(row, column, shownNumber(value, format, epoch), isStruck);
    }
    const whole = joined(value);
    // Any number of cells may share one long text, which is joined afresh for each.
    this.#workbook.spend(value.length + Math.floor(whole.length / 100));
    const standing = joined(value.filter((run) => !(run.isStruck ?? isStruck)));
    if (standing !== "" && standing !== whole) this.#sheet.amendedRows.push(row);
    this.#set(row, column, standing || whole, standing === "");
  }

  /** Writers that cannot calculate save no result, an empty one or 0. `mayBeEmpty` is a formula that holds a text. */
  putFormula(row: number, column: number, result: Value | undefined, style: CellStyle, mayBeEmpty: boolean): void {
    const isDoubtful = result === "" ? !mayBeEmpty : result === 0 && this.#workbook.awaitsCalculation;
    if (isDoubtful) this.#doubtful.push({ row, column });
    else if (result) this.#wasCalculated = true;
    this.put(row, column, result ?? NOT_CALCULATED, style);
  }

  hideRow(row: number): void {
    if (row > IMPORT_LIMITS.rows) return;
    this.#workbook.spend(1);
    this.#sheet.hiddenRows.push(row);
  }

  hideColumns(first: number, last: number): void {
    for (let column = Math.max(0, first); column <= Math.min(last, IMPORT_LIMITS.columns); column++)
      this.#sheet.hiddenColumns.add(column);
  }

  merge(column: number, firstRow: number, lastRow: number): void {
    this.#workbook.spend(1);
    this.#sheet.merges.push({ column, firstRow, lastRow });
  }

  noteStrikingRule(): void {
    this.#sheet.strikesByRule = true;
  }

  finish(): Sheet {
    if (!this.#wasCalculated) for (const { row, column } of this.#doubtful) this.put(row, column, NOT_CALCULATED);
    return this.#sheet;
  }

  #set(row: number, column: number, cell: Cell, isStruck: boolean): void {
    const { rows, struck } = this.#sheet;
    if (cell === "") return;
    if (!(row >= 1)) throw new UnreadableFile("damaged");
    if (column >= IMPORT_LIMITS.columns) {
      this.#sheet.isTooWide = true;
      return;
    }
    if (row > IMPORT_LIMITS.rows) throw new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
    this.#workbook.spend(Math.max(0, row - rows.length));
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1];
    this.#workbook.spend(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push("");
    cells[column] = cell;
    if (isStruck) struck.set(row, (struck.get(row) ?? new Set<number>()).add(column));
  }
}
