import type { ReactElement } from "react";
import { type Font, FONT_FAMILY, oneLine, textWidth } from "./measure-text.ts";

/** What an `<svg>` needs for the `Text` inside it to keep to its measure. */
export const TEXT_STYLE = {
  fontFamily: FONT_FAMILY,
  fontKerning: "none",
  fontFeatureSettings: "normal",
  fontVariant: "normal",
  fontWeight: 400,
  letterSpacing: 0,
  textRendering: "geometricPrecision",
  dominantBaseline: "central",
} as const;

export interface TextProps extends Font {
  text: string;
  x: number;
  /** The middle of the line. */
  y: number;
  align?: "start" | "middle" | "end";
  /** Text that is wider is set smaller, so that no figure is ever cut short. */
  maxWidth?: number;
  /** Reads from the bottom up. */
  upright?: boolean;
  fill?: string;
}

/** Two decimals of a point are finer than any printer, and keep the markup short. */
export function fine(value: number): number {
  return Math.round(value * 100) / 100;
}

export function Text({ text, x, y, size, bold, align, maxWidth, upright, fill }: TextProps): ReactElement | null {
  const line = oneLine(text);
  const natural = textWidth(line, { size, bold });
  if (natural === 0) return null;
  const width = Math.min(natural, maxWidth ?? Infinity);
  return (
    <text
      x={fine(x)}
      y={fine(y)}
      fontSize={fine(size * Math.min(1, (1.15 * width) / natural))}
      fontWeight={bold ? 700 : undefined}
      textAnchor={align}
      textLength={fine(width)}
      lengthAdjust="spacingAndGlyphs"
      transform={upright ? `rotate(-90 ${fine(x)} ${fine(y)})` : undefined}
      fill={fill}
    >
      {line}
    </text>
  );
}
