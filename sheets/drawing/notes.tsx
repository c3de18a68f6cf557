import type { ReactElement } from "react";
import type { SheetLayout } from "../input.ts";
import { textWidth } from "../text/measure-text.ts";
import { fine, Text } from "../text/text.tsx";
import { dotted, type Wording } from "../wording.ts";
import type { Palette } from "./palette.ts";
import { doubleArrowPath, linePath } from "./paths.ts";
import { NOTE_ROW, type Scene } from "./scene.ts";
import { centreOf, type Point } from "./text-space.ts";

const FONT = { size: 9, bold: true };
const VEIN_ARROW = 46;

interface NotesProps {
  scene: Scene;
  layout: SheetLayout;
  wording: Wording;
  palette: Palette;
}

/** A dimension line with end ticks, broken for its figure. */
function dimensionPath(middle: Point, length: number, text: string, upright: boolean): string {
  const at = (along: number, aside = 0): Point =>
    upright ? { x: middle.x + aside, y: middle.y + along } : { x: middle.x + along, y: middle.y + aside };
  const gap = textWidth(text, FONT) / 2 + 4;
  if (gap >= length / 2) return "";
  return [-1, 1]
    .map(
      (way) =>
        linePath(at(way * gap), at((way * length) / 2)) +
        linePath(at((way * length) / 2, -3), at((way * length) / 2, 3)),
    )
    .join("");
}

function Dimensions({ scene, layout, wording, palette }: NotesProps): ReactElement {
  const { frame } = scene.projection;
  const centre = centreOf(frame);
  const length = dotted(wording.stockLength(layout.length, true), !scene.isToScale && wording.t("notToScale"));
  const width = wording.stockLength(layout.width, true);
  const above = { x: centre.x, y: NOTE_ROW / 2 };
  const beside = { x: scene.widthLineX, y: centre.y };
  const path = dimensionPath(above, frame.w, length, false) + dimensionPath(beside, frame.h, width, true);
  return (
    <>
      <path d={path} stroke={palette.ink} strokeWidth={0.4} />
      <Text {...FONT} {...above} text={length} align="middle" />
      <Text {...FONT} {...beside} text={width} align="middle" upright maxWidth={frame.h + 8} />
    </>
  );
}

/** A quartered circle, the draughtsman's datum. */
function Datum({ x, y, palette }: Point & { palette: Palette }): ReactElement {
  return (
    <g transform={`translate(${fine(x)} ${fine(y)})`}>
      <circle r={4} fill={palette.paper} stroke={palette.ink} strokeWidth={0.8} />
      <path d="M0 0h4a4 4 0 0 0 -4 -4zM0 0h-4a4 4 0 0 0 4 4z" />
    </g>
  );
}

/** What stands around the panel: its sizes, the corner to measure from, and the vein. */
export function Notes(props: NotesProps): ReactElement {
  const { scene, layout, wording, palette } = props;
  const { projection } = scene;
  const y = scene.height - NOTE_ROW / 2;
  const datum = layout.free ? { left: 0, bottom: 0 } : layout.trims;
  const hasCorner = projection.view.x0 <= datum.left && projection.view.y0 <= datum.bottom;
  const corner = wording.t(datum.left + datum.bottom > 0 ? "measureFromTrimmed" : "measureFrom");
  const vein = wording.t("vein");
  const cornerWidth = textWidth(corner, { size: 8 });
  const veinWidth = textWidth(vein, FONT);
  const shortfall = Math.max(0, cornerWidth + veinWidth + VEIN_ARROW + 30 - projection.frame.w) / 2;
  const left = projection.frame.x - shortfall;
  const right = projection.frame.x + projection.frame.w + shortfall;
  const arrow = doubleArrowPath({ x: right - VEIN_ARROW, y }, { x: right, y }, 5);
  return (
    <>
      {scene.isWhole && <Dimensions {...props} />}
      {hasCorner && (
        <>
          <Datum x={projection.x(datum.left)} y={projection.y(datum.bottom)} palette={palette} />
          <Datum x={left + 2} y={y} palette={palette} />
          <Text size={8} text={corner} x={left + 10} y={y} />
        </>
      )}
      <Text {...FONT} text={vein} x={right - VEIN_ARROW - 5} y={y} align="end" />
      <path d={arrow} fill="none" stroke={palette.ink} strokeWidth={1.3} />
    </>
  );
}
