// A thickness is a name. What one supplier sells as 3 cm another sells as 1 1/4", and either serves an order for the other.
import { type LengthStyle, UNIT_LENGTH } from "./length.ts";

const MILLIMETRES_AND_INCHES = [
  [6, 1 / 4],
  [10, 3 / 8],
  [12, 1 / 2],
  [15, 5 / 8],
  [20, 3 / 4],
  [25, 1],
  [30, 1 + 1 / 4],
  [40, 1 + 1 / 2],
  [50, 2],
];

/** Each has one name in each system, so two thicknesses that a shop tells apart in its own unit stay apart. */
export const NOMINAL_THICKNESSES: { metric: number; inches: number }[] = MILLIMETRES_AND_INCHES.map(([mm, inches]) => ({
  metric: mm * UNIT_LENGTH.mm,
  inches: inches * UNIT_LENGTH.in,
}));

/** The thickness under the name that it has in this unit, or as it is if it has none. Equal results are one thickness. */
export function nominalThickness(thickness: number, unit: LengthStyle["unit"] = "mm"): number {
  const names = NOMINAL_THICKNESSES.find(({ metric, inches }) => thickness === metric || thickness === inches);
  return names?.[unit === "in" ? "inches" : "metric"] ?? thickness;
}
