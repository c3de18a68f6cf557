import { placedLength, placedWidth, splitAtGaps } from "./geometry.ts";
import type { Layout, Placement, Problem, Solution } from "./problem.ts";
import { stageLimit, stripDirections } from "./traits.ts";

/** Pieces that guillotine cuts keep together, placed from the group's own corner. */
interface Group {
  length: number;
  width: number;
  stages: number;
  placements: Placement[];
}

function isAligned(problem: Problem, strip: Group, intoStrips: boolean): boolean {
  const [sizeOf, size] = intoStrips ? [placedWidth, strip.width] : [placedLength, strip.length];
  return strip.placements.every(({ piece, rotated }) => sizeOf(problem.pieces[piece], rotated) === size);
}

/** Takes a group apart along its cuts and puts it together again, large parts first. Nothing if no cut divides it. */
function regroup(problem: Problem, placements: Placement[], intoStrips: boolean, depth: number): Group | undefined {
  if (placements.length === 1) {
    const { piece, rotated } = placements[0];
    const length = placedLength(problem.pieces[piece], rotated);
    const width = placedWidth(problem.pieces[piece], rotated);
    return { length, width, stages: 0, placements: [{ piece, rotated, x: 0, y: 0 }] };
  }
  const parts = splitAtGaps(problem.pieces, placements, intoStrips ? "y" : "x");
  if (parts.length === 1 && depth > 0) return undefined;
  const groups: Group[] = [];
  for (const { members } of parts) {
    const group = regroup(problem, members, !intoStrips, depth + 1);
    if (!group) return undefined;
    if (problem.layout === "two-stage-exact" && depth === 0 && !isAligned(problem, group, intoStrips)) return undefined;
    groups.push(group);
  }
  // Falling sizes across the cuts leave the waste in one corner, with like pieces side by side.
  const byWidth = depth === 0 ? intoStrips : !intoStrips;
  const [across, along] = byWidth ? (["width", "length"] as const) : (["length", "width"] as const);
  groups.sort((a, b) => b[across] - a[across] || b[along] - a[along] || a.placements[0].piece - b.placements[0].piece);
  const whole: Group = { length: 0, width: 0, stages: 0, placements: [] };
  for (const group of groups) {
    for (const placement of group.placements) {
      if (intoStrips) placement.y += whole.width;
      else placement.x += whole.length;
      whole.placements.push(placement);
    }
    whole.length = intoStrips ? Math.max(whole.length, group.length) : whole.length + group.length;
    whole.width = intoStrips ? whole.width + group.width : Math.max(whole.width, group.width);
    whole.stages = Math.max(whole.stages, group.stages + 1);
  }
  return whole;
}

/** Closes the gaps in a layout and sorts its strips and pieces. Layouts around defects or chosen remnants stay as they are. */
export function tidyLayout(problem: Problem, layout: Layout): Layout {
  if (layout.remnants || problem.panels[layout.panel].defects.length > 0) return layout;
  const group = stripDirections(problem)
    .flatMap((turned) => regroup(problem, layout.placements, !turned, 0) ?? [])
    .toSorted((a, b) => a.stages - b.stages)
    .find(({ stages }) => stages <= stageLimit(problem));
  return group ? { ...layout, placements: group.placements } : layout;
}

export function layoutKey({ panel, placements, remnants }: Layout): string {
  const pieces = placements.map(({ piece, x, y, rotated }) => `${piece},${x},${y},${+rotated}`).join(";");
  return `${panel}:${pieces}${remnants ? JSON.stringify(remnants) : ""}`;
}

/** Tidies every layout and joins those that are alike. Joining at the first of two opens no stack for longer. */
export function tidySolution(problem: Problem, solution: Solution): Solution {
  const joined = new Map<string, Layout>();
  solution.forEach((untidy, index) => {
    if (untidy.placements.length === 0 || untidy.count === 0) return;
    const layout = tidyLayout(problem, untidy);
    const mustStayLast = problem.objective === "length" && index === solution.length - 1;
    const key = mustStayLast ? "last" : layoutKey(layout);
    joined.set(key, { ...layout, count: layout.count + (joined.get(key)?.count ?? 0) });
  });
  return [...joined.values()];
}
