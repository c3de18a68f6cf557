import type { Problem } from "../model/problem.ts";
import { itemsOfPiece, type Item } from "../pricing/items.ts";
import { stripDirections } from "../pricing/strip-frame.ts";

/** A panel with its strips running one way. */
export interface Frame {
  panel: number;
  turned: boolean;
  length: number;
  width: number;
  /** Its gauges, by rising width. */
  gauges: Gauge[];
}

/** The strips of one width in one frame. Each holds at least one piece of that very width. */
export interface Gauge {
  index: number;
  frame: Frame;
  width: number;
  /** The pieces that can lead it. */
  leads: number[];
}

/** Frames that are filled from the same items, so that one knapsack serves them all. */
export interface FrameFamily {
  frames: Frame[];
  /** By rising width. */
  items: Item[];
}

/** The two-stage problem in terms of strips. */
export interface StripModel {
  problem: Problem;
  frames: Frame[];
  gauges: Gauge[];
  families: FrameFamily[];
}

/** A whole number that the search may branch on: a frame's stacks, or the strips or some pieces in the wider gauges. */
export interface Tally {
  counts: "stacks" | "strips" | ReadonlySet<number>;
  /** All frames, when there is none. */
  frame: Frame | undefined;
  leastWidth: number;
}

export function covers(tally: Tally, gauge: Gauge): boolean {
  return gauge.width >= tally.leastWidth && (tally.frame === undefined || tally.frame === gauge.frame);
}

export function stripModelOf(problem: Problem, groups: { panels: number[]; pieces: number[] }[]): StripModel {
  const gauges: Gauge[] = [];
  const families = groups.flatMap((group) =>
    stripDirections(problem).map((turned) => {
      const items = group.pieces
        .flatMap((piece) => itemsOfPiece(problem.pieces[piece], piece, turned))
        .sort((a, b) => a.width - b.width);
      const frames = group.panels.map((panel) => {
        const { length, width } = problem.panels[panel];
        const frame: Frame = {
          panel,
          turned,
          length: turned ? width : length,
          width: turned ? length : width,
          gauges: [],
        };
        const fitting = items.filter((item) => item.length <= frame.length && item.width <= frame.width);
        for (const [gaugeWidth, leads] of Map.groupBy(fitting, (item) => item.width)) {
          frame.gauges.push({
            index: gauges.length,
            frame,
            width: gaugeWidth,
            leads: leads.map((item) => item.pieces[0]),
          });
          gauges.push(frame.gauges.at(-1)!);
        }
        return frame;
      });
      return { frames, items };
    }),
  );
  return { problem, gauges, families, frames: families.flatMap((family) => family.frames) };
}
