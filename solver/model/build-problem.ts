import { toMillionths } from "../format/exact.ts";
import { InputError } from "../format/input-error.ts";
import { requiredOf, type Job, type JobPanel } from "../format/job.ts";
import { trimsOf } from "../format/trims.ts";
import { allowedFor } from "./allowed-panels.ts";
import { areaOf, fitsPanel } from "./geometry.ts";
import { withRuler } from "./length-ruler.ts";
import { minBy } from "./lists.ts";
import type { Panel, Piece, Problem } from "./problem.ts";
import { paddedSize, remnantRuleOf, scaleOf, type Scale } from "./scale.ts";

/** Every piece of a layout is listed in the plan, so this many on one panel is the most that is taken. */
const MOST_PIECES_ON_A_PANEL = 200_000;

/** The solver keeps a table of which piece may come from which panel. */
const MOST_PAIRS = 10_000_000;

/** Numbers names in the order met; something with no name gets a number of its own. */
function numbering(): (name: string | undefined) => number {
  const numbers = new Map<string | symbol, number>();
  return (name) => {
    const key = name ?? Symbol();
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key)!;
  };
}

function buildPieces(job: Job, { grid, money, kerf }: Scale): Piece[] {
  const forProfit = (job.objective ?? "profit") === "profit";
  const stackNumber = numbering();
  const matchNumber = numbering();
  return job.pieces.map((piece) => ({
    length: (toMillionths(piece.length) + kerf) / grid,
    width: (toMillionths(piece.width) + kerf) / grid,
    min: requiredOf(job, piece),
    max: piece.quantity,
    price: forProfit ? toMillionths(piece.price ?? 0) / money : 0,
    rotate: (piece.rotate ?? false) && piece.length !== piece.width,
    stack: stackNumber(piece.stack),
    match: piece.match === undefined ? -1 : matchNumber(piece.match),
    priority: piece.priority ?? Infinity,
  }));
}

function usableArea(job: Job, panel: JobPanel, { grid, kerf }: Scale): Pick<Panel, "length" | "width" | "defects"> {
  const { left, bottom } = trimsOf(job.rules, panel);
  const padded = paddedSize(job.rules, panel);
  const before = (start: number, trim: number): number => Math.floor((toMillionths(start) - trim + kerf) / grid);
  const after = (start: number, size: number, trim: number): number =>
    (toMillionths(start) + toMillionths(size) - trim) / grid;
  const length = Math.floor(padded.length / grid);
  const width = Math.floor(padded.width / grid);
  const defects = (panel.defects ?? [])
    .map((box) => ({
      x0: before(box.x, left),
      y0: before(box.y, bottom),
      x1: after(box.x, box.length, left),
      y1: after(box.y, box.width, bottom),
    }))
    .filter(({ x0, y0, x1, y1 }) => x1 > 0 && y1 > 0 && x0 < length && y0 < width);
  return { length, width, defects };
}

function refuseCrowdedPanel(id: string, panel: Panel, pieces: Piece[]): void {
  let room = areaOf(panel);
  let count = 0;
  for (const piece of pieces.filter((_, index) => panel.accepts[index]).toSorted((a, b) => areaOf(a) - areaOf(b))) {
    const copies = Math.min(piece.max, Math.floor(room / areaOf(piece)));
    count += copies;
    room -= copies * areaOf(piece);
  }
  if (count > MOST_PIECES_ON_A_PANEL) {
    const limit = MOST_PIECES_ON_A_PANEL.toLocaleString("en");
    throw new InputError(
      `panel "${id}" could hold more pieces than the limit of ${limit} on one panel: check the unit`,
    );
  }
}

function remnantRateOf({ length, width, cost, fullCost = cost }: JobPanel, { grid, money }: Scale): number {
  return (toMillionths(fullCost) / money) * (grid / toMillionths(length)) * (grid / toMillionths(width));
}

function buildPanels(job: Job, pieces: Piece[], scale: Scale): Panel[] {
  const lotNumber = numbering();
  const allows = job.pieces.map(allowedFor);
  const smallestArea = minBy(pieces, (piece) => areaOf(piece));
  return job.panels.map((source) => {
    const size = usableArea(job, source, scale);
    const accepts = new Uint8Array(pieces.length);
    let takers = 0;
    pieces.forEach((piece, index) => {
      if (!allows[index](source) || piece.max === 0 || !fitsPanel(piece, size)) return;
      accepts[index] = 1;
      takers += piece.max;
    });
    const cost = toMillionths(source.cost) / scale.money;
    const stock = Math.min(source.quantity ?? Infinity, takers);
    const panel = {
      ...size,
      cost,
      stock,
      lot: lotNumber(source.lot),
      accepts,
      ...(job.rules?.remnantValue && { remnantRate: remnantRateOf(source, scale) }),
    };
    const mayBeCrowded = Math.min(takers, areaOf(size) / smallestArea) > MOST_PIECES_ON_A_PANEL;
    if (mayBeCrowded) refuseCrowdedPanel(source.id, panel, pieces);
    return panel;
  });
}

/** Pieces and panels keep their places, so an index into the problem is one into the job. */
export function buildProblem(job: Job): Problem {
  if (job.pieces.length * job.panels.length > MOST_PAIRS) {
    const size = `${job.pieces.length} piece lines times ${job.panels.length} panel lines`;
    const limit = MOST_PAIRS.toLocaleString("en");
    throw new InputError(`${size} is above the limit of ${limit}: plan fewer orders or less stock at a time`);
  }
  const scale = scaleOf(job);
  const pieces = buildPieces(job, scale);
  const problem: Problem = {
    objective: job.objective ?? "profit",
    layout: job.rules?.layout ?? "two-stage",
    firstCut: job.rules?.firstCut ?? "length",
    maxOpenStacks: job.rules?.maxOpenStacks ?? Infinity,
    remnants: remnantRuleOf(job.rules, scale.grid),
    pieces,
    panels: buildPanels(job, pieces, scale),
  };
  return problem.objective === "length" ? withRuler(job, problem, scale.grid) : problem;
}
