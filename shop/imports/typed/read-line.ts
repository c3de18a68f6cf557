// One line of a list typed in a message: "2 pcs 120 x 60", "Tread 120x30, qty 4", "3 @ 96 x 25.5".
import { findSizes, findThickness, runsInto, tokensOf, type FoundSize } from "../cells/find-size.ts";
import { isSameSizeAgain } from "../cells/sizes.ts";
import { NUMERALS, WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { findCount, type Span } from "./find-count.ts";

export interface TypedItem {
  label: string;
  /** Empty if the line gives none. */
  count: string;
  size: string;
  /** The count might be something else, or a number was not understood. */
  isDoubtful: boolean;
}

/** The marks of a quoted reply, a bullet, or the numbering of a list. */
const LINE_MARKS = /^[\s>]*(?:[-–•*·▪]+\s*|(?:\d{1,3}|[a-z])(?:[.)]\s+|\)|、))?/i;
/** With more words than these and no count, a line is a remark that mentions a size. */
const MOST_LABEL_WORDS = 4;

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
  const thickness = findThickness(blanked(text, size), { mayBeBare: size.sides.length === 2 });
  const withoutThickness = blanked(text, thickness);
  const count = findCount(text, size, tokensOf(withoutThickness));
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
