import type { ReactNode } from "react";
import type { LaidPanel } from "../../solver/edit/arrangement.ts";
import { rectanglesOf } from "../../solver/edit/surface.ts";
import type { ShopEditJob } from "./session.ts";
import { Defects, Layer, pathOf, Stone } from "./stone.tsx";
import { useEditing } from "./use-editor.ts";

/** In pixels. */
const ROOM = { width: 120, height: 64 };

export function Thumbnail({ job, laid }: { job: ShopEditJob; laid: LaidPanel }): ReactNode {
  const { tints } = useEditing();
  const { shape } = job.panels.get(laid.id)!;
  const scale = Math.min(ROOM.width / shape.length, ROOM.height / shape.width);
  return (
    <span className="editor-thumbnail" style={{ width: shape.length * scale, height: shape.width * scale }}>
      <Layer panel={shape}>
        <Stone rules={job.rules} panel={shape} laid={laid} />
        {[...Map.groupBy(laid.pieces, ({ piece }) => tints.get(piece))].map(([tint, pieces]) => (
          <path key={tint} d={pathOf(rectanglesOf(job, pieces))} fill={tint} stroke="currentColor" strokeWidth={0.5} />
        ))}
        <Defects panel={shape} />
      </Layer>
    </span>
  );
}
