import { toMillionths } from "../format/exact.ts";
import type { JobRules } from "../format/job.ts";
import type { Cut } from "../format/plan.ts";
import { crowds, type Box, type NamedBox } from "./box.ts";
import { EDGES, Table, type Direction, type Part } from "./parts.ts";

const MOST_STAGES = { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: Infinity, free: Infinity };

/** A layout whose pieces and remnants are known to lie clear of each other. */
export interface SawnLayout {
  usable: Box;
  pieces: NamedBox[];
  remnants: NamedBox[];
  cuts: Cut[];
}

/**
 * What stops a layout from being sawn as its cuts say, if anything. The cuts are made on bare stone first, and the
 * pieces are then looked for among the parts left, which keeps the work near linear however the pieces are grouped.
 */
export function sawingFault({ usable, pieces, remnants, cuts }: SawnLayout, rules: JobRules): string | undefined {
  const kerf = toMillionths(rules.kerf ?? 0);
  const table = new Table();
  const parts: Part[] = [{ ...usable, pieces: 0 }];
  table.put(parts[0]);
  for (const [index, cut] of cuts.entries()) {
    const number = index + 1;
    if (!Object.hasOwn(EDGES, cut.along) || ![cut.at, cut.from, cut.to].every(Number.isFinite)) {
      return `cut ${number} lacks a direction or a position`;
    }
    const at = toMillionths(cut.at);
    const part = table.crossedBy(cut.along, toMillionths(cut.from), toMillionths(cut.to), at, kerf);
    if (!part) return `cut ${number} does not run from edge to edge of a part that the earlier cuts left`;
    const sides = sidesOf(part, cut.along, at, kerf);
    part.division = { number, along: cut.along, sides };
    table.take(part);
    for (const side of sides) table.put(side);
    parts.push(...sides);
  }

  for (const piece of pieces) {
    const part = table.matching(piece);
    if (!part) return notFreed(piece, cuts, kerf);
    part.pieces = 1;
  }
  const stray = remnants.find((remnant) => !table.matching(remnant));
  if (stray) return `${stray.name()} is not one of the parts that the cuts leave`;

  for (const part of parts.toReversed()) for (const side of part.division?.sides ?? []) part.pieces += side.pieces;
  const { firstCut = "length" } = rules;
  if (firstCut !== "either") return stageFault(parts[0], firstCut, rules);
  const lengthFirst = stageFault(parts[0], "length", rules);
  return lengthFirst && stageFault(parts[0], "width", rules) && `${lengthFirst}, and starting across is no better`;
}

function sidesOf({ left, right, bottom, top }: Box, along: Direction, at: number, kerf: number): Part[] {
  const { near, far } = EDGES[along];
  const before = { left, right, bottom, top, pieces: 0 };
  const after = { ...before };
  before[far] = at;
  after[near] = at + kerf;
  return [before, after].filter((side) => side[near] < side[far]);
}

function notFreed(piece: NamedBox, cuts: Cut[], kerf: number): string {
  const through = cuts.findIndex((cut) => {
    const [from, to, at] = [cut.from, cut.to, cut.at].map(toMillionths);
    const blade =
      cut.along === "length"
        ? { left: from, right: to, bottom: at, top: at + kerf }
        : { left: at, right: at + kerf, bottom: from, top: to };
    return crowds(blade, piece, 0);
  });
  return through < 0
    ? `the cuts do not free ${piece.name()} at its size`
    : `cut ${through + 1} runs through ${piece.name()}`;
}

/** A stage begins whenever the saw turns to part pieces from each other. Taking off bare stone is not a stage. */
function stageFault(whole: Part, firstCut: Direction, { layout = "two-stage" }: JobRules): string | undefined {
  const mostStages = MOST_STAGES[layout];
  const waiting = [{ part: whole, stage: 1, heading: firstCut }];
  for (const { part, stage, heading } of waiting) {
    if (!part.division || part.pieces === 0) continue;
    const { number, along, sides } = part.division;
    const onlyTrims = sides.some((side) => side.pieces === part.pieces);
    if (onlyTrims && along !== heading && stage === mostStages && layout === "two-stage-exact") {
      return `cut ${number} trims a piece after the crosscuts, which a ${layout} layout does not allow`;
    }
    const turns = along !== heading && !onlyTrims;
    if (turns && stage === mostStages) {
      return `cut ${number} begins stage ${stage + 1} of a ${layout} layout whose first cuts run along the ${firstCut}`;
    }
    for (const side of sides)
      waiting.push({ part: side, stage: stage + Number(turns), heading: turns ? along : heading });
  }
  return undefined;
}
