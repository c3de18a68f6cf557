// What a title's words mean: a known name, perhaps with words that qualify it, or the same in two languages.
import { FACE_DIMENSIONS, isDimension } from "../vocabulary/dimensions.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { findPhrase, TITLES, WORDS, type Name } from "../vocabulary/vocabulary.ts";

/** `sets` counts the flats or crates that each need the row. `total` is a title that does not say of what. */
export type Meaning = Name | "sets" | "total" | "description" | "lastNumber";

export interface Sense {
  meaning: Meaning;
  /** The surer name has the higher score. */
  score: number;
  /** Of a quantity: for all the sets together, or for one. */
  scope?: "total" | "perSet";
  /** Of a quantity: its name means whole pieces, as "Pcs" does and "Quantity" need not. */
  isCount?: boolean;
  /** Of a size: the one to cut to, or another. */
  qualifier?: "preferred" | "other";
}

export const EXACT_SCORE = 100;
/** A name that says little by itself. */
const VAGUE_SCORE = 80;
/** A known name among unknown words, or misspelt. */
export const WEAK_SCORE = 40;
/** At or below this, a quantity is a guess that the user is warned of. */
export const GUESS_SCORE = 20;
const RANK_STEP = 10;
/** More than the ranks differ, so that "Revised quantity" beats "Pcs". */
const REVISION_STEP = 25;

/** Of two names in one title that are near in meaning, the earlier here is the more exact. */
const FAMILIES: Meaning[][] = [
  ["thickness", ...FACE_DIMENSIONS, "size"],
  ["onHand", "quantity", "serial"],
  ["cost", "price"],
];
const MONEY = new Set<Meaning | undefined>(["price", "cost", "amount", "total"]);

export function isSize(meaning: Meaning | undefined): boolean {
  return meaning === "size" || isDimension(meaning);
}

function scored(sense: Sense | undefined, change: number): Sense | undefined {
  return sense && { ...sense, score: sense.score + change };
}

export function lookUp(words: string[]): Sense | undefined {
  const title = TITLES.get(words.join(" "));
  if (!title) return undefined;
  return { meaning: title.name, score: EXACT_SCORE - title.rank * RANK_STEP, isCount: title.rank === 0 };
}

export function without(words: string[], ...lists: Set<string>[]): string[] {
  return words.filter((word) => !lists.some((list) => list.has(word)));
}

export function hasAny(words: string[], list: Set<string>): boolean {
  return words.some((word) => list.has(word));
}

/** Without units and linking words. "En" is Turkish for width where it comes first, and "in" where it follows. */
export function tellingWords(words: string[]): string[] {
  // PO is the French inch, but not in "PO No".
  const isName = (word: string, index: number): boolean => index === 0 && words.length > 1 && TITLES.has(word);
  const named = words.filter((word, index) => isName(word, index) || !lengthUnitNamed(word));
  return named.filter((word, index) => !WORDS.linking.has(word) || (word === "en" && index === 0));
}

function qualified(words: string[]): Sense | undefined {
  const sense = lookUp(without(words, WORDS.preferredSize, WORDS.otherSize, WORDS.subject));
  if (!sense || !(isSize(sense.meaning) || MONEY.has(sense.meaning) || sense.meaning === "area")) return undefined;
  if (hasAny(words, WORDS.preferredSize)) return { ...sense, score: sense.score + 5, qualifier: "preferred" };
  return { ...sense, score: sense.score - 5, qualifier: hasAny(words, WORDS.otherSize) ? "other" : undefined };
}

function oneName(allWords: string[]): Sense | undefined {
  const words = tellingWords(allWords);
  const unnumbered = without(words, WORDS.number);
  // Q'ty and P.U. fall apart into scraps, and lengthcm does not fall apart.
  const joined = words.length === 1 || words.some((word) => word.length <= 2) ? words.join("") : "";
  return (
    lookUp(allWords) ??
    lookUp(words) ??
    qualified(words) ??
    scored(lookUp(unnumbered), 1) ??
    lookUp([joined.replace(/(mm|cm)$/, "")])
  );
}

/** The one meaning of two names for a column, if they agree. */
export function agreed(first: Sense | undefined, second: Sense | undefined): Sense | undefined {
  if (!first || !second) return undefined;
  if (first.meaning === second.meaning) return first.score >= second.score ? first : second;
  const family = FAMILIES.find((each) => each.includes(first.meaning) && each.includes(second.meaning));
  return family && (family.indexOf(first.meaning) < family.indexOf(second.meaning) ? first : second);
}

/** "Length Boy", "Qty on hand", "Size Width". */
function twoNames(words: string[]): Sense | undefined {
  for (let cut = 1; cut < words.length; cut++) {
    const sense = agreed(oneName(words.slice(0, cut)), oneName(words.slice(cut)));
    if (sense) return sense;
  }
  return undefined;
}

function plain(allWords: string[]): Sense | undefined {
  const bare = without(tellingWords(allWords), WORDS.subject);
  return (
    oneName(allWords) ??
    twoNames(allWords) ??
    scored(lookUp(bare), -2) ??
    scored(lookUp(without(bare, WORDS.number)), -3)
  );
}

/** "P.U. HT". The price before tax is the one that a shop records. */
function taxed(words: string[], hasSlash: boolean): Sense | undefined {
  const beforeTax = findPhrase(words, WORDS.beforeTax);
  const phrase = beforeTax ?? findPhrase(words, WORDS.withTax);
  const sense = phrase && senseOf(words.toSpliced(phrase.start, phrase.end - phrase.start), hasSlash);
  return MONEY.has(sense?.meaning) ? scored(sense, beforeTax ? 1 : -5) : undefined;
}

function totalled(words: string[]): Sense | undefined {
  if (!hasAny(words, WORDS.total)) return undefined;
  const rest = without(words, WORDS.total, WORDS.preferredSize, WORDS.otherSize);
  const sense = senseOf(rest, false);
  const { meaning, score = EXACT_SCORE } = sense ?? {};
  if (meaning === "onHand" || meaning === "area" || meaning === "sets") return sense;
  if (MONEY.has(meaning)) return { meaning: "amount", score };
  const isOfPieces = meaning === "serial" || (!isSize(meaning) && hasAny(rest, WORDS.count));
  if (meaning === "quantity" || isOfPieces) return { ...sense, meaning: "quantity", score, scope: "total" };
  if (without(tellingWords(rest), WORDS.totalCompanion).length === 0) return { meaning: "total", score };
  return { meaning: sense || hasAny(rest, WORDS.foreign) ? "other" : "total", score };
}

function revised(words: string[], hasSlash: boolean): Sense | undefined {
  const isNew = hasAny(words, WORDS.revised);
  if (!isNew && !hasAny(words, WORDS.superseded)) return undefined;
  const rest = without(words, WORDS.revised, WORDS.superseded);
  // "Qty rev B", "Qty rev. 2".
  const sense =
    senseOf(rest, hasSlash) ??
    senseOf(
      rest.filter((word) => !/^([a-z]|\d+)$/.test(word)),
      hasSlash,
    );
  return rest.length === 1 && /^[a-z]$/.test(rest[0])
    ? undefined
    : scored(sense, isNew ? REVISION_STEP : -REVISION_STEP);
}

/** "Qty per unit", "Adet/Daire" and a bare "Per flat" are for one set. `rest` are the words that say what of. */
function perSet(words: string[], rest: string[], hasSet: boolean): Sense | undefined {
  const sense = plain(rest);
  if (hasSet && (sense?.meaning === "price" || sense?.meaning === "cost")) return { ...sense, score: EXACT_SCORE };
  if (sense?.meaning === "quantity") return { ...sense, scope: "perSet" };
  const isBare =
    rest.length === 0
      ? hasSet && WORDS.per.has(words[0]) && lookUp([words[0]])?.meaning !== "unit"
      : without(rest, WORDS.number).length === 0;
  return isBare ? { meaning: "quantity", score: VAGUE_SCORE, scope: "perSet" } : undefined;
}

/** "No. of flats" and "Daire adedi" count the sets. */
function ofSets(words: string[], hasSlash: boolean): Sense | undefined {
  const isPlural = hasAny(words, WORDS.sets);
  const hasSet = isPlural || hasAny(words, WORDS.set);
  const rest = tellingWords(without(words, WORDS.set, WORDS.sets, WORDS.per));
  const isPer = hasAny(words, WORDS.per) || (hasSlash && !isPlural && WORDS.set.has(words.at(-1) ?? ""));
  if (isPer) return perSet(words, rest, hasSet);
  const isCounted =
    (isPlural && without(rest, WORDS.number).length === 0) || (hasSet && plain(rest)?.meaning === "quantity");
  if (!isCounted) return undefined;
  // Where nothing else is a quantity, "No. of units" is one, and "No. of crates" only may be.
  const isUnits = words.some((word) => WORDS.count.has(word) && (WORDS.sets.has(word) || WORDS.set.has(word)));
  return { meaning: "sets", score: isUnits ? VAGUE_SCORE : GUESS_SCORE };
}

/** `hasSlash` is whether the title has one, which may mean "per". */
export function senseOf(words: string[], hasSlash: boolean): Sense | undefined {
  if (words.length === 0) return undefined;
  const exact = lookUp(words);
  if (exact && !hasSlash) return exact;
  return (
    taxed(words, hasSlash) ?? totalled(words) ?? revised(words, hasSlash) ?? ofSets(words, hasSlash) ?? plain(words)
  );
}
