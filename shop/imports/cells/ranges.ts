// Several slabs' numbers in one cell: "1-8", "A101 to A108", "1, 2, 5-7".
import type { Cell } from "../file/sheet.ts";
import { fold } from "../vocabulary/text.ts";
import { anyOf, WORDS } from "../vocabulary/vocabulary.ts";

/** More than a block gives. */
const MOST_SLABS = 300;
const UP_TO = new RegExp(`\\s*(?:[-–—~～÷/→>]+|\\.{2,}|…|${anyOf(WORDS.to)})\\s*`, "g");
const AND = new RegExp(`\\s*(?:[,;+&、，]|(?<=\\d\\s?)${anyOf(WORDS.and)})\\s*`);
const LEAD_IN = new RegExp(`^(?:${anyOf([...WORDS.from, ...WORDS.number])}[ .°º]+)+`);

/** The numbers from one to another, which may repeat the first one's letters. Undefined if they are no such pair. */
export function numbersBetween(first: string, last: string): string[] | undefined {
  const [, stem = "", from = ""] = /^(.*?)(\d{1,6})$/.exec(first) ?? [];
  const to = stem !== "" && last.startsWith(stem) ? last.slice(stem.length) : last;
  // B7-12 is slab 12 of block B7, but A101-108 is a range.
  const isAlike = stem === "" || to !== last || to.length === from.length;
  const count = Number(to) - Number(from) + 1;
  if (from === "" || !/^\d+$/.test(to) || !isAlike || count < 1 || count > MOST_SLABS) return undefined;
  return Array.from({ length: count }, (_, step) => stem + String(Number(from) + step).padStart(from.length, "0"));
}

function numbersInPart(part: string): string[] | undefined {
  const folded = fold(part);
  if (folded.length !== part.length) return undefined;
  const joints = [...folded.matchAll(UP_TO)].filter(({ index }) => /\d/.test(part[index - 1] ?? ""));
  if (joints.length === 0) return /\d$/.test(part) ? [part] : undefined;
  // In 12-1 - 12-8, it is the middle dash that parts the two.
  const { 0: joint, index } = joints[joints.length >> 1];
  const numbers = numbersBetween(part.slice(0, index), part.slice(index + joint.length));
  if (numbers && numbers.length > 1) return numbers;
  const all = part.split(/\s*-\s*/);
  return all.length > 2 && all.every((each, step) => Number(each) === Number(all[0]) + step) ? all : undefined;
}

/** The numbers that a cell lists, which may be just one. Undefined for a number such as 0412-01, which is no range. */
export function numbersListed(cell: Cell): string[] | undefined {
  const text = String(cell)
    .slice(0, 200)
    .replaceAll("…", "..")
    .replace(/[#号號]/g, "");
  const leadIn = fold(text).length - fold(text).replace(LEAD_IN, "").length;
  const parts = text.slice(leadIn).split(AND).map(numbersInPart);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
