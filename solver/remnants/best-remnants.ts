import { sumBy } from "../../measure/sum.ts";
import type { FirstCut, LayoutKind, Rectangle } from "../format/job.ts";
import { areaOf, type Size } from "../model/geometry.ts";
import { bestBy, maxBy, minBy } from "../model/lists.ts";
import type { RemnantRule } from "../model/problem.ts";
import { leastUsefulLeftover, usefulArea } from "../model/remnant-rule.ts";
import { stageLimit } from "../model/traits.ts";

type Axis = "x" | "y";
const SIZE = { x: "length", y: "width" } as const;
const ACROSS = { x: "y", y: "x" } as const;
const FIRST_AXES: Record<FirstCut, Axis[]> = { length: ["y"], width: ["x"], either: ["y", "x"] };

export interface Sawyer {
  layout: LayoutKind;
  firstCut: FirstCut;
  remnants: RemnantRule;
  /** Pieces looked at, after which only the first way to cut each part is tried. */
  mostSteps: number;
}

/** Stone that earlier cuts have freed, with the stage that it has reached and the axis that this stage divides. */
interface Part {
  box: Rectangle;
  pieces: Rectangle[];
  stage: number;
  axis: Axis;
}

interface Kept {
  useful: number;
  remnants: Rectangle[];
}

const NOTHING: Kept = { useful: 0, remnants: [] };

const endOf = (box: Rectangle, axis: Axis): number => box[axis] + box[SIZE[axis]];

function spanning(box: Rectangle, axis: Axis, from: number, to: number): Rectangle {
  const { x, y, length, width } = box;
  return axis === "x" ? { x: from, y, length: to - from, width } : { x, y: from, length, width: to - from };
}

function extentOf(pieces: Rectangle[], axis: Axis): [from: number, to: number] {
  return [minBy(pieces, (piece) => piece[axis]), maxBy(pieces, (piece) => endOf(piece, axis))];
}

/** The groups that cuts on one axis would part, in order. */
function bandsOf(pieces: Rectangle[], axis: Axis): Rectangle[][] {
  const bands: Rectangle[][] = [];
  let end = -Infinity;
  for (const piece of pieces.toSorted((a, b) => a[axis] - b[axis])) {
    if (piece[axis] >= end) bands.push([]);
    bands[bands.length - 1].push(piece);
    end = Math.max(end, endOf(piece, axis));
  }
  return bands;
}

/** Tries the ways to saw placed pieces, part by part, for the one that leaves the most useful area. */
class Chooser {
  steps = 0;
  private readonly sawyer: Sawyer;
  private readonly stages: number;
  private readonly leastLeftover: number;
  private readonly known = new Map<string, Kept>();

  constructor(sawyer: Sawyer) {
    this.sawyer = sawyer;
    this.stages = stageLimit(sawyer);
    this.leastLeftover = leastUsefulLeftover(sawyer.remnants);
  }

  /** Whether the saw can finish these pieces, from this stage on. */
  canSaw(pieces: Rectangle[], stage: number, axis: Axis): boolean {
    if (stage > this.stages) return false;
    if (pieces.length === 1 || this.stages === Infinity) return true;
    this.steps += pieces.length;
    if (this.sawyer.layout === "two-stage-exact" && stage === 2) {
      const other = ACROSS[axis];
      if (pieces.some((one) => one[other] !== pieces[0][other] || one[SIZE[other]] !== pieces[0][SIZE[other]]))
        return false;
    }
    return bandsOf(pieces, axis).every((band) => band.length === 1 || this.canSaw(band, stage + 1, ACROSS[axis]));
  }

  bestIn(part: Part): Kept {
    const { box, pieces, stage, axis } = part;
    this.steps += pieces.length;
    if (pieces.length === 0) return this.keep(box);
    if (areaOf(box) - sumBy(pieces, areaOf) < this.leastLeftover * (1 - 1e-9)) return NOTHING;
    const key = `${box.x},${box.y},${box.length},${box.width},${this.stages === Infinity ? "" : stage + axis}`;
    let best = this.known.get(key);
    if (best) return best;
    best = NOTHING;
    for (const sides of this.cutsThrough(part)) {
      const [one, other] = sides.map((side) => this.bestIn(side));
      const useful = one.useful + other.useful;
      if (useful > best.useful) best = { useful, remnants: [...one.remnants, ...other.remnants] };
      if (this.steps > this.sawyer.mostSteps) break;
    }
    this.known.set(key, best);
    return best;
  }

  private keep(box: Rectangle): Kept {
    const useful = usefulArea(this.sawyer.remnants, box.length, box.width);
    return useful > 0 ? { useful, remnants: [box] } : NOTHING;
  }

  /** The two sides of each cut that is worth trying: first those that take off a remnant, the largest first. */
  private *cutsThrough(part: Part): Generator<Part[]> {
    const { box, pieces, stage, axis } = part;
    const trims = (["x", "y"] as const).flatMap((on) => {
      const [from, to] = extentOf(pieces, on);
      return [
        [spanning(box, on, to, endOf(box, on)), spanning(box, on, box[on], to)],
        [spanning(box, on, box[on], from), spanning(box, on, from, endOf(box, on))],
      ].map(([off, rest]) => ({ off, rest, useful: this.keep(off).useful }));
    });
    for (const { off, rest } of trims.filter(({ useful }) => useful > 0).sort((a, b) => b.useful - a.useful))
      yield [
        { ...part, box: off, pieces: [] },
        { ...part, box: rest },
      ];

    yield* this.partings(part);
    const turned = ACROSS[axis];
    if (pieces.length === 1 || !this.canSaw(pieces, stage + 1, turned)) return;
    // An exact saw cannot trim a strip once it is crosscut.
    const strip = this.sawyer.layout === "two-stage-exact" ? spanning(box, axis, ...extentOf(pieces, axis)) : box;
    yield* this.partings({ box: strip, pieces, stage: stage + 1, axis: turned });
  }

  /** Cuts between pieces. Neighbours that touch and end alike are parted only when there is nothing else to part. */
  private *partings(part: Part): Generator<Part[]> {
    const { box, axis } = part;
    const bands = bandsOf(part.pieces, axis);
    const along = bands.map((band) => extentOf(band, axis));
    const across = bands.map((band) => extentOf(band, ACROSS[axis]).join());
    const places = [...bands.keys()]
      .slice(1)
      .sort((a, b) => Math.abs(2 * a - bands.length) - Math.abs(2 * b - bands.length));
    const isPlain = (at: number): boolean => across[at - 1] === across[at] && along[at - 1][1] === along[at][0];
    for (const at of places.every(isPlain) ? places.slice(0, 1) : places.filter((place) => !isPlain(place))) {
      for (const cut of new Set([along[at - 1][1], along[at][0]])) {
        yield [
          { ...part, box: spanning(box, axis, box[axis], cut), pieces: bands.slice(0, at).flat() },
          { ...part, box: spanning(box, axis, cut, endOf(box, axis)), pieces: bands.slice(at).flat() },
        ];
      }
    }
  }
}

/**
 * The remnants of most worth that edge-to-edge cuts can leave around placed pieces, and the work that this took. A kerf
 * is added to every size, and positions start at the trimmed corner.
 */
export function bestRemnants(
  sawyer: Sawyer,
  { length, width }: Size,
  pieces: Rectangle[],
): { remnants: Rectangle[]; steps: number } {
  const chooser = new Chooser(sawyer);
  const box = { x: 0, y: 0, length, width };
  const ways = FIRST_AXES[sawyer.firstCut]
    .filter((axis) => chooser.canSaw(pieces, 1, axis))
    .map((axis) => chooser.bestIn({ box, pieces, stage: 1, axis }));
  return { remnants: bestBy([NOTHING, ...ways], ({ useful }) => useful).remnants, steps: chooser.steps };
}
