// What a title that is not in the vocabulary probably means.
import { TITLES, WORDS } from "../vocabulary/vocabulary.ts";
import { EXACT_SCORE, hasAny, isSize, lookUp, tellingWords, WEAK_SCORE, type Meaning, type Sense } from "./senses.ts";

const MOST_WORDS = 6;
const SHORTEST_GUESSED = 5;

function isTelling(meaning: Meaning): boolean {
  return isSize(meaning) || ["quantity", "onHand", "price", "cost", "amount", "area", "rotate"].includes(meaning);
}

const SIZES_AND_COUNTS = [...TITLES]
  .filter(([title, { name }]) => /^[a-z]{5,}$/.test(title) && (isSize(name) || name === "quantity"))
  .map(([title]) => title);

function isKnown(word: string): boolean {
  return TITLES.has(word) || Object.values(WORDS).some((list) => list.has(word));
}

/** "Gesamtmenge" as gesamt and menge, "Kantenlänge" as kante and länge. */
export function splitCompound(word: string): string[] {
  if (word.length < 7 || isKnown(word)) return [word];
  for (let cut = 2; cut <= word.length - 3; cut++) {
    const head = word.slice(cut);
    if (!TITLES.has(head)) continue;
    const first = word.slice(0, cut);
    const known = [first, first.replace(/[sn]$/, "")].find((each) => each.length > 2 && isKnown(each));
    if (known || (cut > 3 && SIZES_AND_COUNTS.includes(head))) return [known ?? first, head];
  }
  return [word];
}

/** Its beginning, perhaps with its last letter: Quantit, Largr. */
function isShortFor(word: string, name: string): boolean {
  return name.startsWith(word) || (name.startsWith(word.slice(0, -1)) && name.endsWith(word.slice(-1)));
}

/** One letter changed, added or left out, or two swapped. */
function isOneSlipFrom(word: string, name: string): boolean {
  let same = 0;
  while (same < word.length && word[same] === name[same]) same++;
  const rest = (inWord: number, inName: number): boolean => word.slice(same + inWord) === name.slice(same + inName);
  const isSwapped = word[same] === name[same + 1] && word[same + 1] === name[same] && rest(2, 2);
  return same > 0 && (rest(1, 1) || rest(1, 0) || rest(0, 1) || isSwapped);
}

function soleSense(senses: Sense[]): Sense | undefined {
  const counts = new Set(["quantity", "onHand"]);
  const onHand =
    senses.every(({ meaning }) => counts.has(meaning)) && senses.find(({ meaning }) => meaning === "onHand");
  const sense = onHand || (new Set(senses.map(({ meaning }) => meaning)).size === 1 ? senses[0] : undefined);
  return sense && { ...sense, score: sense.score - EXACT_SCORE + WEAK_SCORE };
}

/** One known name among other words: "Tread length", "Qty needed". */
export function containedSense(allWords: string[]): Sense | undefined {
  const words = tellingWords(allWords);
  if (hasAny(words, WORDS.foreign)) return { meaning: "other", score: WEAK_SCORE };
  if (words.length > MOST_WORDS) return undefined;
  // A scrap is a name only with the next: the Q of Q.tà.
  const senses = words.flatMap(
    (word, index) => lookUp([/^[a-z]{1,2}$/.test(word) ? word + (words[index + 1] ?? "?") : word]) ?? [],
  );
  const telling = senses.filter(({ meaning }) => isTelling(meaning));
  // "Stock" and "Size" say less than a name beside them.
  const exact = telling.filter(({ meaning }) => meaning !== "size" && meaning !== "onHand");
  const isOther = hasAny(words, WORDS.set) || senses.some(({ meaning }) => meaning === "other");
  if (telling.length === 0 && isOther) return { meaning: "other", score: WEAK_SCORE };
  return soleSense(telling) ?? soleSense(exact);
}

/** A name that is cut short or misspelt: "Quantit.", "Widht". */
export function misspeltSense(allWords: string[]): Sense | undefined {
  const [word, ...more] = tellingWords(allWords);
  if (!word || more.length > 0 || word.length < SHORTEST_GUESSED || isKnown(word)) return undefined;
  const near = SIZES_AND_COUNTS.filter((name) => isShortFor(word, name) || isOneSlipFrom(word, name));
  return soleSense(near.flatMap((name) => lookUp([name]) ?? []));
}
