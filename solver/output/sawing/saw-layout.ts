import { sumBy } from "../../../measure/sum.ts";
import { fromMillionths, toMillionths } from "../../format/exact.ts";
import type { FirstCut, JobPanel, JobRules, Rectangle } from "../../format/job.ts";
import type { Cut } from "../../format/plan.ts";
import { remnantWorth } from "../../format/remnant-worth.ts";
import { trimsOf } from "../../format/trims.ts";
import { bestBy } from "../../model/lists.ts";
import { paddedSize, remnantRuleOf } from "../../model/scale.ts";
import { stageLimit } from "../../model/traits.ts";
import { bestRemnants } from "../../remnants/best-remnants.ts";
import { contains, sizeOf, toBox, toRectangle, type Axis, type Box } from "./box.ts";
import { effortOf } from "./effort.ts";
import { freeRemnants } from "./free-remnants.ts";
import { keepingFor } from "./keeping.ts";
import type { Part, Saw, Trimming } from "./next-split.ts";
import { sequenceOf, type Sweep } from "./sequence.ts";

export interface Sawing {
  cuts: Cut[];
  /** The largest first. */
  remnants: Rectangle[];
}

interface Option {
  cuts: Cut[];
  remnants: { box: Box; worth: number }[];
  effort: number;
}

const FIRST_AXES: Record<FirstCut, Axis[]> = { length: [1], width: [0], either: [1, 0] };
const EARLY_TRIMMING: Trimming[] = ["in-passing", "whole-edges", "runs"];
/** A mosaic of more pieces is sawn the first way that works: comparing the ways would take seconds. */
const MOST_PIECES_TO_COMPARE = 20_000;
/** The hand editor chooses remnants at every step of a drag. */
const MOST_STEPS_FOR_REMNANTS = 8000;

function optionOf(saw: Saw, whole: Part): Option | undefined {
  const sequence = sequenceOf(saw, whole);
  if (!sequence) return undefined;
  const { sweeps, leftovers } = sequence;
  const remnants = leftovers
    .map((box) => ({ box, worth: saw.keeping?.worth(box) ?? 0 }))
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => b.worth - a.worth);
  const cuts = cutsOf(sweeps);
  return { cuts, remnants, effort: effortOf(cuts, saw.kerf) };
}

/** One large remnant beats two small ones, so they are compared from the largest down. */
function isBetter(option: Option, other: Option): boolean {
  for (let n = 0; n < Math.max(option.remnants.length, other.remnants.length); n++) {
    const gain = (option.remnants[n]?.worth ?? 0) - (other.remnants[n]?.worth ?? 0);
    if (gain !== 0) return gain > 0;
  }
  return option.effort < other.effort;
}

function optionsOf(saw: Omit<Saw, "trimming" | "spared">, whole: Part): Option[] {
  // Trimming late leaves the most stone attached, so it shows which remnants the early trims must spare.
  const late = saw.keeping && optionOf({ ...saw, trimming: "late", spared: [] }, whole);
  if (saw.keeping && !late) return [];
  const spared = late?.remnants.map(({ box }) => box) ?? [];
  const isMosaic = whole.pieces[0].length > MOST_PIECES_TO_COMPARE;
  if (isMosaic && late) return [late];
  const options: Option[] = [];
  for (const trimming of isMosaic ? EARLY_TRIMMING.slice(0, 1) : EARLY_TRIMMING) {
    const option = optionOf({ ...saw, trimming, spared }, whole);
    if (!option) return [];
    options.push(option);
  }
  return late ? [...options, late] : options;
}

function cutsOf(sweeps: Sweep[]): Cut[] {
  return sweeps.flatMap(({ axis, at, from, to }) =>
    at.map((position): Cut => ({
      along: axis === 1 ? "length" : "width",
      at: fromMillionths(position),
      from: fromMillionths(from),
      to: fromMillionths(to),
    })),
  );
}

function usableBox(rules: JobRules, panel: JobPanel): Box {
  const { left, right, top, bottom } = trimsOf(rules, panel);
  return { low: [left, bottom], high: [toMillionths(panel.length) - right, toMillionths(panel.width) - top] };
}

function worthiestRemnants(rules: JobRules, panel: JobPanel, usable: Box, pieces: Box[]): Box[] {
  const { layout = "two-stage", firstCut = "length" } = rules;
  const remnants = remnantRuleOf(rules);
  if (!remnants) return [];
  const kerf = toMillionths(rules.kerf ?? 0);
  const [left, bottom] = usable.low;
  const padded = pieces.map((box) => ({
    x: box.low[0] - left,
    y: box.low[1] - bottom,
    length: sizeOf(box, 0) + kerf,
    width: sizeOf(box, 1) + kerf,
  }));
  return bestRemnants(
    { layout, firstCut, remnants, mostSteps: MOST_STEPS_FOR_REMNANTS },
    paddedSize(rules, panel),
    padded,
  ).remnants.map(({ x, y, length, width }) => ({
    low: [left + x, bottom + y],
    high: [left + x + length - kerf, bottom + y + width - kerf],
  }));
}

/** A free layout's remnants need no cuts, so the largest empty rectangles may beat those that were chosen. */
function remnantsOfFreeLayout(rules: JobRules, panel: JobPanel, pieces: Box[], chosen: Box[]): Rectangle[] {
  const keeping = keepingFor(rules, panel);
  if (!keeping) return [];
  const ways = (chosen.length > 0 ? [chosen, []] : [chosen]).map((first) =>
    [
      ...first,
      ...freeRemnants(usableBox(rules, panel), [...pieces, ...first], toMillionths(rules.kerf ?? 0), keeping),
    ].map(toRectangle),
  );
  return bestBy(ways, (way) => sumBy(way, (remnant) => remnantWorth(rules, panel, remnant)));
}

/**
 * Works out the cuts that free pieces at the given places, in sawing order, and the remnants that they leave. Where
 * remnants count it leaves whole the `wanted` ones, or else those of most worth. Beyond that it prefers large remnants,
 * then few cuts and turns. Throws if the rules allow no way to saw the pieces.
 */
export function sawLayout(rules: JobRules, panel: JobPanel, pieces: Rectangle[], wanted?: Rectangle[]): Sawing {
  const layout = rules.layout ?? "two-stage";
  const kerf = toMillionths(rules.kerf ?? 0);
  const keeping = keepingFor(rules, panel);
  const usable = usableBox(rules, panel);
  const pieceBoxes = pieces.map(toBox);
  if (!pieceBoxes.every((box) => contains(usable, box))) {
    throw new Error(`A piece leaves the usable area of panel ${panel.id}`);
  }
  const chosen = (wanted?.map(toBox) ?? worthiestRemnants(rules, panel, usable, pieceBoxes))
    .map((box): Box => ({ ...box, isRemnant: true }))
    .sort((a, b) => sizeOf(b, 0) * sizeOf(b, 1) - sizeOf(a, 0) * sizeOf(a, 1));
  if (layout === "free") return { cuts: [], remnants: remnantsOfFreeLayout(rules, panel, pieceBoxes, chosen) };

  const boxes = [...pieceBoxes, ...chosen];

  const saw = { kerf, keeping, stages: stageLimit({ layout }), exact: layout === "two-stage-exact" };
  const sortedOn = (axis: Axis): Box[] => boxes.toSorted((a, b) => a.low[axis] - b.low[axis]);
  const sorted: Part["pieces"] = [sortedOn(0), sortedOn(1)];
  const options: Option[] = [];
  for (const axis of FIRST_AXES[rules.firstCut ?? "length"]) {
    options.push(...optionsOf(saw, { box: usable, pieces: sorted, stage: 1, stageAxis: axis, headAxis: axis }));
    if (options.length > 0 && pieces.length > MOST_PIECES_TO_COMPARE) break;
  }
  if (options.length === 0) throw new Error(`The pieces on panel ${panel.id} cannot be sawn as a ${layout} layout`);
  const best = options.reduce((leader, option) => (isBetter(option, leader) ? option : leader));
  return { cuts: best.cuts, remnants: [...chosen, ...best.remnants.map(({ box }) => box)].map(toRectangle) };
}
