import type { Problem, Solution } from "../../model/problem.ts";

function swapped<Sized extends { length: number; width: number }>(sized: Sized): Sized {
  return { ...sized, length: sized.width, width: sized.length };
}

/** Mirrors a problem without defects in its diagonal, so that strips across the panel become strips along it. */
export function transposeProblem(problem: Problem): Problem {
  return { ...problem, firstCut: "length", pieces: problem.pieces.map(swapped), panels: problem.panels.map(swapped) };
}

export function transposeSolution(solution: Solution): Solution {
  return solution.map((layout) => ({
    ...layout,
    placements: layout.placements.map((placed) => ({ ...placed, x: placed.y, y: placed.x })),
  }));
}
