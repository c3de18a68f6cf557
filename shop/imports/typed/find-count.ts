// The count that goes with a size in a line of prose.
import type { FoundSize, Token } from "../cells/find-size.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { NUMERALS, WORDS } from "../vocabulary/vocabulary.ts";

export interface Span {
  start: number;
  end: number;
}

interface Count extends Span {
  value: string;
  isDoubtful?: boolean;
}

/** Between a numeral and its size: "two shelves of". */
const MOST_WORDS_BETWEEN = 2;
const USUAL_THICKNESS = /^[23]0?$/;

function isWhole(token: Token): boolean {
  return /^\d{1,6}$|^\d{1,3}([.,]\d{3})$/.test(token.text);
}

/** A whole number that is no length and no price. */
function isBare(token: Token, index: number, tokens: Token[]): boolean {
  const next = tokens[index + 1]?.text ?? "";
  const isMoney = /^\p{Sc}$/u.test(tokens[index - 1]?.text ?? "") || /^(\p{Sc}|%|元|tl|eur|euros?|usd)$/u.test(next);
  return isWhole(token) && !isMoney && !lengthUnitNamed(next);
}

function countOf(first: Token, last: Token, value: string, isDoubtful = false): Count {
  return { start: first.start, end: last.end, value, isDoubtful };
}

/** "2 pcs", "two pieces", "2 @", "2x". */
function countBeforeWord(tokens: Token[]): Count | undefined {
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    const value = isWhole(token) ? token.text : NUMERALS.get(token.text);
    if (value && next && (WORDS.count.has(next.text) || /^[@x×]$/.test(next.text)))
      return countOf(token, next, String(value));
  }
  return undefined;
}

/** "qty: 2", "n. 2", "x2", "= 2", "(2)". But "Piece 2:" names a piece. */
function countAfterWord(tokens: Token[]): Count | undefined {
  for (const [index, token] of tokens.entries()) {
    if (!isBare(token, index, tokens)) continue;
    const word = tokens.slice(Math.max(0, index - 3), index).findLast(({ text }) => !/^[.:°º]$/.test(text));
    const after = tokens[index + 1]?.text;
    if (word?.text === "(" && after === ")") return countOf(word, tokens[index + 1], token.text);
    if (!word || !(WORDS.count.has(word.text) || /^[x×=]$/.test(word.text))) continue;
    const mayBeName = WORDS.number.has(word.text) || (WORDS.subject.has(word.text) && word.text.length > 4);
    const isDoubtful = mayBeName && (WORDS.subject.has(word.text) || word !== tokens[0]);
    if (!mayBeName || after !== ":") return countOf(word, token, token.text, isDoubtful);
  }
  return undefined;
}

/** "4 treads 120 x 30", "120 x 30 - 4". After a word, as in "Flat 12", a number may be a name. */
function bareCount(before: Token[], after: Token[]): Count | undefined {
  const leading = before.findLast(
    (token, index) => isBare(token, index, before) && (index === 0 || before[index + 1]?.text !== ":"),
  );
  const trailing = after.some(({ text }) => /\p{L}/u.test(text)) ? undefined : after.findLast(isBare);
  if (trailing) return countOf(trailing, trailing, trailing.text);
  if (leading) return countOf(leading, leading, leading.text, leading !== before[0]);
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
  // "2x 120 x 60": an x that touches only the first number means "times".
  if (/^\d+$/.test(first.text) && /^[x×]\s/i.test(joints[0]) && isSetApart(joints[0]))
    return { ...first, value: first.text };
  if (/^\d+$/.test(last.text)) {
    if (WORDS.count.has(after[0]?.text)) return { ...last, end: after[0].end, value: last.text };
    const followsUnit = /[a-z]/.test(sides[sides.length - 2].text);
    const joint = joints[joints.length - 1];
    if (
      followsUnit ||
      (isSetApart(joint) && joint.startsWith(" ") && joint.length > joints[0].length) ||
      /\sx$/i.test(joint)
    )
      return { ...last, value: last.text, isDoubtful: !followsUnit || USUAL_THICKNESS.test(last.text) };
  }
  const numbers = sides.map((side) => Number.parseFloat(side.text.replace(",", ".")));
  const isSmallest = numbers[0] < Math.min(numbers[1], numbers[2]) || (numbers[1] < 10 && numbers[2] < 10);
  if (/^\d+$/.test(first.text) && /\s/.test(joints[0]) && (isSetApart(joints[0]) || isSmallest))
    return { ...first, value: first.text, isDoubtful: !isSetApart(joints[0]) };
  return sides.length === 4 && /^\d+$/.test(last.text) ? { ...last, value: last.text, isDoubtful: true } : undefined;
}

/** The surest count in a line. `tokens` are the line's, less those of any thickness that it states. */
export function findCount(text: string, size: FoundSize, tokens: Token[]): Count | undefined {
  const before = tokens.filter(({ end }) => end <= size.start);
  const after = tokens.filter(({ start }) => start >= size.end);
  return (
    countBeforeWord(before) ??
    countBeforeWord(after) ??
    countAfterWord(after) ??
    countAfterWord(before) ??
    countAmongSides(text, size, after) ??
    bareCount(before, after)
  );
}
