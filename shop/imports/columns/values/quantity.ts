// Which column holds the quantity, where several do or none says so.
import { phraseOf, WORDS } from "../../vocabulary/vocabulary.ts";
import type { ImportKind } from "../fields.ts";
import { isPriced, withField, type Column } from "../match-columns.ts";
import { EXACT_SCORE, GUESS_SCORE } from "../senses.ts";
import { most, type Sample } from "./sample.ts";

/** Larger numbers under an unknown title are more likely a weight, a price or a code. */
const MOST_GUESSED = 500;
const USUAL_THICKNESSES = new Set([2, 3, 20, 30]);

function isCount({ meaning }: Column): boolean {
  return meaning === "quantity" || meaning === "sets";
}

/** Two columns whose product is the total on most rows. */
function factorsOf(total: Column, columns: Column[], sample: Sample): Column[] | undefined {
  const totals = sample.numbers(total);
  const counts = columns.filter((column) => column !== total && sample.holdsCounts(column));
  for (const first of counts.filter(isCount)) {
    const firsts = sample.numbers(first);
    const second = counts.find(
      (column) =>
        column !== first &&
        // Quantity times an unknown column may as well be a sum of money.
        (isCount(column) ||
          (column.meaning === "other" && WORDS.set.has(phraseOf(column.title))) ||
          (!column.meaning && (total.scope === "total" || first.scope === "perSet"))) &&
        most(sample.numbers(column), (number, row) => number * firsts[row] === totals[row]),
    );
    if (second) return [first, second];
  }
  return undefined;
}

/** A total beside a count for each unit is the quantity. One that is no multiple of the count is something else. */
function settleTotal(columns: Column[], sample: Sample): boolean {
  const hasPerSet = columns.some(({ scope }) => scope === "perSet");
  const named = columns.filter(({ meaning, scope }) => meaning === "total" || scope === "total");
  const unnamed = columns.filter(({ meaning, scope }) => !scope && (meaning === "quantity" || (hasPerSet && !meaning)));
  for (const total of [...named, ...unnamed]) {
    const factors = sample.holdsCounts(total) ? factorsOf(total, columns, sample) : undefined;
    const isPlain = factors?.every((factor) => !factor.scope && factor.meaning !== "sets") && !named.includes(total);
    if (!factors || isPlain || (!total.meaning && !factors.every(isCount))) continue;
    for (const factor of factors) factor.role = "factor";
    Object.assign(total, { meaning: "quantity", scope: "total", score: 2 * EXACT_SCORE });
    return true;
  }
  const total = named.find(({ scope }) => scope === "total");
  const each = columns.find((column) => column.meaning === "quantity" && column.scope !== "total");
  if (!total || !each) return false;
  const totals = sample.numbers(total);
  const isMultiple = most(sample.numbers(each), (number, row) => totals[row] % number === 0);
  const isWanted = sample.holdsCounts(total) && (isMultiple || each.scope === "perSet");
  total.score = isWanted ? 2 * EXACT_SCORE : 1;
  return isWanted;
}

/** With no total, a count for each unit is multiplied by the units. */
function settleMultiplier(columns: Column[]): void {
  const perSet = columns.find(({ scope }) => scope === "perSet");
  const sets = columns.find(({ meaning, title }) => meaning === "sets" || WORDS.sets.has(phraseOf(title)));
  // Beside a quantity of its own, "Pcs per crate" only says how it is packed.
  const hasQuantity = columns.some((column) => column.meaning === "quantity" && column !== perSet && column !== sets);
  if (perSet && hasQuantity) perSet.score = GUESS_SCORE;
  else if (perSet && sets) sets.role = "multiplier";
}

/** "Nombre" is a name in Spanish and a count in French. "Amount" is a count only in an order with no prices. */
function settlePerhapsCount(columns: Column[], sample: Sample, kind: ImportKind): void {
  const isCounted = columns.some((column) => column.meaning === "quantity" && sample.holdsCounts(column));
  if (isCounted && !columns.some(({ scope }) => scope === "total")) return;
  const isMoney = kind === "panels" || isPriced(columns);
  const isNumbered = kind === "panels" && columns.some(({ meaning }) => meaning === "number");
  const perhaps = columns.find(
    (column) =>
      WORDS.perhapsCount.has(phraseOf(column.title)) &&
      !(isMoney && column.meaning === "amount") &&
      !(isNumbered && column.meaning === "unit") &&
      sample.holdsCounts(column),
  );
  const score = perhaps?.meaning === "amount" ? GUESS_SCORE : EXACT_SCORE;
  if (perhaps) Object.assign(perhaps, { meaning: "quantity", score, isCount: true, isGuessed: true });
}

/** Settles between the columns whose titles name a quantity, before fields are given out. */
export function settleCounts(columns: Column[], sample: Sample, kind: ImportKind): void {
  const shown = columns.filter(({ isHidden }) => !isHidden);
  settlePerhapsCount(shown, sample, kind);
  // Beside a count of pieces, a quantity with fractions is their area or length.
  const counts = shown.filter(({ meaning }) => meaning === "quantity" || meaning === "onHand");
  if (counts.some((column) => sample.holdsCounts(column))) {
    for (const column of counts) if (most(sample.numbers(column), (number) => number % 1 > 0)) column.meaning = "other";
  }
  if (!settleTotal(shown, sample)) settleMultiplier(shown);
}

/** Where no title names a quantity, the one column of small whole numbers that numbers nothing. */
export function guessQuantity(columns: Column[], sample: Sample, kind: ImportKind): void {
  const number = withField(columns, "number");
  if (withField(columns, "quantity") || (number && (number.meaning !== "serial" || withField(columns, "lot")))) return;
  const couldBeCount = (column: Column): boolean => {
    const { meaning, isHidden, role } = column;
    if (isHidden || role || !sample.holdsCounts(column)) return false;
    const numbers = sample.numbers(column);
    // Numbers of rows rise, and begin at 1 or go on by ones. Those of drawings are large.
    const isRun = numbers.length > 1 && numbers.every((each, row) => each === numbers[0] + row);
    const numbersRows = sample.rises(column) && (numbers[0] === 1 || isRun || numbers.some((each) => each >= 100));
    if (meaning === "serial" || meaning === "label") return kind === "pieces" && !numbersRows;
    if ((meaning && meaning !== "total") || numbers.some((each) => each > MOST_GUESSED)) return false;
    const isThickness = !withField(columns, "thickness") && numbers.every((each) => USUAL_THICKNESSES.has(each));
    return numbers.length === 1 ? !isThickness : !isThickness && !sample.countsRows(column);
  };
  const [only, ...more] = columns.filter(couldBeCount);
  if (only && more.length === 0) Object.assign(only, { meaning: "quantity", score: GUESS_SCORE, isGuessed: true });
}
