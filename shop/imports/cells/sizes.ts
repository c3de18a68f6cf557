// A size in one cell: "280 x 160 x 2 cm".
import { LONGEST_NUMBER } from "../../../measure/decimal.ts";
import { splitLength, UNIT_LENGTH, type WrittenUnit } from "../../../measure/length.ts";
import { sum } from "../../../measure/sum.ts";
import { hasFormatUnit, type Cell } from "../file/sheet.ts";
import { FACE_DIMENSIONS } from "../vocabulary/dimensions.ts";
import type { Dimension } from "../vocabulary/vocabulary.ts";
import { findSizes, findThickness, type FoundSize } from "./find-size.ts";
import { roughNumber } from "./numbers.ts";

/** Stone is cut thicker too, but a side is not taken for a thickness above this. */
export const THICKEST_SLAB = 100 * UNIT_LENGTH.mm;

export type Side = "length" | "width" | "thickness";

export interface SizePart {
  side: Side;
  text: string;
  /** The unit written after the last side, which serves the sides that have none. */
  sharedUnit?: WrittenUnit;
}

export interface NamedSides {
  parts: SizePart[];
  /** The cell's thickness is plainly not where its column has it. */
  isException: boolean;
}

/** How a column writes its sizes. */
export interface SizeOrder {
  /** The place of the thickness among three numbers. */
  thicknessAt: number;
  isWidthFirst: boolean;
  /** The title names the thickness, so no cell is read otherwise. */
  isStated: boolean;
}

function unitOf({ sides }: FoundSize): WrittenUnit | undefined {
  return sides.map(({ text }) => splitLength(text)?.unit).findLast(Boolean);
}

/** The second of `300 x 180 cm (118" x 71")`: it has another unit, and the same shape. */
export function isSameSizeAgain(size: FoundSize, again: FoundSize): boolean {
  const [shape, shapeAgain] = [size, again].map(({ sides }) => roughNumber(sides[0].text) / roughNumber(sides[1].text));
  return unitOf(again) !== undefined && unitOf(again) !== unitOf(size) && Math.abs(shape / shapeAgain - 1) < 0.05;
}

/** A cell may add words, its thickness, or the size again in another unit. Any other number makes it unreadable. */
function sizeAmongWords(text: string): string[] | undefined {
  const [size, again] = findSizes(text);
  if (!size) return undefined;
  const isRepeated = again && isSameSizeAgain(size, again);
  const rest = text.slice(0, size.start) + " " + text.slice(isRepeated ? again.end : size.end);
  const thickness = findThickness(rest);
  const unexplained = thickness ? rest.slice(0, thickness.start) + rest.slice(thickness.end) : rest;
  return /\d|[x×*]\s*\S*$/i.test(unexplained.replace(/\p{L}{3,}/gu, ""))
    ? undefined
    : size.sides.map((side) => side.text);
}

/** The two or three numbers of a size, each with its unit if it has one. */
export function sizeTexts(cell: Cell): string[] | undefined {
  const text = String(cell).slice(0, 3 * LONGEST_NUMBER + 10);
  const parts = text.split(/[x×*✕х]| by /i).map((part) => part.trim());
  const isPlain = parts.length > 1 && parts.every((part) => splitLength(part));
  const texts = isPlain ? parts : (sizeAmongWords(text) ?? parts);
  return texts.length === 2 || texts.length === 3 ? texts : undefined;
}

/** A lone length that could only be a thickness, as a heading gives it for its rows: "2 cm". */
export function isLoneThickness(cell: Cell): boolean {
  const unit = typeof cell === "string" && !hasFormatUnit(cell) ? splitLength(cell)?.unit : undefined;
  return unit !== undefined && roughNumber(cell) * UNIT_LENGTH[unit] <= THICKEST_SLAB;
}

function magnitudes(texts: string[]): number[] {
  const units = texts.map((text) => splitLength(text)?.unit);
  const last = units.findLast(Boolean) ?? "mm";
  return texts.map((text, index) => roughNumber(text) * UNIT_LENGTH[units[index] ?? last]);
}

/** The place of the one number of three that is much the smallest. */
function thinnest(texts: string[]): number | undefined {
  const sizes = magnitudes(texts);
  const [least, middle, greatest] = sizes.toSorted((a, b) => a - b);
  return texts.length === 3 && least * 1.5 <= middle && least * 2.5 <= greatest ? sizes.indexOf(least) : undefined;
}

/**
 * The order that a column's title gives, or else that most of its sizes show. The length comes before the width,
 * except after a thickness, where the numbers may rise as they do in Turkey: 3 x 33 x 120.
 */
export function sizeOrder(sizes: string[][], dimensions: Dimension[] = []): SizeOrder {
  const votes = Object.groupBy(sizes, (texts) => thinnest(texts) ?? "none");
  const votesFor = (place: number): number => votes[place]?.length ?? 0;
  const stated = dimensions.indexOf("thickness");
  // The T of B x T x H is the German depth, so even a title gives way to the numbers.
  const places = stated < 0 ? [2, 0, 1] : [stated, 2, 0, 1];
  const thicknessAt = places.reduce((best, place) => (votesFor(place) > votesFor(best) ? place : best));
  const faces = dimensions.length === 3 ? dimensions.toSpliced(thicknessAt, 1) : dimensions;
  const [first, second] = faces.map((face) => FACE_DIMENSIONS.indexOf(face === "thickness" ? "depth" : face));
  const rising = (votes[0] ?? []).map(magnitudes).map(([, a, b]) => Math.sign(b - a));
  const isWidthFirst = faces.length === 2 ? first > second : thicknessAt === 0 && sum(rising) >= 0;
  return { thicknessAt, isWidthFirst, isStated: stated === thicknessAt };
}

/** Names each number of a size. */
export function nameSides(texts: string[], order: SizeOrder): NamedSides {
  const own = order.isStated ? undefined : thinnest(texts);
  const isException = own !== undefined && own !== order.thicknessAt;
  const { thicknessAt, isWidthFirst } = isException ? sizeOrder([texts]) : order;
  const faces: Side[] = isWidthFirst ? ["width", "length"] : ["length", "width"];
  const sides = texts.length === 2 ? faces : faces.toSpliced(thicknessAt, 0, "thickness");
  const units = texts.map((text) => splitLength(text)?.unit);
  // A unit on a side serves both sides. One on the thickness alone serves them only if it stands last.
  const sharedUnit = units.findLast((unit, index) => unit && sides[index] !== "thickness") ?? units.at(-1);
  return { parts: texts.map((text, index) => ({ side: sides[index], text, sharedUnit })), isException };
}
