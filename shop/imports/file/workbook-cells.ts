import { IMPORT_LIMITS } from "../limits.ts";
import { cleanText, columnIndex, UnreadableFile, type Cell, type Sheet } from "./sheet.ts";
import { isTrue, walkXml } from "./xml.ts";

/** How a style shows a number: as a date, or padded with zeros to so many digits, as 0000 shows block 31 as 0031. */
type NumberStyle = "date" | number;

/** What a workbook's sheets share. */
export interface Workbook {
  strings: string[];
  styles: NumberStyle[];
  /** Day 0, in milliseconds. */
  epoch: number;
  /** What is left of the limit on cells. */
  cellsLeft: number;
}

const DAY = 86_400_000;
/** Stands for a formula that was saved without its result, as by programs that do not calculate. */
const NOT_CALCULATED = "#UNCALCULATED!";
/** The ids that ECMA-376 gives to its built-in date formats. */
const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/;

function numberStyle(id: string, format: string | undefined): NumberStyle {
  if (format === undefined) return BUILT_IN_DATES.test(id) ? "date" : 0;
  if (/^0{2,20}$/.test(format)) return format.length;
  const symbols = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|standard/gi, "");
  return /[dy]/i.test(symbols) && !/[#0?]/.test(symbols) ? "date" : 0;
}

export function readStyles(xml: string): NumberStyle[] {
  const formats = new Map<string, string>();
  const styles: NumberStyle[] = [];
  // Named styles and conditional formats use the same tags, in lists of their own.
  let list = "";
  walkXml(xml, {
    open: (name, attribute) => {
      const id = (): string => attribute("numFmtId");
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "numFmt" && list === "numFmts") formats.set(id(), attribute("formatCode").slice(0, 255));
      else if (name === "xf" && list === "cellXfs") styles.push(numberStyle(id(), formats.get(id())));
    },
    close: (name) => {
      if (name === list) list = "";
    },
  });
  return styles;
}

/** Gathers the text of a string or a cell from its runs, without the phonetic hints that East Asian Excel adds. */
class TextRuns {
  #text = "";
  #isHint = false;
  #isInRun = false;

  open(name: string): void {
    if (name === "rPh") this.#isHint = true;
    this.#isInRun = (name === "t" || name === "v") && !this.#isHint;
  }

  close(name: string): void {
    if (name === "rPh") this.#isHint = false;
    this.#isInRun = false;
  }

  add(text: string): void {
    if (this.#isInRun) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return cleanText(
      text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    );
  }
}

export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (name) => runs.open(name),
    text: (text) => runs.add(text),
    close: (name) => {
      if (name === "si") strings.push(runs.take());
      else runs.close(name);
    },
  });
  return strings;
}

interface CellTag {
  type: string;
  style: number;
  isFormula: boolean;
}

/** An error, such as #REF!, stays as its text, so that it is a bad cell and never an empty one. */
function cellValue(text: string, tag: CellTag, { strings, styles, epoch }: Workbook): Cell {
  const { type } = tag;
  if (type === "b") return isTrue(text) ? "TRUE" : "FALSE";
  if (type !== "s" && type !== "n" && type !== "") return text;
  const value = type === "s" ? strings[Number(text)] : Number(text);
  if (typeof value === "string") return value;
  if (!Number.isFinite(value)) throw new UnreadableFile("damaged");
  const style = styles[tag.style] ?? 0;
  if (style !== "date") return style > 0 && /^\d+$/.test(text) ? text.padStart(style, "0") : value;
  const date = new Date(epoch + Math.round(value * DAY));
  return Number.isNaN(date.getTime()) ? "#DATE" : date.toISOString().slice(0, 10);
}

function putCell(rows: Cell[][], row: number, column: number, cell: Cell, workbook: Workbook): void {
  if (!(row >= 1)) throw new UnreadableFile("damaged");
  if (row > IMPORT_LIMITS.rows) throw new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
  for (; rows.length < row; workbook.cellsLeft--) rows.push([]);
  const cells = rows[row - 1];
  for (; cells.length <= column; workbook.cellsLeft--) cells.push("");
  cells[column] = cell;
  if (workbook.cellsLeft < 0) throw new UnreadableFile("tooManyCells", { limit: IMPORT_LIMITS.cells });
}

type SheetCells = Required<Pick<Sheet, "rows" | "merges" | "hiddenRows" | "isTooWide">>;

/** Rows and cells may leave out their addresses, and then follow the one before. */
export function readCells(xml: string, workbook: Workbook): SheetCells {
  const sheet: SheetCells = { rows: [], merges: [], hiddenRows: [], isTooWide: false };
  const runs = new TextRuns();
  let row = 0;
  let column = -1;
  let tag: CellTag = { type: "", style: 0, isFormula: false };
  walkXml(xml, {
    open: (name, attribute) => {
      if (name === "c") {
        const address = /^([A-Z]{1,3})\d+$/.exec(attribute("r"));
        column = address ? columnIndex(address[1]) : column + 1;
        tag = { type: attribute("t"), style: Number(attribute("s")), isFormula: false };
      } else if (name === "f") {
        tag.isFormula = true;
      } else if (name === "row") {
        row = Number.parseInt(attribute("r"), 10) || row + 1;
        column = -1;
        if (isTrue(attribute("hidden"))) sheet.hiddenRows.push(row);
      } else if (name === "mergeCell") {
        const range = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute("ref"));
        if (range)
          sheet.merges.push({ column: columnIndex(range[1]), firstRow: Number(range[2]), lastRow: Number(range[3]) });
      } else runs.open(name);
    },
    text: (text) => runs.add(text),
    close: (name) => {
      if (name !== "c") return runs.close(name);
      const written = runs.take();
      const lacksResult = tag.isFormula && written === "" && /^n?$/.test(tag.type);
      const cell = lacksResult ? NOT_CALCULATED : written && cellValue(written, tag, workbook);
      if (cell === "") return;
      if (column >= IMPORT_LIMITS.columns) sheet.isTooWide = true;
      else putCell(sheet.rows, row, column, cell, workbook);
    },
  });
  return sheet;
}
