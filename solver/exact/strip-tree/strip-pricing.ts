import { maxBy } from "../../model/lists.ts";
import { Frontier } from "./frontier.ts";
import { covers, type Counter, type Frame, type FrameFamily, type StripModel, type StripType } from "./strip-model.ts";

/** How many of each thing: of pieces in a strip, or of strip types in a slicing. */
export interface Contents {
  things: number[];
  counts: number[];
}

/** What a branch's row pays for each thing that its counter counts. */
export interface Bonus {
  counter: Counter;
  amount: number;
}

const STEPS_A_TICK = 300;

let sharedFrontier: Frontier | undefined;

function addThing(contents: Contents, thing: number, count: number): void {
  const at = contents.things.indexOf(thing);
  if (at >= 0) contents.counts[at] += count;
  else {
    contents.things.push(thing);
    contents.counts.push(count);
  }
}

/** Exact pricing for the strip tree: the best strip of every strip type, then the best slicing into them on every frame. */
export class StripPricing {
  /** By strip type; `-Infinity` when no piece is left to lead it. */
  readonly stripValues: Float64Array;
  private readonly frontier = (sharedFrontier ??= new Frontier());
  private readonly model: StripModel;
  private readonly states: Int32Array;
  private readonly leads: Int32Array;
  private readonly leadCopies: Float64Array;
  private bonuses: Bonus[] = [];
  private limits: Float64Array = new Float64Array(0);

  constructor(model: StripModel) {
    this.model = model;
    this.frontier.steps = 0;
    this.stripValues = new Float64Array(model.types.length);
    this.leadCopies = new Float64Array(model.types.length);
    this.states = new Int32Array(model.types.length);
    this.leads = new Int32Array(model.types.length);
  }

  /** Only the strip types that are `open` get a value. */
  priceStrips(values: Float64Array, limits: Float64Array, bonuses: Bonus[], open: Uint8Array): void {
    this.limits = limits;
    this.bonuses = bonuses;
    this.frontier.reset();
    this.stripValues.fill(-Infinity);
    const pieceBonuses = bonuses.filter(({ counter }) => typeof counter.counts !== "string");
    for (const family of this.model.families) {
      const types = family.types.filter(({ index }) => open[index]);
      // Strip types that the same bonuses reach value the pieces alike.
      const alike = pieceBonuses.every(({ counter }) => counter.frame === undefined && counter.leastWidth === 0)
        ? [types]
        : Map.groupBy(types, (type) =>
            pieceBonuses.map(({ counter }) => Number(covers(counter, type))).join(""),
          ).values();
      for (const some of alike) {
        if (some.length === 0) continue;
        const adjusted = pieceBonuses.length === 0 ? values : values.slice();
        for (const { counter, amount } of pieceBonuses) {
          if (covers(counter, some[0]))
            for (const piece of counter.counts as ReadonlySet<number>) adjusted[piece] += amount;
        }
        this.fillStrips(family, some, adjusted);
      }
    }
    for (const { counter, amount } of bonuses) {
      if (counter.counts !== "strips") continue;
      for (const type of (counter.frame === undefined ? this.model : this.model.frames[counter.frame]).types) {
        if (type.width >= counter.leastWidth) this.stripValues[type.index] += amount;
      }
    }
  }

  /** The work since the last call. */
  takeTicks(): number {
    const { steps } = this.frontier;
    this.frontier.steps = 0;
    return steps / STEPS_A_TICK;
  }

  bestStrip({ index }: StripType): Contents {
    const strip = { things: [this.leads[index]], counts: [this.leadCopies[index]] };
    this.frontier.trace(this.states[index], (piece, copies) => addThing(strip, piece, copies));
    return strip;
  }

  /** The best slicing on a frame, with each strip type's best strip. */
  bestSlicing(frame: Frame): Contents & { value: number } {
    const { frontier, stripValues } = this;
    frontier.begin(frame.width);
    for (const { index, width, leads } of frame.types) {
      if (!(stripValues[index] > 0)) continue;
      let limit = 0;
      for (const piece of leads) limit += this.limits[piece];
      frontier.add(index, width, stripValues[index], limit);
    }
    const state = frontier.bestWithin(frame.width);
    const slicing = { things: [], counts: [], value: frontier.valueOf(state) };
    for (const { counter, amount } of this.bonuses)
      if (counter.counts === "slicings" && counter.frame === frame.index) slicing.value += amount;
    frontier.trace(state, (type, copies) => addThing(slicing, type, copies));
    return slicing;
  }

  /** The frame's strip types such that a slicing with one of them falls short of the best by more than `loss`. */
  typesThatLose(frame: Frame, loss: number): StripType[] {
    const { frontier, stripValues } = this;
    const bestWithin = (width: number): number => frontier.valueOf(frontier.bestWithin(width));
    this.bestSlicing(frame);
    const least = bestWithin(frame.width) - loss;
    return frame.types.filter(({ index, width }) => stripValues[index] + bestWithin(frame.width - width) < least);
  }

  private fillStrips({ items }: FrameFamily, byWidth: StripType[], values: Float64Array): void {
    const { frontier, limits, stripValues } = this;
    const isExact = this.model.problem.layout === "two-stage-exact";

    const longest = maxBy(byWidth, (type) => type.frame.length);
    let first = 0;
    for (let index = 0; index < items.length; index++) {
      const { length, width } = items[index];
      const piece = items[index].pieces[0];
      if (index === 0 || (isExact && width > items[index - 1].width)) frontier.begin(longest);
      while (first < byWidth.length && byWidth[first].width < width) first++;
      if (first === byWidth.length) return;
      for (let at = first; at < byWidth.length && byWidth[at].width === width; at++) {
        const type = byWidth[at].index;
        const room = byWidth[at].frame.length;
        for (let copies = 1; copies <= limits[piece] && copies * length <= room; copies++) {
          const state = frontier.bestWithin(room - copies * length);
          const value = copies * values[piece] + frontier.valueOf(state);
          if (value <= stripValues[type]) continue;
          stripValues[type] = value;
          this.states[type] = state;
          this.leads[type] = piece;
          this.leadCopies[type] = copies;
        }
      }
      frontier.add(piece, length, values[piece], limits[piece]);
    }
  }
}
