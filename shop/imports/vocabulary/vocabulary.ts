// All the languages at once, since lists mix them. A file's lists have commas between their entries.
import de from "./de.json" with { type: "json" };
import en from "./en.json" with { type: "json" };
import es from "./es.json" with { type: "json" };
import fr from "./fr.json" with { type: "json" };
import it from "./it.json" with { type: "json" };
import pt from "./pt.json" with { type: "json" };
import { CHINESE, fold, splitWords } from "./text.ts";
import tr from "./tr.json" with { type: "json" };
import zh from "./zh.json" with { type: "json" };

/** What a column's title can name. */
export type Name = keyof typeof en.titles;
export type WordList = keyof typeof en.words;
export type UnitList = "mm" | "cm" | "m" | "in" | "ft" | keyof typeof en.units;
export type Dimension = keyof typeof en.letters;

interface Vocabulary {
  /** Lists of names, the surest first. */
  titles: Partial<Record<Name, string[]>>;
  /** What single letters stand for, as in L x W x H. */
  letters: Partial<Record<Dimension, string>>;
  /** Those that `measure/` does not know. */
  units: Partial<Record<UnitList, string>>;
  /** How each month's name begins, in order. A slash parts two spellings, here and in `numerals`. */
  months: string;
  /** From one upwards. */
  numerals: string;
  words: Partial<Record<WordList, string>>;
}

/** Where two give one title different meanings, the earlier wins. */
const VOCABULARIES: Vocabulary[] = [en, tr, it, pt, es, de, fr, zh];

function entriesOf(list = ""): string[] {
  return list === "" ? [] : list.split(", ");
}

const CHINESE_WORDS = new Set(
  VOCABULARIES.flatMap(({ titles, units, words }) => [titles, units, words].flatMap(Object.values).flat())
    .filter((list: string) => CHINESE.test(list))
    .flatMap((list: string) => entriesOf(list)),
);

export function wordsOf(text: string): string[] {
  return splitWords(text, (word) => CHINESE_WORDS.has(word));
}

/** The form in which a text is looked up: its words alone, or its signs if it has no word. */
export function phraseOf(text: string): string {
  if (/^[a-z]+$/.test(text)) return text;
  return wordsOf(text).join(" ") || text;
}

function inAll(listOf: (vocabulary: Vocabulary) => string | undefined): string[] {
  return VOCABULARIES.flatMap((vocabulary) => entriesOf(listOf(vocabulary)));
}

export const WORDS = Object.fromEntries(
  (Object.keys(en.words) as WordList[]).map((list) => [list, new Set(inAll(({ words }) => words[list]).map(phraseOf))]),
) as Record<WordList, Set<string>>;

/** Every known title, with its meaning and its rank in that meaning's lists, from 0. */
export const TITLES = new Map<string, { name: Name; rank: number }>();
for (const { titles } of VOCABULARIES.toReversed()) {
  for (const [name, lists] of Object.entries(titles) as [Name, string[]][]) {
    for (const [rank, list] of lists.entries()) {
      for (const title of entriesOf(list)) TITLES.set(phraseOf(title), { name, rank });
    }
  }
}

export const ALPHABETS: Map<string, Dimension>[] = VOCABULARIES.map(
  ({ letters }) =>
    new Map(
      (Object.entries(letters) as [Dimension, string][]).flatMap(([dimension, list]) =>
        entriesOf(list).map((letter): [string, Dimension] => [letter, dimension]),
      ),
    ),
);

export function unitWords(list: UnitList): string[] {
  return inAll(({ units }) => units[list]).map(fold);
}

function numbered(listOf: (vocabulary: Vocabulary) => string): Map<string, number> {
  const spellings = (entry: string, index: number): [string, number][] =>
    entry.split("/").map((spelling) => [fold(spelling), index + 1]);
  return new Map(VOCABULARIES.flatMap((vocabulary) => entriesOf(listOf(vocabulary)).flatMap(spellings)));
}

export const MONTHS = numbered(({ months }) => months);
export const NUMERALS = numbered(({ numerals }) => numerals);

/** A pattern for any of these folded phrases as whole words, with or without spaces and points between their words. */
export function anyOf(phrases: Iterable<string>): string {
  const patterns = [...phrases]
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[\^$.*+?()[\]{}|\\]/g, "\\$&").replaceAll(" ", "[ .]{0,2}"));
  const { chinese = [], latin = [] } = Object.groupBy(patterns, (each) => (CHINESE.test(each) ? "chinese" : "latin"));
  return `(?:${[`(?<![a-z])(?:${latin.join("|") || "(?!)"})(?![a-z])`, ...chinese].join("|")})`;
}

const LONGEST_PHRASE = 4;

/** Where the first phrase of a list stands among these words, the longest if several begin there. */
export function findPhrase(words: string[], phrases: Set<string>): { start: number; end: number } | undefined {
  for (let start = 0; start < words.length; start++) {
    for (let end = Math.min(words.length, start + LONGEST_PHRASE); end > start; end--) {
      if (phrases.has(end === start + 1 ? words[start] : words.slice(start, end).join(" "))) return { start, end };
    }
  }
  return undefined;
}
