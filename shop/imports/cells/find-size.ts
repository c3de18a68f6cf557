// Sizes within running text: "Coping 900 x 350 x 40 mm", "cm 120x33", "1200 long, 300 wide", "长1200宽300".
import { unitNamed, type WrittenUnit } from "../../../measure/length.ts";
import { dimensionNamed, FACE_DIMENSIONS, readDimensions } from "../vocabulary/dimensions.ts";
import { CHINESE, fold } from "../vocabulary/text.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { WORDS, wordsOf } from "../vocabulary/vocabulary.ts";

export interface Token {
  /** Folded, if it is a word. */
  text: string;
  isNumber: boolean;
  start: number;
  end: number;
}

export interface FoundSize {
  start: number;
  end: number;
  /** Each with its unit. Sides that are named come as length, width, thickness, and others as written. */
  sides: { text: string; start: number; end: number }[];
}

interface Length {
  text: string;
  hasUnit: boolean;
  /** The index of the token after it. */
  next: number;
}

const LONGEST_TEXT = 2000;
const MOST_SIDES = 4;
const NUMBER = /\d{1,2}\/\d{1,2}(?!\d)|\d+(?:[.,]\d+)*(?:(?: |-)\d{1,2}\/(?:2|4|8|16|32|64)(?!\d)| ?[¼-¾⅛-⅞])?/.source;
/** An x between sides runs into the letters beside it: 120cmx60, L120xW60. */
const TOKEN = new RegExp(
  `(${NUMBER})|(?<=\\d ?)(?:mm|cm|in|ft|[mlwhdt])(?=x)|x(?=[lwhdt]?\\d)|\\p{sc=Han}+|[\\p{L}--\\p{sc=Han}]+|''|\\S`,
  "giv",
);
/** 850/180/30 mm, as German drawings have it. The unit tells it from a date. */
const SLASHED_SIZE = /(?<![\d/])([\d,.]{1,7})\/([\d,.]{1,7})\/([\d,.]{1,7})(?= ?[mc]m)/g;
const TIMES = /^[x×*✕х]$/;

export function tokensOf(written: string): Token[] {
  const text = written
    .slice(0, LONGEST_TEXT)
    .replace(/[！-～]/g, (wide) => (wide === "，" ? ";" : wide.normalize("NFKC")))
    .replace(SLASHED_SIZE, "$1x$2x$3");
  return [...text.matchAll(TOKEN)].flatMap(({ 0: match, 1: number, index }) => {
    let end = index;
    return (CHINESE.test(match) ? wordsOf(match) : [match]).map((part) => {
      const start = end;
      end += part.length;
      return { text: number ?? fold(part), isNumber: number !== undefined, start, end };
    });
  });
}

function isTimes(token: Token | undefined): boolean {
  return token !== undefined && (TIMES.test(token.text) || WORDS.by.has(token.text));
}

function unitAt(tokens: Token[], index: number): WrittenUnit | undefined {
  const token = tokens[index];
  const unit = token && lengthUnitNamed(token.text);
  if (!unit) return undefined;
  const next = tokens[index + 1];
  const goesOn = isTimes(next) || dimensionNamed(next?.text ?? "") !== undefined;
  // "120 x 60 in Carrara", "12 m2", and "70 x 10 pieds", which are a table's legs.
  const isPreposition =
    token.text === "in" && token.start > tokens[index - 1]?.end && /^[\p{L}\d]/u.test(next?.text ?? "");
  const isArea = next?.text === "2" && next.start === token.end && unit === "m";
  const isRepeated = tokens.slice(Math.max(0, index - 6), index).some(({ text }) => text === token.text);
  const isLeg =
    unit === "ft" && /^[a-z]+$/.test(token.text) && !unitNamed(token.text) && !next?.isNumber && !isRepeated;
  return isArea || ((isPreposition || isLeg) && !goesOn) ? undefined : unit;
}

function lengthAt(tokens: Token[], index: number): Length | undefined {
  const number = tokens[index];
  if (!number?.isNumber) return undefined;
  const unit = unitAt(tokens, index + 1);
  if (!unit) return { text: number.text, hasUnit: false, next: index + 1 };
  const inchesAt = index + (tokens[index + 2]?.text === "-" ? 3 : 2);
  const inches = unit === "ft" && tokens[inchesAt]?.isNumber ? tokens[inchesAt] : undefined;
  const hasInchSign = unitAt(tokens, inchesAt + 1) === "in";
  if (inches && (hasInchSign || isTimes(tokens[inchesAt + 1]) || inches.start === tokens[inchesAt - 1].end))
    return { text: `${number.text} ft ${inches.text} in`, hasUnit: true, next: inchesAt + (hasInchSign ? 2 : 1) };
  return { text: `${number.text} ${unit}`, hasUnit: true, next: index + 2 };
}

function skipping(tokens: Token[], index: number, isSkipped: (text: string) => boolean): number {
  let next = index;
  while (next < Math.min(tokens.length, index + 2) && isSkipped(tokens[next].text)) next++;
  return next;
}

/** A side's name or letter, with the signs around it: "(L)", "length:", "de largo". */
function nameAt(tokens: Token[], index: number): { name: string; next: number } | undefined {
  const at = skipping(
    tokens,
    index,
    (text) => text === "(" || (text.length > 1 && text !== "en" && WORDS.linking.has(text)),
  );
  const name = tokens[at]?.text ?? "";
  if (!dimensionNamed(name) && !/^[a-w]$/.test(name)) return undefined;
  return { name, next: skipping(tokens, at + 1, (text) => /^[).:=]$/.test(text)) };
}

type Naming = "before" | "after" | "none";

function sideAt(tokens: Token[], index: number, naming: Naming): (Length & { name?: string }) | undefined {
  const before = naming === "before" ? nameAt(tokens, index) : undefined;
  const length = lengthAt(tokens, before?.next ?? index);
  const after = length && naming === "after" ? nameAt(tokens, length.next) : undefined;
  return length && { ...length, name: (before ?? after)?.name, next: after?.next ?? length.next };
}

function sizeAt(tokens: Token[], first: number, naming: Naming): FoundSize | undefined {
  const sides: (Length & { name?: string; start: number; end: number })[] = [];
  for (let index = first, isJoined = true; sides.length < MOST_SIDES;) {
    const side = sideAt(tokens, index, naming);
    // Named sides need no x between them, and a third side needs no name.
    if (!side || (!side.name && (!isJoined || (naming !== "none" && sides.length < 2)))) break;
    sides.push({ ...side, start: tokens[index].start, end: tokens[side.next - 1].end });
    isJoined = isTimes(tokens[side.next]);
    index = isJoined || /^[,;]$/.test(tokens[side.next]?.text ?? "") ? side.next + 1 : side.next;
  }
  if (sides.length < 2) return undefined;
  const found = { start: sides[0].start, end: sides[sides.length - 1].end, sides };
  if (naming === "none") return found;
  const dimensions = readDimensions(sides.flatMap(({ name }) => name ?? []));
  const rank = (index: number): number => [...FACE_DIMENSIONS, "thickness"].indexOf(dimensions?.[index] ?? "thickness");
  if (!dimensions || dimensions.filter((dimension) => dimension !== "thickness").length < 2) return undefined;
  return { ...found, sides: [...sides.keys()].toSorted((a, b) => rank(a) - rank(b)).map((index) => sides[index]) };
}

/** Italians put the unit first: "cm 120 x 33". */
function withLeadingUnit(size: FoundSize, tokens: Token[], first: number): FoundSize {
  const at = first - (tokens[first - 1]?.text === "." ? 2 : 1);
  const isMetric = /^(mm|cm|mt?)$/.test(tokens[at]?.text ?? "") && !tokens[at - 1]?.isNumber;
  if (!isMetric || size.sides.some(({ text }) => /[a-z]/.test(text))) return size;
  const unit = lengthUnitNamed(tokens[at].text);
  const sides = size.sides.map((side, index) => (index === 1 ? { ...side, text: `${side.text} ${unit}` } : side));
  return { start: tokens[at].start, end: size.end, sides };
}

export function findSizes(text: string): FoundSize[] {
  if (!/\d\D+\d/.test(text)) return [];
  const tokens = tokensOf(text);
  const sizes: FoundSize[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].start < (sizes.at(-1)?.end ?? 0)) continue;
    const size = sizeAt(tokens, index, "before") ?? sizeAt(tokens, index, "after") ?? sizeAt(tokens, index, "none");
    if (size) sizes.push(withLeadingUnit(size, tokens, index));
  }
  return sizes;
}

export function findSize(text: string): FoundSize | undefined {
  return findSizes(text)[0];
}

/** Whether a number before a size may be a part of it: the thousands of "1 200 x 300", or the 120 of "120/130 x 60". */
export function runsInto(text: string, { start, sides }: FoundSize): boolean {
  const before = text.slice(0, start);
  return /\d[-/]$/.test(before) || (/(^|\D)\d $/.test(before) && /^\d{3}(?!\d)/.test(sides[0].text));
}

/** In "thick 4 pcs" a count follows, while in "sp. 3 pz 10" the word goes with the next number. */
function startsCountOrSize(tokens: Token[], index: number): boolean {
  const [next, ...later] = tokens.slice(index + 1, index + 4);
  return isTimes(next) || (WORDS.count.has(next?.text) && !later.some(({ isNumber }) => isNumber));
}

/**
 * A thickness that a text states with its unit: "30 mm thick", "sp. cm 3", "e=2 cm", "厚20mm". Beside a size of two
 * sides it `mayBeBare`: "sp. 3".
 */
export function findThickness(
  text: string,
  { mayBeBare = false } = {},
): { text: string; start: number; end: number } | undefined {
  if (!/\d/.test(text)) return undefined;
  const tokens = tokensOf(text);
  const isFiller = (word: string): boolean => /^[.:=']$|^d$/.test(word) || WORDS.linking.has(word);
  const isName = (index: number): boolean => dimensionNamed(tokens[index]?.text ?? "") === "thickness";
  for (const [index, { text: word, start }] of tokens.entries()) {
    const length = lengthAt(tokens, index);
    const nameAfter = length?.hasUnit ? skipping(tokens, length.next, isFiller) : -1;
    // In "120 x 60 cm sp. 3 cm" the name goes with the number after it.
    const isNamedAfter = isName(nameAfter) && !isTimes(tokens[index - 1]);
    if (length && isNamedAfter) return { text: length.text, start, end: tokens[nameAfter].end };
    if (!isName(index) && !(/^[edst]$/.test(word) && tokens[index + 1]?.text === "=")) continue;
    const at = skipping(tokens, index + 1, isFiller);
    const leadingUnit = tokens[at + 1]?.isNumber ? unitAt(tokens, at) : undefined;
    const value = lengthAt(tokens, leadingUnit ? at + 1 : at);
    const isBare = mayBeBare && isName(index) && !startsCountOrSize(tokens, at);
    if (!value || !(value.hasUnit || leadingUnit || isBare)) continue;
    return {
      text: value.hasUnit || !leadingUnit ? value.text : `${value.text} ${leadingUnit}`,
      start,
      end: tokens[value.next - 1].end,
    };
  }
  return undefined;
}
