import { exactArea } from "./area.ts";
import { divideRounding } from "./decimal.ts";
import { spread } from "./money.ts";
import { sum, sumBigInts } from "./sum.ts";

export interface Size {
  length: number;
  width: number;
}

/** How much of a remnant's length and width later cuts are taken to lose. */
export interface RemnantMargins {
  lengthMargin: number;
  widthMargin: number;
}

/** A panel, or a plan's copy of one. A copy from before there were full costs has none, and its cost stands for it. */
export type CostedPanel = Size & { cost: number; fullCost?: number };

const NO_MARGINS: RemnantMargins = { lengthMargin: 0, widthMargin: 0 };

export function sizeWithin({ length, width }: Size, { lengthMargin, widthMargin }: RemnantMargins): Size {
  return { length: Math.max(0, length - lengthMargin), width: Math.max(0, width - widthMargin) };
}

function areaWithin(remnant: Size, margins: RemnantMargins): bigint {
  const { length, width } = sizeWithin(remnant, margins);
  return exactArea(length, width);
}

/** The stone inside the part's margins, at what the panel's cost when it was new. */
export function worthOf(panel: CostedPanel, part: Size, margins: RemnantMargins): number {
  const fullCost = BigInt(panel.fullCost ?? panel.cost);
  return Number(divideRounding(fullCost * areaWithin(part, margins), exactArea(panel.length, panel.width)));
}

/** What the part's area cost as new stone. */
export function fullCostOf(panel: CostedPanel, part: Size): number {
  return worthOf(panel, part, NO_MARGINS);
}

/** The full cost at which a remnant has this worth, unless it is no larger than the margins. */
export function fullCostAt(worth: number, remnant: Size, margins: RemnantMargins): number | undefined {
  const within = areaWithin(remnant, margins);
  return within > 0n ? Number(divideRounding(BigInt(worth) * areaWithin(remnant, NO_MARGINS), within)) : undefined;
}

/**
 * The cost that each remnant takes from its panel: its worth within the margins, or without any, its share by area.
 * Together they never take more than the panel cost, so cutting cannot raise the value of the stock.
 */
export function remnantCosts(panel: CostedPanel, remnants: Size[], margins?: RemnantMargins | null): number[] {
  if (margins) {
    const worths = remnants.map((remnant) => worthOf(panel, remnant, margins));
    return sum(worths) > panel.cost ? spread(panel.cost, worths) : worths;
  }
  const areas = remnants.map(({ length, width }) => exactArea(length, width));
  return spread(panel.cost, [...areas, exactArea(panel.length, panel.width) - sumBigInts(areas)]).slice(0, -1);
}
