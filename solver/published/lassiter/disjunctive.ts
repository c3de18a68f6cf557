import { MipModel } from "../../lp/mip-model.ts";
import { placedLength, placedWidth } from "../../model/geometry.ts";
import type { Placement, Problem, Solution } from "../../model/problem.ts";
import { panelCount } from "../../model/solution.ts";
import { orderedCount } from "../../model/traits.ts";
import { repeated, usablePanels } from "../common/items.ts";
import { publishedMethod } from "../common/published-method.ts";
import { freeLayout, objectiveOnly, onePanel, unlimitedStacks } from "../common/scope.ts";
import { simpleStart } from "../common/simple-start.ts";
import { solveExactly, toleranceFor } from "../common/solve-exactly.ts";
import { toSolution } from "../common/strip-layout.ts";
import { transposeProblem, transposeSolution } from "../common/transpose.ts";
import { addRectangle, keepToOneSheet, preventOverlap, type Rectangle, type Sheets } from "./rectangles.ts";

/** The model grows with the pairs of rectangles, and the convex hull takes 28 variables for each. */
const MOST_RECTANGLES = 200;

/** Shelves across the sheets, which reach less far than strips along them. */
function shelfStart(problem: Problem): Solution | undefined {
  const across = transposeProblem(problem);
  const start = simpleStart(across);
  const solution = start && toSolution(across, start.layouts);
  return solution && transposeSolution(solution);
}

/** With whole sizes, rounding every position down at one threshold keeps each rectangle clear of the next. */
function wholePosition(position: number): number {
  return Math.floor(position + 0.3);
}

function isSound(problem: Problem, sheets: Sheets, placements: Placement[]): boolean {
  const boxes = placements.map(({ piece, x, y, rotated }) => ({
    x,
    y,
    right: x + placedLength(problem.pieces[piece], rotated),
    top: y + placedWidth(problem.pieces[piece], rotated),
  }));
  return boxes.every(
    (a, index) =>
      a.right <= sheets.length &&
      a.top <= sheets.width &&
      boxes.slice(0, index).every((b) => a.right <= b.x || b.right <= a.x || a.top <= b.y || b.top <= a.y),
  );
}

function readSolution(
  problem: Problem,
  sheets: Sheets,
  rectangles: Rectangle[],
  values: Float64Array,
): Solution | undefined {
  const [panel] = usablePanels(problem);
  const onSheet = Array.from({ length: sheets.count }, (): Placement[] => []);
  for (const { piece, turned, along, across } of rectangles) {
    const position = wholePosition(values[along.start]);
    const rotated = turned !== undefined && values[turned] === 1;
    const placement = { piece, x: position % sheets.length, y: wholePosition(values[across.start]), rotated };
    onSheet[Math.floor(position / sheets.length)].push(placement);
  }
  if (!onSheet.every((placements) => isSound(problem, sheets, placements))) return undefined;
  return onSheet.filter((placements) => placements.length > 0).map((placements) => ({ panel, count: 1, placements }));
}

/** The thesis is given m. Where the stock sets no real limit, the start says how many sheets are enough. */
function sheetsFor(problem: Problem, start: Solution | undefined): Sheets {
  const { length, width, stock } = problem.panels[usablePanels(problem)[0]];
  const pieces = orderedCount(problem);
  return { length, width, count: start && stock >= pieces ? panelCount(start) : Math.min(stock, pieces) };
}

export const disjunctive = publishedMethod({
  name: "disjunctive",
  summary: "Lassiter's MIP for free placement at the least length, in each of his formulations",
  options: {
    overlap: ["2", "1", "3", "4"],
    sheets: ["3", "1", "2", "4", "5", "6"],
    expansion: ["unary", "base-2"],
  },
  scope: [objectiveOnly("length"), freeLayout, onePanel, unlimitedStacks],
  refuseSize: (problem) => (orderedCount(problem) > MOST_RECTANGLES ? "tooLarge" : undefined),
  run(problem, search, options) {
    const start = shelfStart(problem);
    search.offerFirstFit(start);
    const sheets = sheetsFor(problem, start);
    const model = new MipModel();
    const reach = model.continuous(sheets.count * sheets.length, { score: -1 });
    const rectangles = problem.pieces
      .flatMap(({ max }, piece) => repeated(piece, max))
      .map((piece) => addRectangle(model, sheets, piece, problem.pieces[piece]));
    for (const [index, rectangle] of rectangles.entries()) {
      const { along, across } = rectangle;
      model.atMost(across.end, sheets.width - across.size); // (1.11)
      model.atMost([...along.end, [-1, reach]], -along.size); // (1.12)
      for (const other of rectangles.slice(index + 1)) preventOverlap(model, sheets, [rectangle, other], options);
      if (sheets.count > 1) keepToOneSheet(model, sheets, rectangle, options);
    }
    solveExactly(model, search, {
      settings: toleranceFor(sheets.count * sheets.length),
      onSolution: (values) => search.offer(readSolution(problem, sheets, rectangles, values)),
    });
  },
});
