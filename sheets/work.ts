// How much sawing a plan is, and what its crates weigh.
import { UNIT_LENGTH } from "../measure/length.ts";
import { feedAt, kilogramsOf } from "../measure/sawing.ts";
import { sumBy } from "../measure/sum.ts";
import { MILLION } from "../solver/format/exact.ts";
import type { SheetLayout } from "./input.ts";
import { SIDES } from "./steps/parts.ts";

export interface SawWork {
  /** None in a free layout. */
  cuts: number;
  slides: number;
  /** In millionths of a millimetre. */
  length: number;
  seconds: number;
}

function inMillionthsOfMm({ unit }: SheetLayout, length: number): number {
  return length * (UNIT_LENGTH[unit] / MILLION);
}

/** Round every piece and remnant: once where two share a kerf, and not along an edge of the panel. */
function outlineLength({ pieces, remnants, kerf, length, width }: SheetLayout): number {
  return sumBy(["length", "width"] as const, (along) => {
    const { low, high, start, end } = SIDES[along];
    const farEdge = along === "length" ? width : length;
    const sides = [...pieces, ...remnants].flatMap((area) => [
      ...(area[low] > 0 ? [{ at: area[low] - kerf, area }] : []),
      ...(area[high] < farEdge ? [{ at: area[high], area }] : []),
    ]);
    let total = 0;
    for (const inLine of Map.groupBy(sides, ({ at }) => at).values()) {
      let reached = 0;
      for (const { area } of inLine.sort((a, b) => a.area[start] - b.area[start])) {
        total += Math.max(0, area[end] - Math.max(reached, area[start]));
        reached = Math.max(reached, area[end]);
      }
    }
    return total;
  });
}

/** For one panel. */
export function workOn(layout: SheetLayout): SawWork {
  const { steps, running } = layout;
  const sawn = layout.free ? outlineLength(layout) : sumBy(steps, ({ from, to }) => to - from);
  const length = inMillionthsOfMm(layout, sawn);
  const slides = sumBy(steps, (step) => step.slides.length);
  const turns = steps.filter(({ along }, n) => n > 0 && along !== steps[n - 1].along).length;
  const starts = layout.free ? layout.pieces.length + layout.remnants.length : steps.length;
  const handling =
    running.panelSeconds + starts * running.cutSeconds + turns * running.turnSeconds + slides * running.slideSeconds;
  return { cuts: steps.length, slides, length, seconds: (60 * length) / feedAt(running, layout.thickness) + handling };
}

export function sawWork(layouts: SheetLayout[]): SawWork {
  const each = layouts.map(workOn);
  const total = (field: keyof SawWork): number => sumBy(each, (work, n) => layouts[n].count * work[field]);
  return { cuts: total("cuts"), slides: total("slides"), length: total("length"), seconds: total("seconds") };
}

/** By order, in kilograms: its pieces, and the crate itself. */
export function crateWeights(layouts: SheetLayout[]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const layout of layouts) {
    for (const { order, length, width, quantity } of layout.lines) {
      if (order === undefined) continue;
      const each = kilogramsOf(
        inMillionthsOfMm(layout, length),
        inMillionthsOfMm(layout, width),
        layout.thickness,
        layout.density,
      );
      weights.set(order, (weights.get(order) ?? layout.running.crateKilograms) + layout.count * quantity * each);
    }
  }
  return weights;
}
