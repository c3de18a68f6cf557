import type { Area } from "../input.ts";
import { LINE, oneLine, shorten, textWidth } from "../text/measure-text.ts";
import { dotted } from "../wording.ts";
import type { CaptionWords } from "./captions.ts";
import { centredOn, centreOf, holds, type Point, type Rect, type TextSpace } from "./text-space.ts";

export const CALL_OUT_FONT = { size: 7.5, bold: true };
export const CALL_OUT_HEIGHT = CALL_OUT_FONT.size * LINE + 1;
const LONGEST_LEADER = 90;
const LONGEST_NAME = 110;

/** Like pieces that lie side by side, and share one call-out. */
export interface Cluster extends Area {
  words: CaptionWords;
  count: number;
}

export interface CallOut {
  text: string;
  box: Rect;
  /** The point on the piece; none when the call-out lies on its own cluster. */
  target?: Point;
}

function mergeAlong(clusters: Cluster[], axis: "x" | "y", kerf: number): Cluster[] {
  const [low, high, start, end] =
    axis === "x" ? (["x0", "x1", "y0", "y1"] as const) : (["y0", "y1", "x0", "x1"] as const);
  const merged: Cluster[] = [];
  for (const next of clusters.toSorted((a, b) => a[start] - b[start] || a[low] - b[low])) {
    const last = merged.at(-1);
    if (
      last?.words === next.words &&
      last[start] === next[start] &&
      last[end] === next[end] &&
      next[low] - last[high] <= kerf
    ) {
      last[high] = next[high];
      last.count += next.count;
    } else merged.push({ ...next });
  }
  return merged;
}

/** Like pieces must share their `words` object. */
export function clustersOf(singles: Cluster[], kerf: number): Cluster[] {
  return mergeAlong(mergeAlong(singles, "y", kerf), "x", kerf);
}

/** On the cluster if it is large enough, then close by, then in the band above the panel. */
function* placesFor(rect: Rect, w: number, band: Rect, mayCover: boolean): Generator<Rect> {
  const h = CALL_OUT_HEIGHT;
  const { x, y } = centreOf(rect);
  const shifts = [0, 0.3, -0.3, 0.6, -0.6].map((share) => share * Math.max(w, rect.w / 2));
  if (mayCover) {
    for (const shift of shifts) {
      const place = centredOn({ x: x + shift, y }, w, h);
      if (holds(rect, place)) yield place;
    }
  }
  for (const gap of [5, 11, 18, 26, 36]) {
    const above = shifts.flatMap((shift) => [
      { x: x + shift - w / 2, y: rect.y - gap - h, w, h },
      { x: x + shift - w / 2, y: rect.y + rect.h + gap, w, h },
    ]);
    const beside = [0, -h, h, -2 * h, 2 * h].flatMap((shift) => [
      { x: rect.x + rect.w + gap, y: y + shift - h / 2, w, h },
      { x: rect.x - gap - w, y: y + shift - h / 2, w, h },
    ]);
    yield* rect.w >= rect.h ? [...above, ...beside] : [...beside, ...above];
  }
  if (rect.y - band.y > LONGEST_LEADER) return;
  for (let shift = 0; shift < LONGEST_LEADER; shift += 15) {
    for (const side of [1, -1]) yield { x: x + side * shift - w / 2, y: band.y, w, h };
  }
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The point of a piece that is nearest to a box, a little in from its edge. */
function targetOf(box: Rect, rect: Rect): Point {
  const inset = Math.min(rect.w / 2, rect.h / 2, 2.2);
  const { x, y } = centreOf(box);
  return { x: clamp(x, rect.x + inset, rect.x + rect.w - inset), y: clamp(y, rect.y + inset, rect.y + rect.h - inset) };
}

/** Spots along the line from a box to its target. */
function leaderSpots(box: Rect, target: Point): Rect[] {
  const start = centreOf(box);
  const steps = Math.ceil(Math.hypot(target.x - start.x, target.y - start.y) / 3);
  return Array.from({ length: steps }, (_, n) => {
    const share = (n + 1) / steps;
    return centredOn({ x: start.x + (target.x - start.x) * share, y: start.y + (target.y - start.y) * share }, 2, 2);
  }).filter((spot) => !holds(box, spot));
}

/** Finds a free place whose line to the piece strikes through no text. */
export function placeCallOut({ words, count }: Cluster, rect: Rect, band: Rect, room: TextSpace): CallOut | undefined {
  const times = count > 1 ? ` (${count}×)` : "";
  const name = shorten(oneLine(words.name), CALL_OUT_FONT, LONGEST_NAME);
  const order = words.order && shorten(oneLine(words.order), CALL_OUT_FONT, LONGEST_NAME);
  for (const text of [dotted(name, order, words.size, words.remark) + times, dotted(words.key, words.size) + times]) {
    for (const box of placesFor(rect, textWidth(text, CALL_OUT_FONT) + 6, band, count > 1)) {
      if (!room.isFree(box)) continue;
      const target = holds(rect, box) ? undefined : targetOf(box, rect);
      const spots = target ? leaderSpots(box, target) : [];
      if (!spots.every((spot) => room.isFree(spot))) continue;
      for (const taken of [box, ...spots]) room.reserve(taken);
      return { text, box, target };
    }
  }
  return undefined;
}
