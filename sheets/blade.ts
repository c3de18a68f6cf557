import { UNIT_LENGTH } from "../measure/length.ts";
import { cutsThrough, overcutOf } from "../measure/sawing.ts";
import { MILLION } from "../solver/format/exact.ts";
import type { JobUnit } from "../solver/format/job.ts";
import type { SheetBlade } from "./input.ts";

/** For stone that is a little thicker than its name, and for a slide by hand that falls a little short. */
const MARGIN = 5 * UNIT_LENGTH.mm;

/** A blade in one thickness of stone. Both are in millionths of a millimetre; slides are round in the `reader`'s unit. */
export function bladeIn(diameter: number, thickness: number, kerf: number, job: JobUnit, reader: JobUnit): SheetBlade {
  const inJob = (length: number): number => Math.ceil(length / (UNIT_LENGTH[job] / MILLION) - 1e-6);
  const step = inJob(reader === "in" ? UNIT_LENGTH.in / 2 : UNIT_LENGTH.cm);
  const reach = inJob(overcutOf(diameter, thickness) + MARGIN);
  return {
    diameter,
    cutsThrough: cutsThrough(diameter, thickness),
    margin: inJob(MARGIN),
    reach,
    slide: Math.max(1, Math.ceil((reach - kerf) / step)) * step,
  };
}
