import { FIRST_CUTS, type Job, type LayoutKind, type Rectangle } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { sawLayout } from "../../solver/output/sawing/saw-layout.ts";
import { drawFrom, seededRandom } from "../../solver/runtime/random.ts";

const STAGES = { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: 6, free: 4 };
const round = (value: number) => Math.round(value * 1e6) / 1e6;

/** One slab, divided at random. Its few sizes make cuts line up often, and some are narrower than an overcut. */
export function randomPlan(seed: number, layout: LayoutKind): { job: Job; plan: Plan; places: Rectangle[] } {
  const random = seededRandom(seed);
  const pick = <Item>(...items: Item[]) => drawFrom(items, random);
  const upTo = (most: number) => Math.floor(random() * most);
  const kerf = pick(0, 1, 3.2, 3.2, 8);
  const trim = () => pick(0, 2, 15, 70);
  const trims = { left: trim(), right: trim(), top: trim(), bottom: trim() };
  const [length, width] = [900 + upTo(2000), 600 + upTo(1200)];
  const defects = Array.from({ length: pick(0, 0, 1, 3) }, () => ({
    x: upTo(length - 200),
    y: upTo(width - 100),
    length: 1 + upTo(200),
    width: 1 + upTo(100),
  }));
  const sizes = Array.from({ length: 2 + upTo(4) }, () => pick(25 + upTo(70), 100 + upTo(300), 200 + upTo(700)));
  const firstCut = pick(...FIRST_CUTS);
  const places: Rectangle[] = [];

  function fill(part: Rectangle, across: boolean, stagesLeft: number, mustDivide: boolean) {
    if (stagesLeft === 0 || (!mustDivide && random() < 0.3)) {
      const less = layout === "two-stage-exact" ? 0 : pick(0, 0, 0, 2, 20, 20);
      const place = across
        ? { ...part, length: round(part.length - less) }
        : { ...part, width: round(part.width - less) };
      const isSound = defects.every(
        ({ x, y, length, width }) =>
          x >= place.x + place.length || place.x >= x + length || y >= place.y + place.width || place.y >= y + width,
      );
      if (isSound && place.length > 0 && place.width > 0 && places.length < 120) places.push(place);
      return;
    }
    const [start, extent] = across ? (["x", "length"] as const) : (["y", "width"] as const);
    for (let at = part[start]; random() > 0.04;) {
      if (random() < 0.08) at = round(at + pick(1, 5, 50, 300));
      const size = pick(...sizes.filter((each) => round(at + each) <= round(part[start] + part[extent])));
      if (size === undefined) return;
      fill({ ...part, [start]: at, [extent]: size }, !across, stagesLeft - 1, stagesLeft === STAGES[layout]);
      at = round(at + size + kerf);
    }
  }
  const usable = {
    x: trims.left,
    y: trims.bottom,
    length: length - trims.left - trims.right,
    width: width - trims.bottom - trims.top,
  };
  fill(usable, firstCut === "either" ? pick(true, false) : firstCut === "width", STAGES[layout], true);
  if (places.length === 0) return randomPlan(seed + 1_000_003, layout);

  const minRemnant = { length: 250, width: 60 };
  const keeping = pick({}, { minRemnant }, { minRemnant, remnantValue: { lengthMargin: 100, widthMargin: 30 } });
  const rules = { layout, firstCut, kerf, ...keeping };
  const panel = { id: "slab", length, width, cost: 0, trims, defects };
  const idOf = (place: Rectangle) => `${place.length} x ${place.width}`;
  const pieces = [...Map.groupBy(places, idOf)].map(([id, alike]) => ({
    id,
    length: alike[0].length,
    width: alike[0].width,
    quantity: alike.length,
  }));
  const placed = places.map((place) => ({ piece: idOf(place), x: place.x, y: place.y, rotated: false }));
  const layouts = [{ panel: "slab", count: 1, pieces: placed, ...sawLayout(rules, panel, places) }];
  return {
    job: { rules, panels: [panel], pieces },
    plan: { status: "feasible", value: 0, bound: null, layouts, uncut: [] },
    places,
  };
}
