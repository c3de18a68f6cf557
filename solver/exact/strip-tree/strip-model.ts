import { alongStrips } from "../../model/geometry.ts";
import { itemsOfPiece, type Item } from "../../model/items.ts";
import type { Problem } from "../../model/problem.ts";
import { stripDirections } from "../../model/traits.ts";
import { groupPanels } from "../../pricing/panel-groups.ts";

/** A panel with its strips running one way. */
export interface Frame {
  index: number;
  panel: number;
  turned: boolean;
  length: number;
  width: number;
  /** Its strip types, by rising width. */
  types: StripType[];
}

/** The strips of one width in one frame. Each holds at least one piece of that very width. */
export interface StripType {
  index: number;
  frame: Frame;
  width: number;
  /** The pieces that can lead it. */
  leads: number[];
}

/** Frames that are filled from the same items, so that one knapsack serves them all. */
export interface FrameFamily {
  frames: Frame[];
  /** Both by rising width. */
  items: Item[];
  types: StripType[];
}

/** The two-stage problem in terms of strips. */
export interface StripModel {
  problem: Problem;
  frames: Frame[];
  types: StripType[];
  families: FrameFamily[];
}

/** A whole number that the search may branch on: a frame's slicings, or the strips or some pieces in the wider strip types. */
export interface Counter {
  counts: "slicings" | "strips" | ReadonlySet<number>;
  /** All frames, when there is none. */
  frame: number | undefined;
  leastWidth: number;
}

export function covers(counter: Counter, type: StripType): boolean {
  return type.width >= counter.leastWidth && (counter.frame === undefined || counter.frame === type.frame.index);
}

export function stripModelOf(problem: Problem): StripModel {
  const types: StripType[] = [];
  let frameCount = 0;
  const families = groupPanels(problem).flatMap((group) =>
    stripDirections(problem).map((turned) => {
      const items = group.pieces
        .flatMap((piece) => itemsOfPiece(problem.pieces[piece], piece, turned))
        .sort((a, b) => a.width - b.width);
      const frames = group.panels.map((panel) => {
        const { length, width } = alongStrips(problem.panels[panel], turned);
        const frame: Frame = { index: frameCount++, panel, turned, length, width, types: [] };
        const fitting = items.filter((item) => item.length <= frame.length && item.width <= frame.width);
        for (const [stripWidth, leads] of Map.groupBy(fitting, (item) => item.width)) {
          const pieces = leads.map((item) => item.pieces[0]);
          frame.types.push({ index: types.length, frame, width: stripWidth, leads: pieces });
          types.push(frame.types.at(-1)!);
        }
        return frame;
      });
      return { frames, items, types: frames.flatMap((frame) => frame.types).sort((a, b) => a.width - b.width) };
    }),
  );
  return { problem, types, families, frames: families.flatMap((family) => family.frames) };
}
