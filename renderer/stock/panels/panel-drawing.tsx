import "./panel-drawing.css";
import { type PointerEvent, type ReactNode, useState } from "react";
import type { Rectangle } from "../../../solver/format/job.ts";
import { useFormat, useStrings } from "../../ui/index.ts";
import { type Point, snapRectangle } from "./snap.ts";

interface PanelDrawingProps {
  panel: { length: number; width: number };
  defects: (Rectangle & { number: number })[];
  /** Makes the drawing take drags. */
  onDraw?: (defect: Rectangle) => void;
}

const VIEW = { length: 520, width: 260, left: 26, top: 6, bottom: 24 };
/** A shorter drag, in the drawing's units, is a click. */
const SHORTEST_DRAG = 4;

/** A panel to scale, measured from its bottom left corner as the cut sheets are. */
export function PanelDrawing({ panel, defects, onDraw }: PanelDrawingProps): ReactNode {
  const t = useStrings("screens/stock-panels-defect");
  const format = useFormat();
  const [drag, setDrag] = useState<{ from: Point; to: Point }>();
  const scale = Math.min(VIEW.length / panel.length, VIEW.width / panel.width);
  const length = panel.length * scale;
  const width = panel.width * scale;
  const drawn = drag && snapRectangle(drag.from, drag.to, panel, format.unit);
  const place = (area: Rectangle): { x: number; y: number; width: number; height: number } => ({
    x: area.x * scale,
    y: width - (area.y + area.width) * scale,
    width: area.length * scale,
    height: area.width * scale,
  });

  function pointOf(event: PointerEvent<SVGSVGElement>): Point {
    const toDrawing = event.currentTarget.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing);
    return { x: x / scale, y: (width - y) / scale };
  }
  function start(event: PointerEvent<SVGSVGElement>): void {
    if (!onDraw || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: pointOf(event), to: pointOf(event) });
  }
  function finish(): void {
    const distance = drag ? Math.hypot(drag.to.x - drag.from.x, drag.to.y - drag.from.y) * scale : 0;
    if (drawn && distance >= SHORTEST_DRAG) onDraw?.(drawn);
    setDrag(undefined);
  }
  return (
    <svg
      className="panel-drawing"
      data-editable={onDraw && true}
      viewBox={`${-VIEW.left} ${-VIEW.top} ${VIEW.length + VIEW.left + 6} ${width + VIEW.top + VIEW.bottom}`}
      role="img"
      aria-label={t("drawing", { size: format.size(panel.length, panel.width, "stock"), count: defects.length })}
      onPointerDown={start}
      onPointerMove={(event) => drag && setDrag({ from: drag.from, to: pointOf(event) })}
      onPointerUp={finish}
      onPointerCancel={() => setDrag(undefined)}
    >
      <pattern id="defect-hatch" width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path d="M0 0v5" />
      </pattern>
      <rect className="slab" width={length} height={width} />
      <path className="veins" d={veins(length, width)} />
      {defects.map((defect) => (
        <g key={defect.number}>
          <rect className="defect" fill="url(#defect-hatch)" {...place(defect)} />
          <g transform={`translate(${place(defect).x} ${place(defect).y})`}>
            <circle className="defect-dot" r={7} />
            <text className="defect-number">{defect.number}</text>
          </g>
        </g>
      ))}
      {drawn && <rect className="defect" fill="url(#defect-hatch)" {...place(drawn)} />}
      <circle className="corner" cy={width} r={3.5} />
      <text x={-10} y={width + 14}>
        0
      </text>
      <text x={Math.max(length / 2, 70)} y={width + 14}>
        {format.lengthWithUnit(panel.length, "stock")} · {t("vein")} ↔
      </text>
      <text transform={`translate(-12 ${width / 2}) rotate(-90)`}>{format.lengthWithUnit(panel.width, "stock")}</text>
    </svg>
  );
}

function veins(length: number, width: number): string {
  const waves = [0.16, 0.24, 0.5, 0.7, 0.86].map((height, index) => {
    const y = width * height;
    const sway = width * 0.025 * (1 + (index % 3));
    return `M0 ${y}Q${length / 4} ${y - sway} ${length / 2} ${y}T${length} ${y - sway / 2}`;
  });
  return waves.join("");
}
