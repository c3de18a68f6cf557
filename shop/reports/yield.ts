import type { Db } from "../../db/db.ts";
import { SQUARE_METRE } from "../areas.ts";
import { sumByGroup, type Group } from "./groups.ts";
import { totalOf, type Period } from "./period.ts";

export const YIELD_GROUPINGS = ["month", "plan", "stone"] as const;
export type YieldGrouping = (typeof YIELD_GROUPINGS)[number];

const PARTS = ["pieces", "remnants", "kerf", "waste"] as const;
export type YieldPart = (typeof PARTS)[number];

/** In m². The four parts make up `area`, that of the panels cut. `kerf` is kerf and trim. */
export interface YieldFigures extends Record<YieldPart, number> {
  area: number;
  /** The pieces' share of the stone that was used up: remnants are not, yet. `null` if none was. */
  yield: number | null;
}

export type YieldRow = Group & YieldFigures;

export interface YieldReport {
  rows: YieldRow[];
  total: YieldFigures;
}

function figuresOf({ pieces, remnants, kerf, waste }: Record<YieldPart, number>): YieldFigures {
  const usedUp = pieces + kerf + waste;
  return {
    pieces: pieces / SQUARE_METRE,
    remnants: remnants / SQUARE_METRE,
    kerf: kerf / SQUARE_METRE,
    waste: waste / SQUARE_METRE,
    area: (usedUp + remnants) / SQUARE_METRE,
    // A period that holds only the undoing or the breaking of earlier cuts has no yield.
    yield: usedUp > 0 && pieces >= 0 && pieces <= usedUp ? pieces / usedUp : null,
  };
}

export function yieldReport(db: Db, by: YieldGrouping, period: Period): YieldReport {
  const sums = sumByGroup(db, by, period, {
    pieces: "m.piece_area",
    remnants: "m.remnant_area",
    kerf: "m.kerf_area",
    waste: "m.waste_area",
  });
  const rows = sums.map((row) => ({ ...row, ...figuresOf(row) }));
  if (by === "stone") rows.sort((a, b) => b.area - a.area);
  return { rows, total: figuresOf(totalOf(sums, PARTS)) };
}
