import type { StringName } from "../../language/strings.ts";

export type Stone = "muglaWhite" | "travertine" | "afyonViolet";

/** Sizes are in centimetres, and prices by the square metre. */
export type SampleLine = readonly [
  label: StringName<"shop/sample">,
  length: number,
  width: number,
  quantity: number,
  price: number,
];

export interface SampleOrder {
  daysAgo: number;
  customer: StringName<"shop/sample">;
  stone: Stone;
  lines: SampleLine[];
  /** Promised, and from one lot, unless this is false. */
  isBinding?: boolean;
}

const stairs = (steps: number, length: number): SampleLine[] => [
  ["tread", length, 33, steps, 125],
  ["riser", length, 15, steps, 105],
];
const floor = (tiles: number): SampleLine[] => [
  ["floor", 60, 40, tiles, 88],
  ["skirting", 60, 8, Math.round(tiles / 3), 110],
];
const walls = (panels: number): SampleLine[] => [
  ["wall", 90, 50, panels, 98],
  ["sill", 130, 25, Math.round(panels / 4), 115],
];
const kitchen = (worktops: number): SampleLine[] => [
  ["worktop", 240, 62, worktops, 260],
  ["vanity", 110, 52, worktops, 240],
  ["splashback", 120, 18, worktops, 190],
];

export const PAST_ORDERS: SampleOrder[] = [
  { daysAgo: 197, customer: "builders", stone: "muglaWhite", lines: stairs(32, 120) },
  { daysAgo: 186, customer: "school", stone: "travertine", lines: floor(66) },
  { daysAgo: 152, customer: "kitchens", stone: "afyonViolet", lines: kitchen(4) },
  { daysAgo: 117, customer: "hotel", stone: "muglaWhite", lines: walls(36) },
  { daysAgo: 96, customer: "clinic", stone: "travertine", lines: walls(32) },
  { daysAgo: 82, customer: "builders", stone: "muglaWhite", lines: stairs(40, 135) },
  { daysAgo: 66, customer: "mall", stone: "travertine", lines: floor(96) },
  { daysAgo: 51, customer: "kitchens", stone: "afyonViolet", lines: kitchen(4) },
  { daysAgo: 38, customer: "hotel", stone: "muglaWhite", lines: floor(84) },
  { daysAgo: 19, customer: "kitchens", stone: "afyonViolet", lines: kitchen(6) },
  { daysAgo: 9, customer: "school", stone: "travertine", lines: stairs(36, 130) },
];

export const AT_THE_SAW: SampleOrder = {
  daysAgo: 2,
  customer: "builders",
  stone: "muglaWhite",
  lines: [...stairs(18, 110), ...walls(16)],
};
/** Small enough to come from the rack, and still to plan. The published methods would refuse it if it were binding. */
export const SMALL_ORDER: SampleOrder = {
  daysAgo: 0,
  isBinding: false,
  customer: "kitchens",
  stone: "muglaWhite",
  lines: [
    ["vanity", 120, 55, 1, 240],
    ["shelf", 40, 20, 4, 190],
  ],
};
export const QUOTE: SampleOrder = {
  daysAgo: 1,
  customer: "clinic",
  stone: "travertine",
  lines: [...floor(48), ...walls(8)],
};
