import { IMPORT_LIMITS } from "../limits.ts";
import { cleanText, columnIndex, UnreadableFile, type Cell, type Sheet } from "./sheet.ts";
import { attribute, tagsNamed, unescapeXml, visitTags } from "./xml.ts";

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

export function readStyles(xml: string): NumberStyle[] {
  // Conditional formats come after the cells' styles, and have number formats of their own under the same ids.
  const cellStylesAt = Math.max(0, xml.indexOf("cellXfs"));
  const formats = new Map(
    tagsNamed(xml.slice(0, cellStylesAt), "numFmt").map((tag) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode"),
    ]),
  );
  return tagsNamed(xml.slice(cellStylesAt), "xf").map((tag) => {
    const id = attribute(tag, "numFmtId");
    const format = formats.get(id)?.slice(0, 255);
    if (format === undefined) return BUILT_IN_DATES.test(id) ? "date" : 0;
    if (/^0{2,20}$/.test(format)) return format.length;
    const symbols = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|standard/gi, "");
    return /[dy]/i.test(symbols) && !/[#0?]/.test(symbols) ? "date" : 0;
  });
}

/** Gathers the text of a string or a cell from its runs, without the phonetic hints that East Asian Excel adds. */
class TextRuns {
  #text = "";
  #isHint = false;

  visit(name: string, isEnd: boolean, text: string): void {
    if (name === "rPh") this.#isHint = !isEnd;
    else if ((name === "t" || name === "v") && !this.#isHint)
      this.#text += /[&<]/.test(text) ? unescapeXml(text) : text;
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
  visitTags(xml, (name, isEnd, _, text) => {
    if (name === "si" && isEnd) strings.push(runs.take());
    else runs.visit(name, isEnd, text);
  });
  return strings;
}

/** An error, such as #REF!, stays as its text, so that it is a bad cell and never an empty one. */
function cellValue(text: string, attributes: string, { strings, styles, epoch }: Workbook): Cell {
  const type = attribute(attributes, "t");
  if (type === "b") return text === "1" || text === "true" ? "TRUE" : "FALSE";
  if (type !== "s" && type !== "n" && type !== "") return text;
  const value = type === "s" ? strings[Number(text)] : Number(text);
  if (typeof value === "string") return value;
  if (!Number.isFinite(value)) throw new UnreadableFile("damaged");
  const style = styles[Number(attribute(attributes, "s"))] ?? 0;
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
  let [row, column, cellAttributes, isFormula] = [0, -1, "", false];
  visitTags(xml, (name, isEnd, attributes, text) => {
    if (name === "c" && !isEnd) {
      const address = /^([A-Z]{1,3})\d+$/.exec(attribute(attributes, "r"));
      column = address ? columnIndex(address[1]) : column + 1;
      cellAttributes = attributes;
      isFormula = false;
    } else if (name === "f") {
      isFormula = true;
    } else if (name === "c") {
      const written = runs.take();
      const lacksResult = isFormula && written === "" && /^n?$/.test(attribute(cellAttributes, "t"));
      const cell = lacksResult ? NOT_CALCULATED : written && cellValue(written, cellAttributes, workbook);
      if (cell === "") return;
      if (column >= IMPORT_LIMITS.columns) sheet.isTooWide = true;
      else putCell(sheet.rows, row, column, cell, workbook);
    } else if (name === "row" && !isEnd) {
      row = Number.parseInt(attribute(attributes, "r"), 10) || row + 1;
      column = -1;
      if (/^(1|true)$/.test(attribute(attributes, "hidden"))) sheet.hiddenRows.push(row);
    } else if (name === "mergeCell") {
      const range = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute(attributes, "ref"));
      if (range)
        sheet.merges.push({ column: columnIndex(range[1]), firstRow: Number(range[2]), lastRow: Number(range[3]) });
    } else runs.visit(name, isEnd, text);
  });
  return sheet;
}
