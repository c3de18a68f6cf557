import { memo, type ReactNode } from "react";
import { SCREEN } from "../../sheets/drawing/palette.ts";
import type { LaidPanel } from "../../solver/edit/arrangement.ts";
import { fromMillionths } from "../../solver/format/exact.ts";
import type { JobPanel, JobRules, Rectangle } from "../../solver/format/job.ts";
import type { Cut } from "../../solver/format/plan.ts";
import { trimsOf } from "../../solver/format/trims.ts";

export function pathOf(rectangles: Rectangle[]): string {
  return rectangles.map(({ x, y, length, width }) => `M${x} ${y}h${length}v${width}h${-length}z`).join("");
}

function crossesOn(rectangles: Rectangle[]): string {
  return rectangles
    .map(({ x, y, length, width }) => `M${x} ${y}l${length} ${width}m${-length} 0l${length} ${-width}`)
    .join("");
}

function linesOf(cuts: Cut[], kerf: number): string {
  return cuts
    .map(({ along, at, from, to }) =>
      along === "length" ? `M${from} ${at + kerf / 2}H${to}` : `M${at + kerf / 2} ${from}V${to}`,
    )
    .join("");
}

/** Its children are drawn in the panel's own millimetres, with `y` running up. */
export function Layer({ panel, children }: { panel: JobPanel; children: ReactNode }): ReactNode {
  return (
    <svg className="editor-layer" viewBox={`0 0 ${panel.length} ${panel.width}`} preserveAspectRatio="none" aria-hidden>
      <g transform={`translate(0 ${panel.width}) scale(1 -1)`}>{children}</g>
    </svg>
  );
}

interface StoneProps {
  rules: JobRules;
  panel: JobPanel;
  laid: LaidPanel;
}

/** What lies under the pieces: the panel's face, its trim and its remnants. */
export function Stone({ rules, panel, laid }: StoneProps): ReactNode {
  const whole = { x: 0, y: 0, length: panel.length, width: panel.width };
  const trims = trimsOf(rules, panel);
  const [x, y, right, top] = [trims.left, trims.bottom, trims.right, trims.top].map(fromMillionths);
  const usable = { x, y, length: panel.length - x - right, width: panel.width - y - top };
  return (
    <>
      <path d={pathOf([whole])} fill="var(--slab)" />
      <path d={pathOf([whole, usable])} fillRule="evenodd" fill="var(--vein)" />
      <path d={pathOf(laid.remnants)} fill={SCREEN.remnant} />
    </>
  );
}

export function Defects({ panel: { defects = [] } }: { panel: JobPanel }): ReactNode {
  return (
    <path d={pathOf(defects) + crossesOn(defects)} fill={SCREEN.defect} fillOpacity={0.2} stroke={SCREEN.defect} />
  );
}

/** What is drawn over the pieces. */
export const Marks = memo(function Marks({ rules, panel, laid }: StoneProps): ReactNode {
  return (
    <Layer panel={panel}>
      <path d={linesOf(laid.cuts, rules.kerf ?? 0)} stroke={SCREEN.ink} strokeWidth={1.25} />
      <Defects panel={panel} />
    </Layer>
  );
});
