// Rows that the file itself takes back: struck through, cancelled, sold or switched off.
import { isInStock, verdictOn, type Mark, type Setting, type Verdict } from "../cells/marks.ts";
import { isBlank, isNotStone, readYesNo } from "../cells/words.ts";
import type { Field } from "../columns/fields.ts";
import { DECISIVE, type Column } from "../columns/match-columns.ts";
import { quote } from "../findings.ts";
import type { LeftOutReason, Line } from "../reading.ts";
import { cellIn, isOwnExport, type Table } from "./table.ts";

/** Names, in which "Broken White" is a stone and "Void" a room. */
const NEVER_MARKED = new Set<Field | null>([
  "material",
  "finish",
  "customer",
  "order",
  "lot",
  "unit",
  "match",
  "stack",
]);

const HAS_WORD = /\p{L}{2}|\p{sc=Han}/u;

function settingOf({ field, title }: Column): Setting {
  if (field === "state") return "state";
  return field === "note" || title === "" || DECISIVE.has(field) ? "note" : "other";
}

/** Judges the rows of one table. */
export class Withdrawals {
  readonly #table: Table;
  readonly #marks: Mark[];
  readonly #searched: { column: Column; verdicts: Map<string, Verdict | undefined> }[];
  /** Columns such as "Sold", which mark a row by a yes. */
  readonly #flags: { column: Column; mark: Mark }[];

  constructor(table: Table) {
    this.#table = table;
    this.#marks = table.kind === "panels" ? ["cancelled", "gone"] : ["cancelled"];
    const isSearched = ({ field }: Column): boolean =>
      isOwnExport(table) ? field === "state" : !NEVER_MARKED.has(field);
    this.#searched = table.columns.filter(isSearched).map((column) => ({ column, verdicts: new Map() }));
    this.#flags = table.columns.flatMap((column) => {
      const verdict = column.field ? undefined : verdictOn(column.title.replace("?", ""), this.#marks, "state");
      return verdict?.isSure ? [{ column, mark: verdict.mark }] : [];
    });
  }

  /** Why a row that is meant as a piece or a panel is not to be taken. One that is in doubt is taken, with a warning. */
  reasonFor(line: Line): LeftOutReason | undefined {
    const { columnOf, columns } = this.#table;
    if (columnOf.enabled && readYesNo(cellIn(line, columnOf.enabled)) === false) return "disabled";
    if (columns.some((column) => column.meaning === "rowType" && isNotStone(cellIn(line, column)))) return "notStone";
    return this.#markOn(line) ?? (this.#isStruck(line) ? "struck" : undefined);
  }

  /** The row is struck if its size is, or most of its cells. A single size or quantity is a bad cell. */
  #isStruck(line: Line): boolean {
    const { sheet, columns, sizeColumns, findings, choices } = this.#table;
    const struck = sheet.struck?.get(line.row);
    if (!struck) return false;
    const isCorrected = ({ index }: Column): boolean =>
      choices.corrections?.some(({ row, column }) => row === line.row && column === index) ?? false;
    const filled = columns.filter((column) => column.field && cellIn(line, column) !== "");
    const crossed = filled.filter((column) => struck.has(column.index) && !isCorrected(column));
    if (sizeColumns.every((column) => crossed.includes(column)) || crossed.length * 2 > filled.length) return true;
    for (const column of crossed) {
      if (DECISIVE.has(column.field))
        line.problems.push(findings.cellProblem(line.row, column, cellIn(line, column), "struckCell"));
      else findings.remark("warning", "partlyStruck", line.row);
    }
    return false;
  }

  #markOn(line: Line): Mark | undefined {
    const { findings, columnOf } = this.#table;
    let doubt: string | undefined;
    for (const { column, verdicts } of this.#searched) {
      const text = cellIn(line, column);
      if (typeof text === "number" || (column.field !== "state" && !HAS_WORD.test(text))) continue;
      if (!verdicts.has(text)) verdicts.set(text, this.#verdictOn(text, column));
      const verdict = verdicts.get(text);
      if (verdict?.isSure) return verdict.mark;
      if (verdict) doubt = text;
    }
    for (const { column, mark } of this.#flags) {
      const cell = cellIn(line, column);
      // Beside a quantity, "Sold: 1" is a count.
      if (isBlank(cell) || readYesNo(cell) === false || (columnOf.quantity && /^\d+$/.test(String(cell)))) continue;
      if (readYesNo(cell)) return mark;
      doubt = `${column.title}: ${cell}`;
    }
    if (doubt) findings.remark("warning", "perhapsWithdrawn", line.row, { text: quote(doubt) });
    return undefined;
  }

  #verdictOn(text: string, column: Column): Verdict | undefined {
    const verdict = verdictOn(text, this.#marks, settingOf(column));
    if (verdict || column.field !== "state" || isBlank(text) || isInStock(text)) return verdict;
    // A panel's state that is not understood may mean that it is gone, and an order's "delivered" that it is done.
    const isDoubtful = this.#table.kind === "panels" || verdictOn(text, ["gone"], "state") !== undefined;
    return isDoubtful ? { mark: "gone", isSure: false } : undefined;
  }
}
