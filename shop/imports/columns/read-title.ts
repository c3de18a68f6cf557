import type { AreaUnit } from "../../../measure/area.ts";
import { unitNamed, type WrittenUnit } from "../../../measure/length.ts";
import { isCurrencySign } from "../../../measure/money.ts";
import {
  fold,
  FOREIGN_WORDS,
  LINKING_WORDS,
  NAMES,
  NEGATIONS,
  NUMBER_WORDS,
  OTHER_SIZE_WORDS,
  phrases,
  PREFERRED_SIZE_WORDS,
  SUBJECT_WORDS,
  TOTAL_WORDS,
  wordsOf,
  type Meaning,
} from "./vocabulary.ts";

export type Side = "length" | "width" | "thickness";

interface Sense {
  meaning: Meaning;
  /** The surer name has the higher score. */
  score: number;
}

/** What a column's title says. */
export interface Title extends Partial<Sense> {
  unit?: WrittenUnit;
  areaUnit?: AreaUnit;
  currency?: string;
  /** The order of the sides in a size, when the title gives it: "En x Boy". */
  sides?: Side[];
}

export const EXACT_SCORE = 100;
const TIER_STEP = 10;
const LONGEST_TITLE = 200;

const SENSES = new Map<string, Sense>();
for (const [meaning, tiers] of Object.entries(NAMES) as [Meaning, string[]][]) {
  for (const [tier, list] of tiers.entries()) {
    for (const phrase of phrases(list)) SENSES.set(phrase, { meaning, score: EXACT_SCORE - tier * TIER_STEP });
  }
}

const SIZE_MEANINGS = new Set<Meaning>(["length", "width", "height", "thickness", "size"]);
const SQUARE_METRES =
  /(?<![a-z])(m\^?2|mq|qm|sq\.? ?m(?:trs?|t|et(?:er|re)s?)?|metrekare|square met(?:er|re)s?)(?![a-z\d])/;
const SQUARE_FEET = /(?<![a-z])(ft\^?2|sq\.? ?f(?:ee|oo)?t|sft?|square f(?:ee|oo)t)(?![a-z\d])/;

export function areaUnitIn(text: string): AreaUnit | undefined {
  const folded = fold(text);
  if (SQUARE_METRES.test(folded)) return "m2";
  return SQUARE_FEET.test(folded) ? "ft2" : undefined;
}

/** The last unit of length in a text, so that "Length in mm" is not inches. */
export function unitIn(text: string): WrittenUnit | undefined {
  const units = wordsOf(text).flatMap((word) => unitNamed(word) ?? []);
  return units.at(-1) ?? (/["”″]\s*[)\]]?$/.test(text) && !/^["“]/.test(text) ? "in" : undefined);
}

function lookUp(words: string[], penalty = 0): Sense | undefined {
  const sense = SENSES.get(words.join(" "));
  return sense && { meaning: sense.meaning, score: sense.score - penalty };
}

function without(words: string[], ...sets: Set<string>[]): string[] {
  return words.filter((word) => !sets.some((set) => set.has(word)));
}

function qualifiedSize(words: string[]): Sense | undefined {
  const bare = without(words, PREFERRED_SIZE_WORDS, OTHER_SIZE_WORDS, SUBJECT_WORDS);
  const size = lookUp(bare, words.some((word) => PREFERRED_SIZE_WORDS.has(word)) ? -5 : 5);
  return size && SIZE_MEANINGS.has(size.meaning) ? size : undefined;
}

/** One known name among other words: "Tread length", "Qty needed". */
function containedName(words: string[]): Sense | undefined {
  if (words.length > 4 || words.some((word) => FOREIGN_WORDS.has(word))) return undefined;
  const isTotal = words.some((word) => TOTAL_WORDS.has(word));
  const found = words.flatMap((word) => (word.length > 2 ? (lookUp([word], 60) ?? []) : []));
  const telling = found.filter(({ meaning }) =>
    isTotal
      ? meaning === "quantity"
      : SIZE_MEANINGS.has(meaning) || ["quantity", "price", "cost", "rotate"].includes(meaning),
  );
  return new Set(telling.map(({ meaning }) => meaning)).size === 1 ? telling[0] : undefined;
}

function senseOf(allWords: string[]): Sense | undefined {
  const exact = lookUp(allWords);
  if (exact) return exact;
  const named = allWords.filter((word) => !unitNamed(word));
  // "En" is Turkish for width where it comes first, and Spanish for "in" where it follows.
  const words = named.filter((word, index) => !LINKING_WORDS.has(word) || (word === "en" && index === 0));
  const unnumbered = without(words, NUMBER_WORDS);
  const size = qualifiedSize(words);
  return (
    lookUp(words) ??
    size ??
    lookUp(unnumbered, -1) ??
    lookUp(without(words, SUBJECT_WORDS), 2) ??
    lookUp(without(unnumbered, SUBJECT_WORDS), 3) ??
    lookUp([words.join(" ").replace(/(mm|cm)$/, "")])
  );
}

function sidesIn(folded: string): Side[] | undefined {
  const run = /([a-z]+?)\.? ?[x×*] ?([a-z]+?)\.?(?: ?[x×*] ?([a-z]+))?(?![a-z])(?! ?[x×*])/.exec(folded);
  if (!run) return undefined;
  const names = run.slice(1).filter((name) => name !== undefined);
  const letters: Record<string, Meaning> = {
    c: "length",
    a: "height",
    e: "thickness",
    s: "thickness",
    d: "height",
    p: "height",
  };
  if (names.includes("c")) letters.l = "width";
  const meanings = names.map((name) => letters[name] ?? SENSES.get(name)?.meaning);
  if (!meanings.every((meaning) => meaning && meaning !== "size" && SIZE_MEANINGS.has(meaning))) return undefined;
  const sides = meanings.map((meaning) => {
    if (meaning === "width" && !meanings.includes("length")) return "length";
    if (meaning !== "height") return meaning as Side;
    return meanings.includes("length") && meanings.includes("width") ? "thickness" : "width";
  });
  return new Set(sides).size === sides.length ? sides : ["length", "width", "thickness"];
}

function currencyIn(text: string): string | undefined {
  // Only the usual codes, or "Top" and "All" would be the money of Tonga and Albania.
  const signs = text.match(/[A-Z]{0,2}\p{Sc}|(?<!\p{L})(?:TL|TRY|EUR|USD|GBP|BRL|CHF|MXN|INR|EURO)(?!\p{L})/giu) ?? [];
  return signs.find(isCurrencySign);
}

/** "No turning" is not the number of a turning, and "Rotation not allowed" must not be read as "Rotation". */
function isNegated(sense: Sense | undefined, name: string): boolean {
  const words = wordsOf(name.replace(/[([].*/, ""));
  return (
    (sense?.meaning === "rotate" || sense?.meaning === "grain") &&
    !lookUp(words) &&
    words.some((word) => NEGATIONS.has(word))
  );
}

export function readTitle(written: string): Title {
  const text = written
    .slice(0, LONGEST_TITLE)
    .normalize("NFKC")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  const currency = currencyIn(text);
  const areaUnit = areaUnitIn(text);
  const name = fold(currency ? text.replace(currency, " ") : text)
    .replace(SQUARE_METRES, " ")
    .replace(SQUARE_FEET, " ")
    .replace(/\bper\b/, areaUnit ? " " : "per");
  const unit = unitIn(name.replace(/(?<=[a-z]{2})(mm|cm)\b/, " $1"));
  const sides = sidesIn(name);
  if (sides) return { meaning: "size", score: EXACT_SCORE, unit, sides };
  // A title may add a remark in brackets, or say the same in two languages: "Boy / Length".
  const unbracketed = name.replace(/[([].*/, "");
  const parts = name.split(/[/|()[\]]| - /).flatMap((part) => senseOf(wordsOf(part)) ?? []);
  const agreed = parts.every(({ meaning }) => meaning === parts[0].meaning) ? parts[0] : undefined;
  const isForeign = wordsOf(name).some((word) => FOREIGN_WORDS.has(word) || TOTAL_WORDS.has(word));
  const sense =
    senseOf(wordsOf(name)) ??
    (isForeign ? undefined : (senseOf(wordsOf(unbracketed)) ?? agreed)) ??
    containedName(wordsOf(unbracketed));
  if (isNegated(sense, name)) return {};
  if (areaUnit && !sense && currency && !isForeign)
    return { meaning: "price", score: EXACT_SCORE - TIER_STEP, areaUnit, currency };
  // "Miktar (m²)" is an area, not a count.
  if (areaUnit && sense?.meaning !== "price" && sense?.meaning !== "cost")
    return { meaning: "area", score: EXACT_SCORE, areaUnit };
  return { ...sense, unit, areaUnit, currency };
}
