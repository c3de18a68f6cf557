import { UNIT_LENGTH, type WrittenUnit } from "../../../measure/length.ts";

const MM = UNIT_LENGTH.mm;
const SIXTY_FOURTH = UNIT_LENGTH.in / 64;
/** Far below what a saw can cut, and above the error of the single-precision numbers in drawings. */
const NOISE = 0.005 * MM;
/** 1.19999 m is 1.2 m by its row of nines, though it is further off. */
const NOISE_OF_NINES = 0.02 * MM;

/** The round length that a drawing program meant by 19.9999997, if the number is that near to one or on it. */
export function withoutNoise(number: string, unit: WrittenUnit): number | undefined {
  const decimals = (unit === "mm" ? /^\d*[.,](\d{4,}|999|001)$/ : /^\d*[.,](\d{4,})$/).exec(number)?.[1];
  if (!decimals) return undefined;
  const exact = Number(number.replace(",", ".")) * UNIT_LENGTH[unit];
  const offFrom = (step: number): number => Math.abs(exact - Math.round(exact / step) * step);
  const steps =
    unit === "in" || unit === "ft" ? [SIXTY_FOURTH, MM / 10, UNIT_LENGTH.in / 100] : [MM / 10, SIXTY_FOURTH];
  const isExact = (step: number): boolean => offFrom(step) < 1;
  const step =
    steps.find(isExact) ?? steps.find((each) => offFrom(each) <= (/9999|0000/.test(decimals) ? NOISE_OF_NINES : NOISE));
  return step && Math.round(exact / step) * step;
}

/** A length with more decimals than can be kept, as a third of a metre has, to a thousandth of a millimetre. */
export function toKeptPlaces(number: string, unit: WrittenUnit): number | undefined {
  const exact = Number(number.replace(",", ".")) * UNIT_LENGTH[unit];
  return Number.isNaN(exact) ? undefined : Math.round(exact / 1000) * 1000;
}
