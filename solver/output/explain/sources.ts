import { fromMillionths } from "../../format/exact.ts";
import type { Job, JobPiece } from "../../format/job.ts";
import type { Uncut } from "../../format/plan.ts";
import { allowedFor } from "../../model/allowed-panels.ts";
import { areaOf } from "../../model/geometry.ts";
import { bestBy } from "../../model/lists.ts";
import { fitsIn, hasPlaceOn, posesOf, type Stone } from "./fit.ts";

export type Cause = Required<Pick<Uncut, "reason" | "detail">>;

/** The panels in stock that could give one of a piece; when there are none, `obstacle` says why. */
export interface Sources {
  stones: Stone[];
  obstacle?: Cause;
}

export function sourcesOf(job: Job, piece: JobPiece, all: Stone[]): Sources {
  const allows = allowedFor(piece);
  const allowed = all.filter(({ panel }) => allows(panel));
  const poses = posesOf(piece);
  const stones = allowed.filter((stone) => stone.stock > 0 && hasPlaceOn(stone, poses));
  if (stones.length > 0) return { stones };
  return { stones, obstacle: allowed.length === 0 ? noSuchStone(piece) : misfit(job, piece, allowed) };
}

function noSuchStone({ material, panels }: JobPiece): Cause {
  const wanted = material === undefined ? "without a material, as it is" : `of "${material}"`;
  const detail = panels ? `None of the panels chosen for it is ${wanted}.` : `There is no panel ${wanted}.`;
  return { reason: "no-such-stone", detail };
}

/** Names the smallest thing that stands in the way: the stock, then defects, the trim, the vein, and last the size. */
function misfit({ unit = "mm" }: Job, piece: JobPiece, allowed: Stone[]): Cause {
  const poses = posesOf(piece);
  const turned = posesOf(piece, true);
  const size = `${piece.length} × ${piece.width} ${unit}`;
  const usableSize = ({ usable }: Stone): string =>
    `${[usable.length, usable.width].map((side) => fromMillionths(Math.max(0, side))).join(" × ")} ${unit}`;

  if (allowed.some((stone) => hasPlaceOn(stone, poses))) {
    return { reason: "out-of-stock", detail: "None of the panels that it fits is in stock." };
  }
  if (allowed.some((stone) => fitsIn(stone.usable, poses))) {
    return { reason: "defects", detail: `Defects leave no sound ${size} on any panel that is large enough.` };
  }
  const untrimmed = allowed.find((stone) => fitsIn(stone.whole, poses));
  const across = allowed.find((stone) => hasPlaceOn(stone, turned));
  if (untrimmed) {
    const lost =
      untrimmed.trim === undefined ? "its trims leave" : `the trim of ${untrimmed.trim} ${unit} on each edge leaves`;
    const trim = `${lost} only ${usableSize(untrimmed)}`;
    const orTurn = across ? " It would fit if it could be turned across the vein." : "";
    return {
      reason: "too-large-after-trim",
      detail: `At ${size} it would fit panel "${untrimmed.panel.id}", but ${trim}.${orTurn}`,
    };
  }
  if (across) {
    return {
      reason: "against-the-vein",
      detail: `At ${size} it fits panel "${across.panel.id}" only if turned across the vein, and it may not rotate.`,
    };
  }
  const largest = bestBy(allowed, ({ whole }) => areaOf(whole));
  return {
    reason: "too-large",
    detail: `At ${size} it is too large for every panel that it may come from; the largest offers ${usableSize(largest)}.`,
  };
}
