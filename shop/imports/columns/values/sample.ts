import { roughNumber } from "../../cells/numbers.ts";
import { isBlank, isDitto, namesTotal } from "../../cells/words.ts";
import type { Cell } from "../../file/sheet.ts";
import { sizeColumnsOf, type Column } from "../match-columns.ts";

const MOST_ROWS = 200;

/** Whether more than half pass, so that one cancelled or mistyped row settles nothing. */
export function most<Value>(values: Value[], passes: (value: Value, index: number) => boolean): boolean {
  return values.filter(passes).length * 2 > values.length;
}

/** The first rows of a table that have a size, to judge its columns by. */
export class Sample {
  readonly rows: Cell[][] = [];

  constructor(rowsBelowHeader: Iterable<Cell[]>, columns: Column[]) {
    const sizes = sizeColumnsOf(columns);
    for (const row of rowsBelowHeader) {
      const hasSize = sizes.some(({ index }) => /\d/.test(String(row[index] ?? "")));
      const isFilled = row.filter((cell) => cell !== "").length > 1;
      if (hasSize && isFilled && !row.some(namesTotal) && this.rows.push(row) === MOST_ROWS) break;
    }
  }

  cells({ index }: Column): Cell[] {
    return this.rows.map((row) => row[index] ?? "").filter((cell) => !isBlank(cell) && !isDitto(cell));
  }

  /** One for each row: NaN where it has no number. */
  numbers({ index }: Column): number[] {
    return this.rows.map((row) => roughNumber(row[index] ?? ""));
  }

  holdsNumbers(column: Column): boolean {
    return most(this.cells(column), (cell) => !Number.isNaN(roughNumber(cell)));
  }

  holdsWordsOnly(column: Column): boolean {
    const cells = this.cells(column);
    return cells.length > 0 && !cells.some((cell) => /\d|^#/.test(String(cell)));
  }

  /** Whole numbers on most rows, and no other numbers. */
  holdsCounts(column: Column): boolean {
    const numbers = this.numbers(column);
    return most(numbers, Number.isInteger) && numbers.every((number) => !(number % 1));
  }

  /** Numbers that only ever rise, as those of rows and slabs do. */
  rises(column: Column): boolean {
    const numbers = this.numbers(column).filter((number) => !Number.isNaN(number));
    return numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
  }

  /** 1, 2, 3 and so on. */
  countsRows(column: Column): boolean {
    return this.rows.length > 0 && this.numbers(column).every((number, index) => number === index + 1);
  }
}
