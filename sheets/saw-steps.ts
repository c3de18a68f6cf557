import { toMillionths } from "../solver/format/exact.ts";
import type { Cut } from "../solver/format/plan.ts";
import type { Area, SawStep, SheetLayout } from "./input.ts";

type Geometry = Pick<SheetLayout, "length" | "width" | "kerf" | "trims" | "pieces" | "remnants">;
type Step = Omit<SawStep, "number">;

const SIDES = {
  length: { low: "y0", high: "y1", start: "x0", end: "x1", edges: ["bottom", "top"] },
  width: { low: "x0", high: "x1", start: "y0", end: "y1", edges: ["left", "right"] },
} as const;

function areaKey({ x0, y0, x1, y1 }: Area): string {
  return `${x0},${y0},${x1},${y1}`;
}

/** The ends come off first, so that the last two trims leave the head set for the first cut. */
function edgeTrims({ length, width, kerf, trims }: Geometry, firstCut: Cut["along"]): Step[] {
  const steps: Step[] = [];
  let part: Area = { x0: 0, y0: 0, x1: length, y1: width };
  for (const along of [firstCut === "length" ? "width" : "length", firstCut] as const) {
    const { low, high, start, end, edges } = SIDES[along];
    const [near, off] = edges.map((edge) => trims[edge]);
    const far = part[high] - off;
    const common = { along, from: part[start], to: part[end], frees: [] };
    if (near > 0) steps.push({ ...common, part, kind: edges[0], at: near - kerf, distance: near, fromCorner: 0 });
    part = { ...part, [low]: near };
    if (off > 0) steps.push({ ...common, part, kind: edges[1], at: far, distance: off, fromCorner: far - near });
    part = { ...part, [high]: far };
  }
  return steps;
}

/** The loose parts of a panel, found by the line that crosses them. */
class Parts {
  readonly #byCrossing = new Map<string, Area[]>();
  readonly #taken = new Set<Area>();

  add(part: Area): void {
    for (const key of [`length,${part.x0},${part.x1}`, `width,${part.y0},${part.y1}`]) {
      const parts = this.#byCrossing.get(key);
      if (parts) parts.push(part);
      else this.#byCrossing.set(key, [part]);
    }
  }

  take(along: Cut["along"], at: number, from: number, to: number, kerf: number): Area | undefined {
    const { low, high } = SIDES[along];
    const part = this.#byCrossing
      .get(`${along},${from},${to}`)
      ?.findLast((other) => at + kerf > other[low] && at < other[high] && !this.#taken.has(other));
    if (part) this.#taken.add(part);
    return part;
  }
}

/** Replays a layout's cuts, to learn what the sawyer sets for each and what it frees. */
export function sawSteps(geometry: Geometry, cuts: Cut[]): SawStep[] {
  const { length, width, kerf, trims } = geometry;
  const keys = new Map([
    ...geometry.pieces.map((piece) => [areaKey(piece), piece.line.key] as const),
    ...geometry.remnants.map((remnant) => [areaKey(remnant), remnant.key] as const),
  ]);
  const finished = (areas: Area[]): string[] => areas.flatMap((area) => keys.get(areaKey(area)) ?? []);
  const usable = { x0: trims.left, y0: trims.bottom, x1: length - trims.right, y1: width - trims.top };
  const parts = new Parts();
  parts.add(usable);

  const steps = edgeTrims(geometry, cuts[0]?.along ?? "length");
  if (steps.length > 0) steps[steps.length - 1].frees = finished([usable]);
  for (const [index, cut] of cuts.entries()) {
    const [at, from, to] = [cut.at, cut.from, cut.to].map(toMillionths);
    const part = parts.take(cut.along, at, from, to, kerf);
    if (!part) throw new Error(`Cut ${index + 1} does not cross one part from edge to edge`);
    const { low, high } = SIDES[cut.along];
    const halves = [
      { ...part, [high]: at },
      { ...part, [low]: at + kerf },
    ].filter((half) => half[low] < half[high]);
    for (const half of halves) parts.add(half);
    const shaves = at <= part[low];
    const edge = shaves ? at + kerf : at;
    steps.push({
      along: cut.along,
      at,
      from,
      to,
      part,
      kind: shaves ? "shave" : "cut",
      distance: edge - part[low],
      fromCorner: edge - usable[low],
      frees: finished(halves),
    });
  }
  return steps.map((step, index) => ({ ...step, number: index + 1 }));
}
