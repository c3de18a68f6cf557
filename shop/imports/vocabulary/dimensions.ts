import { ALPHABETS, TITLES, type Dimension } from "./vocabulary.ts";

/** Of two sides, the earlier in this list is the length: a slab's width is called height, and a top's length width. */
export const FACE_DIMENSIONS: Dimension[] = ["length", "width", "depth", "height"];

export function isDimension(name: string | undefined): name is Dimension {
  return name === "thickness" || FACE_DIMENSIONS.includes(name as Dimension);
}

/** The dimension that a folded word names. Single letters depend on their neighbours, and are not words. */
export function dimensionNamed(word: string): Dimension | undefined {
  const title = TITLES.get(word);
  return title && !/^[a-z]$/.test(word) && isDimension(title.name) ? title.name : undefined;
}

/** What single letters stand for, in the language that knows most of them: beside C, L is the Portuguese width. */
export function readLetters(letters: string[]): (Dimension | undefined)[] {
  const readings = ALPHABETS.map((alphabet) =>
    letters.map((letter, index) => {
      const dimension = alphabet.get(letter);
      // The French write L x l.
      return dimension === "length" && letters[index - 1] === letter && !letters.includes("w") ? "width" : dimension;
    }),
  );
  const known = readings.map((reading) => new Set(reading.filter(Boolean)).size);
  return readings[known.indexOf(Math.max(...known))];
}

/** The dimensions of names such as W, D, H or En, Boy, if each names another. */
export function readDimensions(names: string[]): Dimension[] | undefined {
  const lettered = readLetters(names);
  const dimensions = names.flatMap((name, index) => dimensionNamed(name) ?? lettered[index] ?? []);
  return new Set(dimensions).size === names.length ? dimensions : undefined;
}
