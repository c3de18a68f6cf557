import { numbersListed } from "../../cells/ranges.ts";
import { isUnlimited, readYesNo } from "../../cells/words.ts";
import { WORDS, wordsOf } from "../../vocabulary/vocabulary.ts";
import type { ImportKind } from "../fields.ts";
import { assignFields, isPriced, withField, type Column } from "../match-columns.ts";
import { isSize, WEAK_SCORE, type Meaning } from "../senses.ts";
import { guessQuantity, settleCounts } from "./quantity.ts";
import { most, type Sample } from "./sample.ts";
import { settleInches, settleSecondUnit, settleThickness } from "./sides.ts";

const NUMERIC = new Set<Meaning | undefined>(["quantity", "onHand", "sets", "total", "price", "amount", "area"]);
/** From this score on, words in a column of numbers are bad cells, and no sign of a wrong match. */
const SURE_SCORE = 90;

/** "Available" above yes and no is no count, and "Area" above Kitchen and Hall is no measure. */
function settleWords(columns: Column[], sample: Sample): void {
  for (const column of columns) {
    const { meaning, score = 0 } = column;
    const isEmpty = sample.cells(column).length === 0;
    if (!(NUMERIC.has(meaning) || isSize(meaning)) || !(isEmpty || sample.holdsWordsOnly(column))) continue;
    const hasRival = columns.some(
      (other) => other.meaning === meaning && (!isEmpty || other.unit === column.unit) && sample.holdsNumbers(other),
    );
    // A form's "New quantity" that nobody has filled in.
    if (isEmpty && hasRival) column.meaning = "other";
    if (isEmpty) continue;
    const isYesNo = sample.cells(column).every((cell) => readYesNo(cell) !== undefined);
    if (sample.cells(column).some(isUnlimited)) continue;
    if (meaning === "onHand") column.meaning = isYesNo ? "enabled" : "state";
    else if (hasRival || score < SURE_SCORE || meaning === "area" || meaning === "total") column.meaning = undefined;
  }
}

/** "Received" above 10 is no date, and "Slabs" above 1-8 is no count. */
function settleNumbers(columns: Column[], sample: Sample, kind: ImportKind): void {
  for (const column of columns) {
    const cells = sample.cells(column);
    if (column.meaning === "received" && most(cells, (cell) => /^\d{1,3}$/.test(String(cell))))
      column.meaning = undefined;
    const mayNumberSlabs = kind === "panels" && (!column.meaning || (column.meaning === "quantity" && column.isCount));
    const ranges = mayNumberSlabs
      ? cells.filter((cell) => /\d[^\d.,]+\d/.test(String(cell)) && (numbersListed(cell)?.length ?? 0) > 1)
      : [];
    if (ranges.length > 0 && ranges.length * 2 >= cells.length)
      Object.assign(column, { meaning: "number", score: SURE_SCORE });
  }
}

/** EP is the French thickness, and the German unit price where amounts have no other. */
function settlePerhapsPrice(columns: Column[]): void {
  const column = columns.find(
    ({ title, unit }) => !unit && wordsOf(title).some((word) => WORDS.perhapsPrice.has(word)),
  );
  const isOfMoney = column?.currency ?? columns.some(({ meaning }) => meaning === "amount" || meaning === "total");
  if (column && isOfMoney && !isPriced(columns)) column.meaning = "price";
}

/** Beside a sum of money, the one column of numbers that it is a multiple of is the price. */
function settleMoney(columns: Column[], sample: Sample): void {
  const quantity = withField(columns, "quantity");
  const hasPrice = isPriced(columns);
  const amount = withField(columns, "amount") ?? columns.findLast(({ meaning }) => meaning === "total");
  if (!amount) return;
  const amounts = sample.numbers(amount);
  const counts = quantity ? sample.numbers(quantity) : [];
  const makesAmount = (number: number, row: number): boolean => Math.abs(number * counts[row] - amounts[row]) < 0.011;
  const price =
    !hasPrice &&
    amount.meaning === "amount" &&
    columns.find((column) => !column.meaning && most(sample.numbers(column), makesAmount));
  if (price) Object.assign(price, { meaning: "price", score: WEAK_SCORE, isGuessed: true });
  if (hasPrice) amount.meaning = "amount";
}

function settleNames(columns: Column[], sample: Sample, kind: ImportKind): void {
  // With no block to go with it, a "No." that counts 1, 2, 3 does not number the panels.
  const number = withField(columns, "number");
  if (number?.meaning === "serial" && !withField(columns, "lot") && sample.countsRows(number)) number.field = null;
  // A first column of words names the pieces, whatever its title: "Countertop", "Room".
  const first = columns.find((column) => sample.cells(column).length > 0);
  const isNamed = withField(columns, "label") ?? withField(columns, "description");
  const isUnknown = first && !first.isHidden && (!first.meaning || first.meaning === "other");
  if (kind === "pieces" && !isNamed && isUnknown && !sample.holdsNumbers(first)) first.field = "label";
}

/** Settles the columns whose titles alone do not say what they hold. */
export function matchByValues(columns: Column[], sample: Sample, kind: ImportKind): void {
  settleWords(columns, sample);
  settleNumbers(columns, sample, kind);
  settlePerhapsPrice(columns);
  settleSecondUnit(columns, sample);
  settleInches(columns, sample);
  settleCounts(columns, sample, kind);
  assignFields(columns, kind);
  settleThickness(columns, sample);
  settleMoney(columns, sample);
  guessQuantity(columns, sample, kind);
  assignFields(columns, kind);
  settleNames(columns, sample, kind);
}
