import { sumBy } from "../../measure/sum.ts";

/** Words may be squeezed to this many pixels when there is no room. A figure never is. */
const LEAST_FOR_WORDS = 120;

export interface ColumnNeed {
  /** What its title and its widest cell take. */
  content: number;
  /** What it has when there is room. Columns without one share what is left. */
  usual: number | undefined;
  isFigure: boolean;
}

function leastWidth({ content, isFigure }: ColumnNeed): number {
  return isFigure ? content : Math.min(content, LEAST_FOR_WORDS);
}

/** Every column gets its least width, even past the `room`. What is spare goes to each aim in turn, by what columns lack of it. */
export function shareWidths(needs: ColumnNeed[], room: number): number[] {
  const hasElastic = needs.some(({ usual }) => usual === undefined);
  const aims: ((need: ColumnNeed) => number)[] = [
    ({ content }) => content,
    ({ usual }) => usual ?? LEAST_FOR_WORDS,
    ({ usual }) => (usual === undefined || !hasElastic ? room : 0),
  ];
  let widths = needs.map(leastWidth);
  for (const aim of aims) {
    const lacks = needs.map((need, index) => Math.max(0, aim(need) - widths[index]));
    const spare = Math.max(0, room - sumBy(widths, Number));
    const share = Math.min(1, spare / (sumBy(lacks, Number) || 1));
    widths = widths.map((width, index) => width + share * lacks[index]);
  }
  return widths;
}

/** Words that have no room on one line, on two of about the same length. The second may be empty. */
export function twoLines(words: string): [string, string] {
  const breaks = [...words.matchAll(/ /g)].map(({ index }) => index);
  const middle = words.length / 2;
  const [at = words.length] = breaks.toSorted((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return [words.slice(0, at), words.slice(at + 1)];
}
