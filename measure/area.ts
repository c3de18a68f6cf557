// An exact area overflows a double, so it is a bigint. Areas that are only shown are numbers of square metres.
import { divideRounding } from "./decimal.ts";
import { UNIT_LENGTH, type LengthUnit } from "./length.ts";

export type AreaUnit = "m2" | "ft2";
export const AREA_SIGNS: Record<AreaUnit, string> = { m2: "m²", ft2: "ft²" };

export function exactArea(length: number, width: number): bigint {
  return BigInt(length) * BigInt(width);
}

export const UNIT_AREA: Record<AreaUnit, bigint> = {
  m2: exactArea(UNIT_LENGTH.m, UNIT_LENGTH.m),
  ft2: exactArea(UNIT_LENGTH.ft, UNIT_LENGTH.ft),
};

export function squareMetres(length: number, width: number): number {
  return (length / UNIT_LENGTH.m) * (width / UNIT_LENGTH.m);
}

export function areaUnitOf(unit: LengthUnit | "m"): AreaUnit {
  return unit === "in" ? "ft2" : "m2";
}

export function areaToNumber(areaInSquareMetres: number, unit: AreaUnit): number {
  return unit === "m2" ? areaInSquareMetres : areaInSquareMetres / squareMetres(UNIT_LENGTH.ft, UNIT_LENGTH.ft);
}

export interface AreaStyle {
  /** The shop's unit of length: inches give ft², the others m². */
  unit: LengthUnit | "m";
  locale: string;
  withUnit?: boolean;
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatArea(areaInSquareMetres: number, { unit, locale, withUnit = true }: AreaStyle): string {
  const format =
    formats.get(locale) ?? new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  formats.set(locale, format);
  const areaUnit = areaUnitOf(unit);
  const text = format.format(areaToNumber(areaInSquareMetres, areaUnit));
  return withUnit ? `${text} ${AREA_SIGNS[areaUnit]}` : text;
}

export interface AreaPrice {
  /** Minor units for one m² or ft². */
  rate: number;
  per: AreaUnit;
  /** The least area billed for a piece, in `per`, to six places. */
  minimumArea?: number;
}

/** One piece's price in minor units, rounded once, halves up. */
export function priceByArea(length: number, width: number, { rate, per, minimumArea = 0 }: AreaPrice): number {
  const area = exactArea(length, width);
  const least = (BigInt(Math.round(minimumArea * 1e6)) * UNIT_AREA[per]) / 1_000_000n;
  return Number(divideRounding((area > least ? area : least) * BigInt(rate), UNIT_AREA[per]));
}
