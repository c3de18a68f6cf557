import type { ReactNode } from "react";
import { sum } from "../../measure/sum.ts";
import { PAPER } from "../drawing/palette.ts";
import { defectPath, hatchPath, rectPath, turnedMarkPath } from "../drawing/paths.ts";
import type { SheetLayout } from "../input.ts";
import { textWidth } from "../text/measure-text.ts";
import { fine, Text } from "../text/text.tsx";
import type { Wording } from "../wording.ts";
import type { Row } from "./flow.tsx";
import { SMALL } from "./rows.tsx";

const SWATCH = { x: 0, y: 2.5, w: 15, h: 9 };
const SPACING = 12;

/** Explains only the marks that this layout uses. */
export function legend(layout: SheetLayout, { t }: Wording, width: number): Row {
  const entries: [text: string, mark: ReactNode][] = [];
  const add = (text: string, mark: ReactNode): number => entries.push([text, mark]);
  add(t("legendWaste"), <path d={hatchPath(SWATCH, 6)} stroke={PAPER.hatch} strokeWidth={0.5} />);
  if (layout.remnants.length > 0) add(t("legendRemnant"), <path d={rectPath(SWATCH)} fill={PAPER.remnant} />);
  if (layout.lines.some(({ turned }) => turned > 0)) add(t("legendTurned"), <path d={turnedMarkPath(SWATCH, 6)} />);
  if (layout.defects.length > 0)
    add(t("legendDefect"), <path d={defectPath(SWATCH)} stroke={PAPER.defect} strokeWidth={0.9} fill="none" />);

  const widths = entries.map(([text]) => SWATCH.w + 4 + textWidth(text, SMALL) + SPACING);
  const before = (n: number): number => sum(widths.slice(0, n));
  const left = (width - before(widths.length) + SPACING) / 2;
  return {
    height: 19,
    draw: () =>
      entries.map(([text, mark], n) => (
        <g key={text} transform={`translate(${fine(left + before(n))} 0)`}>
          {mark}
          <path d={rectPath(SWATCH)} fill="none" stroke={PAPER.ink} strokeWidth={0.4} />
          <Text {...SMALL} text={text} x={SWATCH.w + 4} y={7} />
        </g>
      )),
  };
}
