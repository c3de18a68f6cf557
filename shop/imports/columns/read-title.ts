import type { AreaUnit } from "../../../measure/area.ts";
import type { WrittenUnit } from "../../../measure/length.ts";
import { isCurrencySign } from "../../../measure/money.ts";
import { sumBy } from "../../../measure/sum.ts";
import type { Cell } from "../file/sheet.ts";
import { readDimensions } from "../vocabulary/dimensions.ts";
import { fold, remembering } from "../vocabulary/text.ts";
import { areaUnitIn, lengthUnitNamed, runningUnitIn, unitIn, withoutRateUnits } from "../vocabulary/units.ts";
import { WORDS, wordsOf, type Dimension } from "../vocabulary/vocabulary.ts";
import { containedSense, misspeltSense, splitCompound } from "./guess-sense.ts";
import { agreed, EXACT_SCORE, hasAny, lookUp, senseOf, WEAK_SCORE, type Sense } from "./senses.ts";

/** What a column's title says. */
export interface Title extends Partial<Sense> {
  unit?: WrittenUnit;
  areaUnit?: AreaUnit;
  currency?: string;
  /** The order of the sides in a size, when the title gives it: "En x Boy". */
  dimensions?: Dimension[];
  /** The meaning is a guess, which the user is told of. */
  isGuessed?: boolean;
}

const LONGEST_TITLE = 200;
const MOST_SEARCHED = 50_000;
const MOST_WORDS = 14;

function dimensionsIn(folded: string): Dimension[] | undefined {
  const run = /(\p{L}+?)\.? ?[x×*] ?(\p{L}+?)\.?(?: ?[x×*] ?(\p{L}+))?(?!\p{L})(?! ?[x×*])/u.exec(folded);
  // Chinese runs on: 规格长*宽.
  const names = run?.slice(1).flatMap((name, index) => (name ? (wordsOf(name).at(index === 0 ? -1 : 0) ?? []) : []));
  return names && readDimensions(names);
}

function currencyIn(text: string): string | undefined {
  // Only the usual codes, or "Top" and "All" would be the money of Tonga and Albania.
  const signs =
    text.match(/[A-Z]{0,2}\p{Sc}|(?<!\p{L})(?:TL|TRY|EUR|USD|GBP|BRL|CHF|MXN|INR|CNY|EURO)(?!\p{L})/giu) ?? [];
  return signs.find(isCurrencySign);
}

/** "No turning" is not the number of a turning, and "Rotation not allowed" must not be read as "Rotation". */
function isNegated({ meaning }: Sense, words: string[]): boolean {
  return (meaning === "rotate" || meaning === "grain") && !lookUp(words) && hasAny(words, WORDS.negation);
}

function titleWords(text: string): string[] {
  return wordsOf(text).slice(0, MOST_WORDS).flatMap(splitCompound);
}

/** A title may add a remark in brackets, or say the same in another language, known or not: "Boy / Length". */
function senseOfParts(name: string): Sense | undefined {
  const [first, ...others] = name.split(/[/|\\()[\]]| - /).map((part) => senseOf(titleWords(part), false));
  const sense = others.reduce((best, next) => agreed(best, next) ?? best ?? next, first);
  // "Amount / Miktar" is no sum of money.
  return (sense?.meaning === "amount" && others.find((other) => other?.meaning === "quantity")) || sense;
}

function senseOfName(name: string): (Sense & Pick<Title, "isGuessed">) | undefined {
  const words = titleWords(name);
  const unbracketed = titleWords(name.replace(/[([].*/, ""));
  const sense =
    senseOf(words, name.includes("/")) ??
    (hasAny(words, WORDS.foreign) ? undefined : senseOfParts(name)) ??
    containedSense(unbracketed);
  if (sense) return isNegated(sense, unbracketed) ? undefined : sense;
  const guess = misspeltSense(unbracketed);
  return guess && { ...guess, isGuessed: true };
}

function examine(written: string): Title {
  const text = written.normalize("NFKC").replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  const currency = currencyIn(text);
  const areaUnit = areaUnitIn(text);
  const isRate = areaUnit ?? runningUnitIn(text);
  const folded = fold(currency ? text.replace(currency, " ") : text);
  const name = isRate ? withoutRateUnits(folded).replace(/\bper\b/, " ") : folded;
  const unit = lengthUnitNamed(name.trim()) ?? unitIn(name.replace(/(?<=[a-z]{2})(mm|cm)\b/, " $1"));
  const dimensions = dimensionsIn(name);
  if (dimensions) return { meaning: "size", score: EXACT_SCORE, unit, dimensions };
  const sense = senseOfName(name);
  if (!sense && currency && areaUnit) return { meaning: "price", score: EXACT_SCORE - 10, areaUnit, currency };
  const isMoney = sense?.meaning === "price" || sense?.meaning === "cost";
  // "Miktar (m²)" is an area, not a count, and "kg/m²" is neither.
  if (areaUnit && !isMoney && sense?.meaning !== "other")
    return { meaning: "area", score: sense?.meaning === "area" ? sense.score : EXACT_SCORE, areaUnit };
  if (isRate && !isMoney && !currency) return { meaning: "other", score: WEAK_SCORE };
  return { ...sense, unit, areaUnit, currency };
}

/** Gives a test that passes rows until they have held more text than any sheet's titles do. Reading titles is slow. */
export function titleAllowance(): (row: Cell[]) => boolean {
  let left = MOST_SEARCHED;
  return (row) => (left -= sumBy(row, (cell) => Math.min(String(cell).length, LONGEST_TITLE))) >= 0;
}

/** Finding a header reads the same texts many times over. */
const examineOnce = remembering(examine);

export function readTitle(written: string): Readonly<Title> {
  return examineOnce(written.slice(0, LONGEST_TITLE));
}
