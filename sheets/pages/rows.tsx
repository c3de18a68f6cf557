// The plain rows that pages are made of.
import type { ReactElement } from "react";
import { QrCode, QUIET_ZONE } from "../qr-code.tsx";
import { type Font, LINE, oneLine, shorten, textWidth, wrap } from "../text/measure-text.ts";
import { fine, Text } from "../text/text.tsx";
import { drawRows, heightOf, type Row } from "./flow.tsx";

export const BODY = { size: 9.5 };
export const STRONG = { size: 9.5, bold: true };
export const SMALL = { size: 7.5 };
/** Large enough for a wax crayon. */
export const TICK_BOX = 9.5;

export function Rule({
  x = 0,
  y,
  width,
  strong,
}: {
  x?: number;
  y: number;
  width: number;
  strong?: boolean;
}): ReactElement {
  return (
    <path
      d={`M${fine(x)} ${fine(y)}h${fine(width)}`}
      stroke={strong ? "#000" : "#999"}
      strokeWidth={strong ? 0.7 : 0.3}
    />
  );
}

/** `y` is its middle. */
export function TickBox({ x, y }: { x: number; y: number }): ReactElement {
  return (
    <rect
      x={fine(x + 0.5)}
      y={fine(y - TICK_BOX / 2)}
      width={TICK_BOX}
      height={TICK_BOX}
      fill="none"
      stroke="#000"
      strokeWidth={0.8}
    />
  );
}

/** White on black, for what must not be missed. It ends at `right`. */
export function Banner({ text, right, y }: { text: string; right: number; y: number }): ReactElement {
  const width = bannerWidth(text);
  return (
    <>
      <rect x={fine(right - width)} y={y - 9} width={fine(width)} height={18} rx={2} />
      <Text size={11} bold text={text} x={right - width / 2} y={y} align="middle" fill="#fff" />
    </>
  );
}

export function bannerWidth(text: string): number {
  return textWidth(text, { size: 11, bold: true }) + 14;
}

export function paragraph(text: string, font: Font, width: number, maxLines?: number): Row[] {
  const height = font.size * LINE + 0.5;
  return wrap(text, font, width, maxLines).map((line) => ({
    height,
    draw: () => <Text {...font} text={line} x={0} y={height / 2} />,
  }));
}

/** A bold lead, with the text hanging beside it. */
export function remark(lead: string, text: string, width: number, maxLines?: number): Row[] {
  const shown = shorten(oneLine(lead), STRONG, width / 2);
  const indent = textWidth(shown, STRONG) + 5;
  return paragraph(text, BODY, width - indent, maxLines).map((line, n) => ({
    height: line.height,
    draw: () => (
      <>
        {n === 0 && <Text {...STRONG} text={shown} x={0} y={line.height / 2} />}
        <g transform={`translate(${fine(indent)} 0)`}>{line.draw()}</g>
      </>
    ),
  }));
}

export function heading(title: string, width: number, hint = ""): Row {
  const font = { size: 11.5, bold: true };
  const shown = shorten(title, font, width);
  return {
    height: 25,
    draw: () => (
      <>
        <Text {...font} text={shown} x={0} y={16} />
        <Text {...SMALL} text={hint} x={width} y={17} align="end" maxWidth={width - textWidth(shown, font) - 12} />
      </>
    ),
  };
}

/** Rows with a QR code on their right, if there is one. */
export function besideCode(
  rowsIn: (width: number) => Row[],
  code: string | undefined,
  size: number,
  width: number,
): Row {
  const margin = Math.ceil(size * QUIET_ZONE);
  const rows = rowsIn(code ? width - size - 2 * margin : width);
  return {
    height: Math.max(heightOf(rows), code ? size + 2 * margin : 0),
    draw: () => (
      <>
        {drawRows(rows)}
        {code && <QrCode text={code} x={width - size} y={margin} size={size} />}
      </>
    ),
  };
}
