// Stone only slides up or to the right: the marked corner stays where it is, and so does a stop that it lies against.
import type { Area, Slide } from "../input.ts";
import { meets, type Passing } from "./joining.ts";
import {
  type Along,
  boxAround,
  type Crossing,
  isWaiting,
  looseParts,
  overlap,
  type Part,
  refit,
  SIDES,
} from "./parts.ts";

export interface Clearing extends Passing {
  /** The overcut, and the margin. */
  reach: number;
  /** Enough to widen a kerf to the reach. */
  slide: number;
}

/** Each part that holds this one and was divided along this way, from the nearest, with the place of what holds it. */
function* holders(inner: Part, along: Along): Generator<[holder: Part, index: number]> {
  for (let part = inner; part.parent; part = part.parent) {
    if (part.parent.along === along) yield [part.parent, part.parent.children.indexOf(part)];
  }
}

/** The cuts that mark a run of parts off from the rest. A side with nothing beyond it needs none. */
function boundsOf(holder: Part, first: number, last: number): Slide["bounds"] {
  const along = holder.along!;
  const { low, high } = SIDES[along];
  const { children } = holder;
  const madeBy = { ...holder.madeBy, [low]: children[first].madeBy[low], [high]: children[last].madeBy[high] };
  const bounds: Slide["bounds"] = { [low]: madeBy[low] };
  if (last < children.length - 1) bounds[high] = madeBy[high];
  for (const way of [along, SIDES[along].other]) {
    const sides = SIDES[way];
    for (const [outer, index] of holders(holder, way)) {
      if (index > 0) bounds[sides.low] = madeBy[sides.low];
      if (index < outer.children.length - 1) bounds[sides.high] = madeBy[sides.high];
    }
  }
  return bounds;
}

/** Slides stone out of the blade's reach, and knows where it then lies. */
export class Slider {
  readonly #panel: Area;
  readonly #clearing: Clearing;
  #lines = 0;
  #slides: Slide[] = [];

  constructor(panel: Area, clearing: Clearing) {
    this.#panel = panel;
    this.#clearing = clearing;
  }

  /** What must slide before a cut through these parts. The near end comes first, as clearing it moves the cut itself. */
  clear(crossings: Crossing[], along: Along): Slide[] {
    const { start, end, other } = SIDES[along];
    const { reach } = this.#clearing;
    const [first, last] = [crossings[0], crossings[crossings.length - 1]];
    this.#slides = [];
    for (const [holder, index] of holders(first.part, other)) {
      const edge = first.part.lies[start];
      if (this.#harms(holder.children.slice(0, index), first, along, [edge - reach, edge])) this.#open(holder, index);
    }
    for (const [holder, index] of holders(last.part, other)) {
      const edge = last.part.lies[end];
      if (this.#harms(holder.children.slice(index + 1), last, along, [edge, edge + reach]))
        this.#open(holder, index + 1);
    }
    return this.#slides;
  }

  #harms(neighbours: Part[], crossing: Crossing, along: Along, span: [number, number]): boolean {
    const touchesKept = ({ kept, drawn, lies }: Part, path: Area): boolean => {
      const [dx, dy] = [drawn.x0 - lies.x0, drawn.y0 - lies.y0];
      const asDrawn = { x0: path.x0 + dx, y0: path.y0 + dy, x1: path.x1 + dx, y1: path.y1 + dy };
      return kept.some((area) => overlap(area, asDrawn));
    };
    return meets(neighbours, crossing, along, span, this.#clearing, touchesKept);
  }

  /** Whether a child can slide without the next. A gap that waiting cuts may need is not narrowed to less than that. */
  #slidesAlone({ children, along }: Part, index: number): boolean {
    const { low, high } = SIDES[along!];
    const { kerf, reach, slide } = this.#clearing;
    const [part, next] = [children[index], children[index + 1]];
    const gap = next.lies[low] - part.lies[high];
    const isNeeded = gap >= reach && (isWaiting(part) || isWaiting(next));
    return gap - slide >= Math.max(kerf, isNeeded ? reach : 0);
  }

  /** Widens the gap before a child, by sliding it and as few of those beyond it as will do. */
  #open(holder: Part, first: number): void {
    const along = holder.along!;
    const { low, high } = SIDES[along];
    const { children } = holder;
    const { kerf, slide } = this.#clearing;
    let last = first;
    while (last < children.length - 1 && !this.#slidesAlone(holder, last)) last++;
    const edge = children[last].lies[high] + slide;
    // Past the end of its own part, it may need room from that part's neighbour.
    for (const [outer, index] of last === children.length - 1 ? holders(holder, along) : []) {
      const next = outer.children.at(index + 1);
      if (next && next.lies[low] - edge < kerf) this.#open(outer, index + 1);
      if (next) break;
    }

    const run = children.slice(first, last + 1);
    const loose = run.flatMap(looseParts);
    this.#slides.push({
      way: along === "length" ? "up" : "right",
      distance: slide,
      bounds: boundsOf(holder, first, last),
      area: boxAround(loose.map(({ drawn }) => drawn)),
      keys: [...new Set(loose.flatMap(({ kept }) => kept.map(({ key }) => key)))],
      overhang: Math.max(0, Math.ceil((edge - this.#panel[high]) / slide) * slide),
    });
    const lines = new Map<number, number>();
    const move = (part: Part): void => {
      part.lies = { ...part.lies, [low]: part.lies[low] + slide, [high]: part.lies[high] + slide };
      if (!lines.has(part.line[along])) lines.set(part.line[along], ++this.#lines);
      part.line[along] = lines.get(part.line[along])!;
      part.children.forEach(move);
    };
    run.forEach(move);
    refit(holder);
  }
}
