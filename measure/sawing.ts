// The arithmetic of a round blade and of stone. Lengths are in millionths of a millimetre.
import { UNIT_LENGTH } from "./length.ts";
import { nominalThickness } from "./thickness.ts";

const MM = UNIT_LENGTH.mm;

/** How a saw works. None of it changes a layout: it shapes the steps, and the figures of time and weight. */
export interface SawRunning {
  /** The blade's diameter. */
  blade: number;
  /** What is cut in a minute, in stone of 2 cm and of 3 cm. */
  thinFeed: number;
  thickFeed: number;
  /** To fetch and lay a panel, and to clear the table. */
  panelSeconds: number;
  /** To set the blade for a cut. */
  cutSeconds: number;
  turnSeconds: number;
  slideSeconds: number;
  /** Of an empty crate. */
  crateKilograms: number;
}

const BRIDGE_SAW: SawRunning = {
  blade: 400 * MM,
  thinFeed: 2500 * MM,
  thickFeed: 1700 * MM,
  panelSeconds: 480,
  cutSeconds: 20,
  turnSeconds: 50,
  slideSeconds: 30,
  crateKilograms: 30,
};
const WATERJET: SawRunning = { ...BRIDGE_SAW, thinFeed: 400 * MM, thickFeed: 250 * MM };

export function usualRunning(isWaterjet: boolean): SawRunning {
  return isWaterjet ? WATERJET : BRIDGE_SAW;
}

export const BLADE_SIZES = { least: 150 * MM, most: 2000 * MM };
export const FEED_THICKNESSES = { thin: 20 * MM, thick: 30 * MM };
/** Stone of no stated thickness is taken as the thicker of the usual two, whose overcut is the longer. */
export const ASSUMED_THICKNESS = 30 * MM;
const INTO_TABLE = 2 * MM;
/** Of marble, in kg/m³. */
export const USUAL_DENSITY = 2700;

/** How far past the end of a cut the blade reaches at the top of the stone. */
export function overcutOf(blade: number, thickness: number): number {
  const halfChord = (depth: number): number => Math.sqrt(depth * (blade - depth));
  return halfChord(Math.min(thickness + INTO_TABLE, blade / 2)) - halfChord(INTO_TABLE);
}

/** The flange that holds a blade leaves about a third of its diameter to cut with. */
export function cutsThrough(blade: number, thickness: number): boolean {
  return thickness + INTO_TABLE <= blade / 3;
}

/** What is cut in a minute. Each doubling of the thickness slows the saw by the same factor. */
export function feedAt({ thinFeed, thickFeed }: SawRunning, thickness: number): number {
  const { thin, thick } = FEED_THICKNESSES;
  const steps = Math.log(nominalThickness(thickness) / thin) / Math.log(thick / thin);
  return thinFeed * (thickFeed / thinFeed) ** steps;
}

export function kilogramsOf(length: number, width: number, thickness: number, density: number): number {
  return (length / UNIT_LENGTH.m) * (width / UNIT_LENGTH.m) * (thickness / UNIT_LENGTH.m) * density;
}
