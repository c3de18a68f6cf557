import { MM } from "./fields.ts";

/** The database counts areas in whole square millimetres, so that they add up; the API gives square metres. */
export const SQUARE_METRE = 1e6;

export function areaOf({ length, width }: { length: number; width: number }): number {
  return Math.round((length / MM) * (width / MM));
}
