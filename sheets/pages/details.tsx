// Enlarged views of a layout that is too busy to mark in full on one drawing.
import { PAPER } from "../drawing/palette.ts";
import { rectPath } from "../drawing/paths.ts";
import { Projection } from "../drawing/projection.ts";
import { SceneShapes } from "../drawing/scene-shapes.tsx";
import { type Scene, sceneOf } from "../drawing/scene.ts";
import type { Area, SheetLayout } from "../input.ts";
import { Text } from "../text/text.tsx";
import type { Wording } from "../wording.ts";
import type { Flow, Row } from "./flow.tsx";

/** How many times larger than the whole drawing, tried in turn. Past the last, the list of cuts is the better guide. */
const ZOOMS = [2, 3, 4];
/** Neighbouring views share this much, so that the eye can join them. */
const OVERLAP = 0.03;
const LOCATOR_ROW = 34;

export function sceneRow(scene: Scene, layout: SheetLayout, wording: Wording): Row {
  return {
    height: scene.height,
    draw: () => <SceneShapes scene={scene} layout={layout} wording={wording} palette={PAPER} />,
  };
}

function spans(size: number, count: number): [number, number][] {
  const margin = count > 1 ? (OVERLAP * size) / count : 0;
  const span = size / count + 2 * margin;
  return Array.from({ length: count }, (_, n) => {
    const low = Math.min(size - span, Math.max(0, (n * size) / count - margin));
    return [Math.round(low), Math.round(low + span)];
  });
}

function touches(a: Area, b: Area): boolean {
  return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}

/** The least enlargement that marks everything, of only those parts that need it. */
export function detailScenes(whole: Scene, layout: SheetLayout, wording: Wording, flow: Flow): Scene[] {
  const { frame } = whole.projection;
  const maxHeight = flow.height - LOCATOR_ROW;
  const roomAcross = flow.width - whole.margins.x;
  const roomDown = maxHeight - whole.margins.y;
  let scenes: Scene[] = [];
  for (const zoom of whole.unmarked.length > 0 ? ZOOMS : []) {
    const columns = spans(layout.length, Math.ceil((frame.w * zoom) / roomAcross - 0.1) || 1);
    const rows = spans(layout.width, Math.ceil((frame.h * zoom) / roomDown - 0.1) || 1);
    scenes = rows
      .flatMap(([y0, y1]) => columns.map(([x0, x1]) => ({ x0, y0, x1, y1 })))
      .filter((view) => whole.unmarked.some((area) => touches(view, area)))
      .map((view) => sceneOf(layout, wording, { width: flow.width, maxHeight, view, numbered: true }));
    if (scenes.every((scene) => scene.unmarked.length === 0)) break;
  }
  return scenes;
}

/** A title, and a small panel with the part in view filled in. */
function locatorRow(title: string, view: Area, layout: SheetLayout, width: number): Row {
  const scale = Math.min(90 / layout.length, (LOCATOR_ROW - 6) / layout.width);
  const w = Math.max(6, layout.length * scale);
  const h = Math.max(6, layout.width * scale);
  const frame = { x: width - w, y: 3, w, h };
  const inView = new Projection({ x0: 0, y0: 0, x1: layout.length, y1: layout.width }, frame).rect(view);
  return {
    height: LOCATOR_ROW,
    draw: () => (
      <>
        <Text size={11.5} bold text={title} x={0} y={LOCATOR_ROW / 2} />
        {inView && <path d={rectPath(inView)} fill="#888" />}
        <path d={rectPath(frame)} fill="none" stroke="#000" strokeWidth={0.7} />
      </>
    ),
  };
}

export function addDetails(flow: Flow, scenes: Scene[], layout: SheetLayout, wording: Wording): void {
  for (const [n, scene] of scenes.entries()) {
    const title = wording.t("enlarged", { number: n + 1, total: scenes.length });
    flow.add(locatorRow(title, scene.projection.view, layout, flow.width), sceneRow(scene, layout, wording));
  }
}
