import { termsOf, times, type MipModel, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Piece } from "../../model/problem.ts";
import type { MethodOptions } from "../../runtime/method.ts";
import {
  addDigits,
  binaryEach,
  convexHull,
  digitDistance,
  digitWeights,
  withBounds,
  type Inequality,
} from "./disjunctions.ts";

/** `count` sheets laid end to end. The thesis's y runs along them, and its x across. */
export interface Sheets {
  count: number;
  length: number;
  width: number;
}

/** A rectangle's extent in one direction: from `start` to the sum of `end` and `size`. */
export interface Span {
  start: Variable;
  end: Term[];
  size: number;
}

export interface Rectangle {
  piece: number;
  /** s_i. A square, or a piece that may not turn, has none. */
  turned?: Variable;
  along: Span;
  across: Span;
}

const OVERLAP_APPROACHES = [convexHull, binaryEach, digitDistance, digitWeights];

export function addRectangle(
  model: MipModel,
  sheets: Sheets,
  piece: number,
  { length, width, rotate }: Piece,
): Rectangle {
  const turned = rotate && length !== width ? model.binary() : undefined;
  const span = (room: number, size: number, turnedSize: number): Span => {
    const start = model.continuous(room);
    return { start, size, end: [[1, start], ...termsOf(turned === undefined ? [] : [turned], turnedSize - size)] };
  };
  return {
    piece,
    turned,
    along: span(sheets.count * sheets.length, length, width),
    across: span(sheets.width, width, length),
  };
}

function endsBy({ end, size }: Span, limit: number, slack = 0): Inequality {
  return { terms: end, most: limit - size, slack };
}

function turnBound({ turned }: Rectangle): Inequality[] {
  return turned === undefined ? [] : [{ terms: [[1, turned]], most: 1, slack: 0 }];
}

/** (1.1): one of two rectangles lies to the right of the other, above it, to its left or below it. */
export function preventOverlap(model: MipModel, sheets: Sheets, [i, j]: Rectangle[], options: MethodOptions): void {
  const approach = OVERLAP_APPROACHES[Number(options.overlap) - 1];
  const length = sheets.count * sheets.length;
  const before = (first: Span, second: Span, slack: number): Inequality[] => [
    { terms: [...first.end, [-1, second.start]], most: -first.size, slack },
  ];
  const alternatives = [
    before(j.across, i.across, sheets.width),
    before(j.along, i.along, length),
    before(i.across, j.across, sheets.width),
    before(i.along, j.along, length),
  ];
  // (3.1) to (3.3)
  const bounds = [i, j].flatMap((each) => [
    endsBy(each.along, length),
    endsBy(each.across, sheets.width),
    ...turnBound(each),
  ]);
  approach(model, withBounds(approach, alternatives, bounds));
}

/** z_i - 1, the sheet's number from 0: an integer, (3.9); a binary for each sheet, (3.10); or digits, (3.11). */
function sheetNumber(model: MipModel, count: number, options: MethodOptions): Term[] {
  if (options.sheets === "2") return [[1, model.integer(count - 1)]];
  if (options.expansion === "base-2") {
    // The thesis has the digits spell z_i itself, which cannot reach the last sheet.
    const digits = addDigits(model, count);
    model.atMost(digits, count - 1);
    return digits;
  }
  const isOnSheet = Array.from({ length: count }, () => model.binary());
  model.equal(termsOf(isOnSheet), 1);
  return isOnSheet.map((variable, sheet) => [sheet, variable]);
}

const SHEET_APPROACHES = new Map([
  ["1", convexHull],
  ["4", binaryEach],
  ["5", digitDistance],
  ["6", digitWeights],
]);

/** (2.3): a rectangle lies on one sheet. */
export function keepToOneSheet(model: MipModel, sheets: Sheets, rectangle: Rectangle, options: MethodOptions): void {
  const { count, length } = sheets;
  const { along } = rectangle;
  const approach = SHEET_APPROACHES.get(options.sheets);
  if (!approach) {
    const sheetStart = times(-length, sheetNumber(model, count, options));
    model.atLeast([[1, along.start], ...sheetStart], 0);
    model.atMost([...along.end, ...sheetStart], length - along.size);
    return;
  }
  const alternatives = Array.from({ length: count }, (_, sheet): Inequality[] => [
    endsBy(along, (sheet + 1) * length, (count - 1 - sheet) * length),
    { terms: [[-1, along.start]], most: -sheet * length, slack: sheet * length },
  ]);
  // In the convex hull it is the share of s_i that is at most λ_g; the thesis prints the share of y_i.
  approach(model, withBounds(approach, alternatives, turnBound(rectangle)));
}
