import { sumBy } from "../../measure/sum.ts";
import { fitsPanel } from "./geometry.ts";
import type { Problem } from "./problem.ts";

// Each of these is the very problem that the simpler job would be built into, and its solutions suit the richer one.

/** The same job on the saws one step simpler: with a stage less, or in two stages with each first cut alone. */
export function simplerSaws(problem: Problem): Problem[] {
  switch (problem.layout) {
    case "free":
      return [{ ...problem, layout: "guillotine" }];
    case "guillotine":
      return [{ ...problem, layout: "three-stage" }];
    case "three-stage":
      return [{ ...problem, layout: "two-stage" }];
    default:
      if (problem.firstCut !== "either") return [];
      return [
        { ...problem, firstCut: "length" },
        { ...problem, firstCut: "width" },
      ];
  }
}

export function withoutTurning(problem: Problem): Problem {
  const pieces = problem.pieces.map((piece) => ({ ...piece, rotate: false }));
  const panels = problem.panels.map((panel) => {
    const accepts = panel.accepts.map((accepted, piece) => accepted && Number(fitsPanel(pieces[piece], panel)));
    const takers = sumBy(pieces, ({ max }, piece) => accepts[piece] * max);
    return { ...panel, accepts, stock: Math.min(panel.stock, takers) };
  });
  return { ...problem, pieces, panels };
}
