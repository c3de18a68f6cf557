import { fromMillionths, toMillionths } from "../../solver/format/exact.ts";
import type { Job, JobPanel, JobPiece, Rectangle } from "../../solver/format/job.ts";
import { LIMITS } from "../../solver/format/limits.ts";
import type { PlacedPiece } from "../../solver/format/plan.ts";
import { remnantWorth } from "../../solver/format/remnant-worth.ts";
import { widened } from "../../solver/edit/free-places.ts";
import { spacesAround, type Space } from "../../solver/edit/spaces.ts";
import { extentOf, spotAt } from "../../solver/edit/surface.ts";
import { allowedFor } from "../../solver/model/allowed-panels.ts";
import { keepingFor } from "../../solver/output/sawing/keeping.ts";
import type { Box } from "../../solver/verify/box.ts";
import type { Direction } from "../../solver/verify/parts.ts";
import { defectsOn } from "../stock/remnants.ts";
import { panelUnder, surfaceWith, type Pin } from "./pins.ts";

/** The stone beside locked pieces, offered to the solver as a panel of its own. */
export interface SpacePanel {
  shape: JobPanel;
  /** The ids of the pieces that may come from it. */
  takes: Set<string>;
  /** Where a piece that the solver has put on it lies on the real panel. */
  carry: (placed: PlacedPiece) => PlacedPiece;
}

export interface Room {
  /** Set when the spaces may be sawn only with first cuts that run this way. */
  firstCut?: Direction;
  spaces: SpacePanel[];
}

/** The pieces that may join a pin's. Under a limit on open crates, they open none that its panel does not now. */
export function welcomeOn(job: Job, { layout, neighbours = [] }: Pin): JobPiece[] {
  const panel = panelUnder(job, layout);
  const present = new Set([...layout.pieces, ...neighbours].map(({ piece }) => piece));
  const crates = new Set(job.pieces.filter(({ id }) => present.has(id)).map(({ id, stack }) => stack ?? id));
  const isLimited = job.rules?.maxOpenStacks !== undefined;
  return job.pieces.filter(
    (piece) => piece.quantity > 0 && allowedFor(piece)(panel) && (!isLimited || crates.has(piece.stack ?? piece.id)),
  );
}

/** The solver knows no rows. It cannot but make one of pieces so wide that two never lie abreast. */
function keepsToRow(piece: JobPiece, space: Space, kerf: number, isExact: boolean): boolean {
  const room = [space.right - space.left, space.top - space.bottom];
  const axis = space.rowAlong === "length" ? 0 : 1;
  return (piece.rotate ? [false, true] : [false])
    .map((rotated) => extentOf(piece, rotated))
    .filter(([length, width]) => length <= room[0] && width <= room[1])
    .every((extent) => (isExact ? extent[axis] === room[axis] : 2 * extent[axis] + kerf > room[axis]));
}

function inMillionths({ left, right, bottom, top }: Box): Rectangle {
  return { x: left, y: bottom, length: right - left, width: top - bottom };
}

function inJobUnits({ x, y, length, width }: Rectangle): Rectangle {
  return { x: fromMillionths(x), y: fromMillionths(y), length: fromMillionths(length), width: fromMillionths(width) };
}

/** Its stone is paid for already. Cutting it costs only the remnant that it would otherwise be. */
function shapeOf({ rules = {} }: Job, panel: JobPanel, space: Box, obstacles: Box[], id: string): JobPanel {
  const { length, width } = inJobUnits(inMillionths(space));
  const money = (amount: number): number => fromMillionths(toMillionths(amount));
  const isKept = keepingFor(rules, panel)?.isLargeEnough({
    low: [space.left, space.bottom],
    high: [space.right, space.top],
  });
  const fullCost = ((panel.fullCost ?? panel.cost) * length * width) / (panel.length * panel.width);
  return {
    id,
    length,
    width,
    trim: 0,
    quantity: 1,
    cost: isKept ? money(remnantWorth(rules, panel, { length, width })) : 0,
    ...(rules.remnantValue && { fullCost: money(fullCost) }),
    material: panel.material,
    lot: panel.lot,
    defects: defectsOn(inMillionths(space), obstacles.map(inMillionths)).map(inJobUnits),
  };
}

/** The room on a pin's panel. Under `free` that is all of it, with the locked pieces as its defects. */
export function roomOn(job: Job, pin: Pin, newId: () => string): Room {
  const { rules = {} } = job;
  const { layout, neighbours = [] } = pin;
  const panel = panelUnder(job, layout);
  const surface = surfaceWith(job, layout, neighbours);
  const locked = surface.pieces.slice(0, layout.pieces.length);
  const welcome = welcomeOn(job, pin);
  const narrowest = welcome.reduce(
    (least, { length, width }) => Math.min(least, toMillionths(Math.min(length, width))),
    Infinity,
  );
  const isFree = rules.layout === "free";
  const { firstCut, spaces } = isFree
    ? { firstCut: undefined, spaces: [surface.usable as Space] }
    : spacesAround(rules, surface, new Set(locked), narrowest);
  const obstacles = [...surface.defects, ...(isFree ? locked.map((box) => widened(box, surface.kerf)) : [])];
  const offered = spaces.map((space): SpacePanel => {
    const fitting = welcome.filter(
      (piece) => !space.rowAlong || keepsToRow(piece, space, surface.kerf, rules.layout === "two-stage-exact"),
    );
    return {
      shape: shapeOf(job, panel, space, obstacles, newId()),
      takes: new Set(fitting.map(({ id }) => id)),
      carry: ({ piece, x, y, rotated }) => ({
        piece,
        ...spotAt(space.left + toMillionths(x), space.bottom + toMillionths(y), rotated),
      }),
    };
  });
  return {
    firstCut: rules.firstCut === "either" && rules.layout !== "guillotine" ? firstCut : undefined,
    spaces: offered.filter(({ shape, takes }) => takes.size > 0 && shape.defects!.length <= LIMITS.defectsPerPanel),
  };
}

/** The job with the spaces among its panels. */
export function withSpaces(job: Job, spaces: SpacePanel[]): Job {
  const pieces = job.pieces.map((piece) => {
    const panels = piece.panels ?? job.panels.filter(allowedFor(piece)).map(({ id }) => id);
    return {
      ...piece,
      panels: [...panels, ...spaces.filter(({ takes }) => takes.has(piece.id)).map(({ shape }) => shape.id)],
    };
  });
  return { ...job, panels: [...job.panels, ...spaces.map(({ shape }) => shape)], pieces };
}
