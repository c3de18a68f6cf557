// The words for sawing, shared by the sheets, the DXF and the screens.
import { formatLength, UNIT_LENGTH } from "../measure/length.ts";
import { nominalThickness } from "../measure/thickness.ts";
import type { SheetLayout, SheetStyle, Slide } from "./input.ts";
import { dotted, type Wording } from "./wording.ts";
import type { SawWork } from "./work.ts";

const POUNDS_A_KILOGRAM = 2.20462;

function figure(value: number, { locale }: SheetStyle): string {
  return value.toLocaleString(locale, { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** In the unit in which the reader weighs. */
export function weightIn(kilograms: number, { unit }: SheetStyle): { amount: number; unit: string } {
  return unit === "in"
    ? { amount: Math.round(kilograms * POUNDS_A_KILOGRAM), unit: "lb" }
    : { amount: Math.round(kilograms), unit: "kg" };
}

export function weightText(kilograms: number, style: SheetStyle): string {
  const { amount, unit } = weightIn(kilograms, style);
  return `${figure(amount, style)} ${unit}`;
}

function durationText(seconds: number, { t, style }: Wording): string {
  const whole = Math.ceil(seconds / 60);
  const [hours, minutes] = [Math.floor(whole / 60), whole % 60];
  return hours === 0 ? t("minutes", { minutes }) : t("hours", { hours: figure(hours, style), minutes });
}

export function workText({ cuts, slides, length, seconds }: SawWork, wording: Wording): string {
  const { t, style } = wording;
  const unit = style.unit === "in" ? "ft" : "m";
  return dotted(
    t("sawTime", { time: durationText(seconds, wording) }),
    t("cutLength", { length: `${figure(length / UNIT_LENGTH[unit], style)} ${unit}` }),
    cuts > 0 && t("cutCount", { count: cuts }),
    slides > 0 && t("slideCount", { count: slides }),
  );
}

export function bladeText({ blade }: SheetLayout, { t, style }: Wording): string | undefined {
  if (!blade) return undefined;
  // Blades are known by their millimetres, or else by the nearest quarter of an inch.
  const unit = style.unit === "in" ? "in" : "mm";
  const step = unit === "in" ? UNIT_LENGTH.in / 4 : 1;
  return t("blade", {
    size: formatLength(Math.round(blade.diameter / step) * step, { ...style, unit, withUnit: true }),
  });
}

export function assumedText(layouts: SheetLayout[], { t, style }: Wording): string | undefined {
  const assumed = layouts.find(({ isThicknessAssumed }) => isThicknessAssumed);
  if (!assumed) return undefined;
  const size = formatLength(nominalThickness(assumed.thickness, style.unit), { ...style, withUnit: true });
  return t("assumedThickness", { size });
}

/** "Slide 7 cm up" */
export function slideText({ way, distance }: Slide, { t, length }: Wording): string {
  return t(way === "up" ? "slideUp" : "slideRight", { distance: length(distance, true) });
}

/** "all above cut 6", "below 8" */
export function slidPhrases({ way, bounds }: Slide, { t }: Wording): string[] {
  const [first, ...others] = way === "up" ? (["y0", "y1", "x0", "x1"] as const) : (["x0", "x1", "y0", "y1"] as const);
  const names = { y0: "above", y1: "below", x0: "rightOf", x1: "leftOf" } as const;
  return [
    t(way === "up" ? "allAbove" : "allRightOf", { number: bounds[first]! }),
    ...others.flatMap((side) => (bounds[side] === undefined ? [] : t(names[side], { number: bounds[side] }))),
  ];
}

/** How much of the table the slides need beside the panel, if any. */
export function roomText({ steps }: SheetLayout, { t, stockLength }: Wording): string | undefined {
  const slides = steps.flatMap((step) => step.slides);
  const sides = (["up", "right"] as const).flatMap((way) => {
    const room = slides.reduce((most, slide) => (slide.way === way ? Math.max(most, slide.overhang) : most), 0);
    return room > 0 ? t(way === "up" ? "roomAbove" : "roomRight", { size: stockLength(room, true) }) : [];
  });
  return sides.length > 0 ? t("room", { sides: sides.join(", ") }) : undefined;
}
