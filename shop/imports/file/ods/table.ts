import { IMPORT_LIMITS } from "../../limits.ts";
import { textOf, type CellStyle, type Run, type SheetBuilder, type Value } from "../workbook/builder.ts";
import { isTrue, type Attributes } from "../workbook/xml.ts";
import type { Styles } from "./styles.ts";

/** A cell, which may stand for many alike. */
interface CellTag {
  column: number;
  repeats: number;
  rowsSpanned: number;
  style: CellStyle;
  formula: string;
  /** What its attributes hold, if it is not a text. */
  stored: Value | undefined;
  hasType: boolean;
  runs: Run[];
}

function countIn(text: string): number {
  return Math.max(1, Number.parseInt(text, 10) || 1);
}

function isHidden(attribute: Attributes): boolean {
  return /^(collapse|filter)$/.test(attribute("visibility"));
}

function storedValue(attribute: Attributes): Value | undefined {
  const type = attribute("value-type");
  if (type === "date") return attribute("date-value").slice(0, 10);
  if (type === "boolean") return isTrue(attribute("boolean-value")) ? "TRUE" : "FALSE";
  return /^(float|currency|percentage)$/.test(type) && attribute("value") !== ""
    ? Number(attribute("value"))
    : undefined;
}

function valueOf({ stored, runs, formula }: CellTag): Value {
  // A formula that failed has the value 0, and says so only in its text.
  const isError =
    formula !== "" &&
    /^(#|Err:)\S/.test(
      runs
        .map(({ text }) => text)
        .join("")
        .trim(),
    );
  if (!isError) return stored ?? textOf(runs);
  const shown = textOf(runs);
  return typeof shown === "string" && shown.startsWith("#") ? shown : "#ERROR!";
}

/** Reads the tags within one table. Empty rows and cells repeat by the million, and are only counted. */
export class TableReader {
  readonly #sheet: SheetBuilder;
  readonly #styles: Styles;
  readonly #columnStyles: string[] = [];
  #row = { first: 1, repeats: 0, isHidden: false, style: "" };
  #column = 0;
  #cells: CellTag[] = [];
  #cell: CellTag | undefined;
  /** For each paragraph and span that is open, whether it is struck through. */
  readonly #spans: (boolean | undefined)[] = [];

  constructor(sheet: SheetBuilder, styles: Styles) {
    this.#sheet = sheet;
    this.#styles = styles;
  }

  open(name: string, attribute: Attributes): void {
    if (name === "table-cell" || name === "covered-table-cell") this.#openCell(attribute, name === "table-cell");
    else if (name === "table-row") this.#openRow(attribute);
    else if (name === "table-column") this.#addColumns(attribute);
    else if (name === "p" || name === "span") {
      if (name === "p" && this.#cell?.runs.length) this.#cell.runs.push({ text: " " });
      this.#spans.push(this.#styles.isStruck(attribute("style-name")) ?? this.#spans.at(-1));
    } else if (name === "s" || name === "tab" || name === "line-break") {
      this.text(" ".repeat(Math.min(countIn(attribute("c")), 10)));
    } else if (name === "condition" && this.#styles.isStruck(attribute("apply-style-name"))) {
      this.#sheet.noteStrikingRule();
    }
  }

  text(text: string): void {
    if (this.#spans.length > 0) this.#cell?.runs.push({ text, isStruck: this.#spans.at(-1) });
  }

  close(name: string): void {
    if (name === "p" || name === "span") this.#spans.pop();
    else if (name === "table-cell") this.#closeCell();
    else if (name === "table-row") this.#closeRow();
  }

  #addColumns(attribute: Attributes): void {
    const first = this.#columnStyles.length;
    const end = Math.min(first + countIn(attribute("number-columns-repeated")), IMPORT_LIMITS.columns);
    while (this.#columnStyles.length < end) this.#columnStyles.push(attribute("default-cell-style-name"));
    if (isHidden(attribute)) this.#sheet.hideColumns(first, end - 1);
  }

  #openRow(attribute: Attributes): void {
    this.#row = {
      first: this.#row.first + this.#row.repeats,
      repeats: countIn(attribute("number-rows-repeated")),
      isHidden: isHidden(attribute),
      style: attribute("default-cell-style-name"),
    };
    this.#column = 0;
    this.#cells = [];
  }

  #openCell(attribute: Attributes, isShown: boolean): void {
    const column = this.#column;
    const repeats = countIn(attribute("number-columns-repeated"));
    this.#column += repeats;
    if (!isShown) return;
    this.#cell = {
      column,
      repeats,
      rowsSpanned: countIn(attribute("number-rows-spanned")),
      style: this.#styles.ofCell(attribute("style-name") || this.#row.style || (this.#columnStyles[column] ?? "")),
      formula: attribute("formula"),
      stored: storedValue(attribute),
      hasType: attribute("value-type") !== "",
      runs: [],
    };
  }

  #closeCell(): void {
    const cell = this.#cell;
    if (cell && (cell.formula !== "" || valueOf(cell) !== "")) this.#cells.push(cell);
    this.#cell = undefined;
  }

  #closeRow(): void {
    if (this.#cells.length === 0) return;
    const { first, repeats } = this.#row;
    for (const cell of this.#cells) {
      const value = valueOf(cell);
      const lastColumn = Math.min(cell.column + cell.repeats - 1, Math.max(cell.column, IMPORT_LIMITS.columns));
      // One row past the limit is enough to be refused, and one cell past it to be too wide.
      const rows = cell.column >= IMPORT_LIMITS.columns ? 1 : Math.min(repeats, IMPORT_LIMITS.rows + 1);
      for (let row = first; row < first + rows; row++) {
        for (let column = cell.column; column <= lastColumn; column++) this.#put(row, column, cell, value);
      }
      if (cell.rowsSpanned > 1) this.#sheet.merge(cell.column, first, first + cell.rowsSpanned - 1);
    }
    if (!this.#row.isHidden) return;
    for (let row = first; row < Math.min(first + repeats, IMPORT_LIMITS.rows + 1); row++) this.#sheet.hideRow(row);
  }

  #put(row: number, column: number, { formula, style, hasType }: CellTag, value: Value): void {
    if (formula === "") return this.#sheet.put(row, column, value, style);
    // LibreOffice gives no type to a formula whose result is "".
    const mayBeEmpty = formula.includes('"');
    this.#sheet.putFormula(row, column, value !== "" || hasType || mayBeEmpty ? value : undefined, style, mayBeEmpty);
  }
}
