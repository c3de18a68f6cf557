import { bestBy } from "../../model/lists.ts";
import { contains, overlaps, spanning, type Box } from "./box.ts";
import type { Keeping } from "./keeping.ts";

function widened({ low, high }: Box, margin: number): Box {
  return { low: [low[0] - margin, low[1] - margin], high: [high[0] + margin, high[1] + margin] };
}

/** Takes an obstacle out of a list of the largest empty rectangles, which may overlap each other. */
function without(spaces: Box[], obstacle: Box, keeping: Keeping): Box[] {
  // What is left of a space touches the obstacle, and so does any other space that holds it.
  const around = widened(obstacle, 1);
  const untouched: Box[] = [];
  const sides: Box[] = [];
  let neighbours: Box[] = [];
  for (const space of spaces) {
    if (!overlaps(space, around)) untouched.push(space);
    else if (!overlaps(space, obstacle)) neighbours.push(space);
    else {
      for (const axis of [0, 1] as const) {
        sides.push(spanning(space, axis, space.low[axis], obstacle.low[axis]));
        sides.push(spanning(space, axis, obstacle.high[axis], space.high[axis]));
      }
    }
  }
  for (const side of sides) {
    if (!keeping.isLargeEnough(side) || neighbours.some((space) => contains(space, side))) continue;
    neighbours = [...neighbours.filter((space) => !contains(side, space)), side];
  }
  return untouched.concat(neighbours);
}

/** Remnants of a free layout, the largest first, each a kerf clear of the pieces and of the others. */
export function freeRemnants(usable: Box, pieces: Box[], kerf: number, keeping: Keeping): Box[] {
  const passed: Box[] = [];
  let spaces = keeping.isLargeEnough(usable) ? [usable] : [];
  for (const piece of pieces.toSorted((a, b) => a.low[0] - b.low[0] || a.low[1] - b.low[1])) {
    const obstacle = widened(piece, kerf);
    // No later piece can reach a space that ends before this one starts.
    for (const space of spaces) if (space.high[0] < obstacle.low[0]) passed.push(space);
    spaces = without(
      spaces.filter((space) => space.high[0] >= obstacle.low[0]),
      obstacle,
      keeping,
    );
  }
  spaces = passed.concat(spaces);

  const remnants: Box[] = [];
  while (spaces.length > 0) {
    const best = bestBy(spaces, (space) => keeping.worth(space));
    if (keeping.worth(best) === 0) break;
    remnants.push(best);
    spaces = without(spaces, widened(best, kerf), keeping);
  }
  return remnants;
}
