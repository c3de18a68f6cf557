import type { Language } from "../../language/languages.ts";
import { translator, type StringName, type StringValues, type Translate } from "../../language/strings.ts";
import type { WrittenUnit } from "../../measure/length.ts";
import type { Column } from "./columns/match-columns.ts";
import { columnLetter, type Cell } from "./file/sheet.ts";
import type { Problem, Question, Remark } from "./reading.ts";

export type ReaderKey = StringName<"shop/imports-reader">;

const ROWS_NAMED = 8;
const LONGEST_QUOTE = 60;

export function quote(cell: Cell): string {
  const text = String(cell);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** "4, 7, 9", ending in "…" where there are too many to name. */
export function listSome(names: (string | number)[]): string {
  return names.slice(0, ROWS_NAMED).join(", ") + (names.length > ROWS_NAMED ? ", …" : "");
}

/** Gathers all that there is to tell the user about one reading, in their language. */
export class Findings {
  readonly language: Language;
  readonly t: Translate<"shop/imports-reader">;
  readonly questions: Question[] = [];
  readonly #remarks = new Map<
    string,
    { level: Remark["level"]; key: ReaderKey; values: StringValues; rows: Set<number> }
  >();
  readonly #causes = new Map<string, string>();

  constructor(language: Language) {
    this.language = language;
    this.t = translator("shop/imports-reader", language);
  }

  columnName({ index, title }: Column): string {
    return title === "" ? columnLetter(index) : `${columnLetter(index)} (${quote(title)})`;
  }

  /** Asks once on each topic, about the first cell that raised it. */
  ask(topic: Question["topic"], build: () => Omit<Question, "topic">): void {
    if (!this.questions.some((question) => question.topic === topic)) this.questions.push({ topic, ...build() });
  }

  /**
   * Remarks of one kind on rows become one, which lists the rows and keeps the first one's values. Those of another
   * `variant` stay apart. Values that are slow to word can be given as a function.
   */
  remark(
    level: Remark["level"],
    key: ReaderKey,
    row?: number,
    values: StringValues | (() => StringValues) = {},
    variant = "",
  ): void {
    const id = `${level} ${key} ${row === undefined ? JSON.stringify(values) : variant}`;
    const remark = this.#remarks.get(id) ?? {
      level,
      key,
      values: typeof values === "function" ? values() : values,
      rows: new Set(),
    };
    this.#remarks.set(id, remark);
    if (row !== undefined) remark.rows.add(row);
  }

  remarks(): Remark[] {
    return [...this.#remarks.values()].map(({ level, key, values, rows: found }) => {
      const rows = [...found].toSorted((a, b) => a - b);
      const text = this.t(key, values);
      const where = this.t("inRows", { count: rows.length, rows: listSome(rows) });
      return { level, rows, message: rows.length > 0 ? `${text} ${where}` : text };
    });
  }

  unitName(unit: WrittenUnit): string {
    return unit === "in" ? this.t("inches") : unit;
  }

  number(value: number): string {
    return value.toLocaleString(this.language, { maximumFractionDigits: 2, useGrouping: false });
  }

  fileProblem(key: ReaderKey, values: StringValues = {}): Problem {
    const message = this.t(key, values);
    return { cause: message, message };
  }

  rowProblem(row: number, key: ReaderKey): Problem {
    const cause = this.#word(key);
    return { row, cause, message: `${this.#word("row")} ${row}: ${cause}` };
  }

  cellProblem(row: number, column: Column, cell: Cell, key: ReaderKey): Problem {
    const cause = cell === "" ? this.#word("emptyCell") : `"${quote(cell)}" ${this.#word(key)}`;
    const place = `${this.#word("row")} ${row}, ${this.#word("column")} ${this.columnName(column)}`;
    return { row, column: column.index, cause, message: `${place}: ${cause}` };
  }

  /** A wrong match makes a problem of every row, and i18next is too slow to word each afresh. */
  #word(key: ReaderKey): string {
    const text = this.#causes.get(key) ?? this.t(key);
    this.#causes.set(key, text);
    return text;
  }
}
