// One line of a list typed in a message: "2 pcs 120 x 60", "Tread 120x30, qty 4", "3 @ 96 x 25.5".
import { findSizes, findThickness, runsInto, tokensOf, type FoundSize, type Token } from "../cells/find-size.ts";
import { isSameSizeAgain } from "../cells/sizes.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { NUMERALS, WORDS, wordsOf } from "../vocabulary/vocabulary.ts";

export interface TypedItem {
  label: string;
  /** Empty if the line gives none. */
  count: string;
  size: string;
  /** The count might be something else, or a number was not understood. */
  isDoubtful: boolean;
}

interface Span {
  start: number;
  end: number;
}

interface Count extends Span {
  value: string;
  isDoubtful?: boolean;
}

/** The marks of a quoted reply, a bullet, or the numbering of a list. */
const LINE_MARKS = /^[\s>]*(?:[-–•*·▪]+\s*|(?:\d{1,3}|[a-z])(?:[.)]\s+|\)|、))?/i;
/** With more words than these and no count, a line is a remark that mentions a size. */
const MOST_LABEL_WORDS = 4;
/** Between a numeral and its size: "two shelves of". */
const MOST_WORDS_BETWEEN = 2;

function isWhole(token: Token | undefined): token is Token {
  return token !== undefined && /^\d{1,6}$|^\d{1,3}([.,]\d{3})$/.test(token.text);
}

function countOf(first: Token, last: Token, value: string, isDoubtful = false): Count {
  return { start: first.start, end: last.end, value, isDoubtful };
}

/** "2 pcs", "two pieces", "2 @", "2x". */
function countBeforeWord(tokens: Token[]): Count | undefined {
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    const value = isWhole(token) ? token.text : NUMERALS.get(tokens[index].text);
    if (value && next && (WORDS.count.has(next.text) || /^[@x×]$/.test(next.text)))
      return countOf(token, next, String(value));
  }
  return undefined;
}

/** "qty: 2", "n. 2", "x2", "= 2", "(2)". But "Piece 2:" names a piece. */
function countAfterWord(tokens: Token[]): Count | undefined {
  for (const [index, token] of tokens.entries()) {
    if (!isWhole(token) || lengthUnitNamed(tokens[index + 1]?.text ?? "")) continue;
    const word = tokens.slice(Math.max(0, index - 3), index).findLast(({ text }) => !/^[.:°º]$/.test(text));
    const after = tokens[index + 1]?.text;
    if (word?.text === "(" && after === ")") return countOf(word, tokens[index + 1], token.text);
    if (!word || !(WORDS.count.has(word.text) || /^[x×=]$/.test(word.text))) continue;
    const mayBeName = WORDS.number.has(word.text) || (WORDS.subject.has(word.text) && word.text.length > 4);
    if (!mayBeName || after !== ":") return countOf(word, token, token.text, mayBeName && WORDS.subject.has(word.text));
  }
  return undefined;
}

/** "4 treads 120 x 30", "120 x 30 - 4". */
function bareCount(before: Token[], after: Token[]): Count | undefined {
  const isBare = (token: Token, index: number, tokens: Token[]): boolean =>
    isWhole(token) && !lengthUnitNamed(tokens[index + 1]?.text ?? "");
  const leading = before.findLast(
    (token, index) => isBare(token, index, before) && (index === 0 || before[index + 1]?.text !== ":"),
  );
  const last = after.findLast(({ text }) => /[\p{L}\d]/u.test(text));
  const trailing = isWhole(last) && !after.some(({ text }) => /\p{L}/u.test(text)) ? last : undefined;
  if (trailing) return countOf(trailing, trailing, trailing.text);
  if (leading) return countOf(leading, leading, leading.text, leading === before.at(-1) && before.length > 1);
  const numeral = before.slice(-MOST_WORDS_BETWEEN - 1).find(({ text }) => NUMERALS.has(text));
  return numeral && countOf(numeral, numeral, String(NUMERALS.get(numeral.text)), true);
}

/** A count joined to the size by an x: "2 x 120x60", "120 x 60 cm x 2", "120 x 60 x 2 pcs". */
function countAmongSides(text: string, { sides }: FoundSize, after: Token[]): Count | undefined {
  if (sides.length < 3) return undefined;
  const joints = sides.slice(1).map(({ start }, index) => text.slice(sides[index].end, start));
  const first = sides[0];
  const last = sides[sides.length - 1];
  const isSetApart = (joint: string): boolean =>
    joints.filter((each) => each === joint).length === 1 && /\s/.test(joint);
  if (/^\d+$/.test(last.text)) {
    if (WORDS.count.has(after[0]?.text)) return { ...last, end: after[0].end, value: last.text };
    const followsUnit = /[a-z]/.test(sides[sides.length - 2].text);
    const joint = joints[joints.length - 1];
    if (
      followsUnit ||
      (isSetApart(joint) && joint.startsWith(" ") && joint.length > joints[0].length) ||
      /\sx$/i.test(joint)
    )
      return { ...last, value: last.text, isDoubtful: !followsUnit };
  }
  const numbers = sides.map((side) => Number.parseFloat(side.text.replace(",", ".")));
  const isSmallest = numbers[0] < Math.min(numbers[1], numbers[2]) || (numbers[1] < 10 && numbers[2] < 10);
  if (/^\d+$/.test(first.text) && /\s/.test(joints[0]) && (isSetApart(joints[0]) || isSmallest))
    return { ...first, value: first.text, isDoubtful: !isSetApart(joints[0]) };
  return sides.length === 4 && /^\d+$/.test(last.text) ? { ...last, value: last.text, isDoubtful: true } : undefined;
}

function blanked(text: string, ...spans: (Span | undefined)[]): string {
  return spans.reduce(
    (rest, span) =>
      span ? rest.slice(0, span.start) + " ".repeat(span.end - span.start) + rest.slice(span.end) : rest,
    text,
  );
}

function labelFrom(rest: string): string {
  const label = rest
    .replace(/\(\s*\)/g, "")
    .replace(/\s+/g, " ")
    .replace(/^[\s,;:.@=–—，：。-]+|[\s,;:.@=–—，：。-]+$/g, "");
  return wordsOf(label).every((word) => WORDS.linking.has(word)) ? "" : label;
}

function readItem(text: string, size: FoundSize): TypedItem {
  const withoutThickness = blanked(text, findThickness(blanked(text, size)));
  const tokens = tokensOf(withoutThickness);
  const before = tokens.filter(({ end }) => end <= size.start);
  const after = tokens.filter(({ start }) => start >= size.end);
  const count =
    countBeforeWord(before) ??
    countBeforeWord(after) ??
    countAfterWord(after) ??
    countAfterWord(before) ??
    countAmongSides(text, size, after) ??
    bareCount(before, after);
  return {
    label: labelFrom(blanked(text, size, count)),
    count: count?.value ?? "",
    size: size.sides.flatMap((side) => (side.start === count?.start ? [] : side.text)).join(" x "),
    isDoubtful: count?.isDoubtful || runsInto(text, size) || /\d/.test(blanked(withoutThickness, size, count)),
  };
}

/** Where the words of one size end and the next one's begin. */
function boundary(text: string, size: FoundSize, next: FoundSize, countsLead: boolean): number {
  const mark = [...text.slice(size.end, next.start).matchAll(/[;+，；、]|,(?!\d)/g)].at(-1);
  if (mark) return size.end + mark.index + 1;
  return countsLead ? size.end : next.start;
}

/** What a line orders. It may name several sizes, or be a remark and give none. */
export function readLine(line: string): TypedItem[] {
  const marked = line.replace(LINE_MARKS, "");
  const found = findSizes(marked);
  const repeats = found.filter((size, index) => index > 0 && isSameSizeAgain(found[index - 1], size));
  const text = blanked(marked, ...repeats);
  const sizes = found.filter((size) => !repeats.includes(size));
  const countsLead = tokensOf(text.slice(0, sizes[0]?.start)).some(
    (token) => token.isNumber || NUMERALS.has(token.text),
  );
  const cuts = sizes.slice(1).map((next, index) => boundary(text, sizes[index], next, countsLead));
  const items = sizes.map((size, index) =>
    readItem(blanked(text.slice(0, cuts[index]), { start: 0, end: cuts[index - 1] ?? 0 }), size),
  );
  const isRemark =
    items.every(({ count }) => count === "") && items.some(({ label }) => wordsOf(label).length > MOST_LABEL_WORDS);
  return isRemark ? [] : items;
}
