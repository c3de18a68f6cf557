// Words by which a row says that it does not count: "cancelled by client", "kırık", "已售".
import { fold } from "../vocabulary/text.ts";
import { anyOf, findPhrase, MONTHS, phraseOf, WORDS, wordsOf } from "../vocabulary/vocabulary.ts";

export type Mark = "cancelled" | "gone";

/** A mark that is not sure may be about a part of the row, as in "hole cancelled", or about the future. */
export interface Verdict {
  mark: Mark;
  isSure: boolean;
}

/** Where a text stands: under a title such as Status, in a note, or in any other column. */
export type Setting = "state" | "note" | "other";

const LONGEST_TEXT = 400;
const PHRASES: Record<Mark, Record<Setting, Set<string>>> = {
  cancelled: {
    state: WORDS.cancelled.union(WORDS.unwanted),
    note: WORDS.cancelled.union(WORDS.unwanted),
    other: WORDS.cancelled,
  },
  gone: { state: WORDS.gone.union(WORDS.goneState), note: WORDS.gone, other: WORDS.gone },
};
const ANY_MARK = new RegExp(anyOf([...PHRASES.cancelled.state, ...PHRASES.gone.state]));

function isAside(word: string, phrases: Set<string>): boolean {
  return WORDS.aside.has(word) || phrases.has(word) || MONTHS.has(word) || /^[a-z]$|\d/.test(word);
}

/** Undefined if the clause has no such phrase. */
function isSureIn(clause: string, phrases: Set<string>, setting: Setting): boolean | undefined {
  const words = wordsOf(clause);
  const found = findPhrase(words, phrases);
  if (!found) return undefined;
  const before = words.slice(0, found.start);
  const next = words[found.end];
  const isAsideNext = next === undefined || isAside(next, phrases);
  if (clause.includes("?") || findPhrase(before, WORDS.pending) || (!isAsideNext && WORDS.pending.has(next)))
    return false;
  if (setting === "state" || (isAsideNext && before.every((word) => isAside(word, phrases)))) return true;
  // A note that begins with "Cancelled" may go on as it likes, and a label may shout it. But holes are cancelled too.
  const isFirst = setting === "note" && found.start === 0 && WORDS.cancelled.has(words[0]);
  const shouted = /\p{Ll}/u.test(clause) ? (clause.match(/\p{Lu}{4,}/gu) ?? []) : [];
  const isPlain = isFirst || shouted.some((word) => WORDS.cancelled.has(fold(word)));
  return isPlain && !words.some((word) => WORDS.foreign.has(word));
}

export function verdictOn(written: string, marks: Mark[], setting: Setting): Verdict | undefined {
  const text = written.slice(0, LONGEST_TEXT);
  if (!ANY_MARK.test(fold(text).replace(/['’-]/g, " ")) || isInStock(text)) return undefined;
  const clauses = text.split(/[,;()[\]!*–—，；（）。]|\s[-/]\s|\.\s|(?<=\p{L})\/(?=\p{L})/u);
  const verdicts = marks.flatMap((mark) =>
    clauses.flatMap((clause) => {
      const isSure = isSureIn(clause, PHRASES[mark][setting], setting);
      return isSure === undefined ? [] : [{ mark, isSure }];
    }),
  );
  return verdicts.find(({ isSure }) => isSure) ?? verdicts[0];
}

/** A state that plainly says the panel is there, in one language or two. */
export function isInStock(text: string): boolean {
  return text.split("/").every((part) => WORDS.inStock.has(phraseOf(part)));
}
