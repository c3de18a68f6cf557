import { Frontier } from "./frontier.ts";
import { covers, type Frame, type FrameFamily, type Gauge, type StripModel, type Tally } from "./strip-model.ts";

/** How many of each thing: of pieces in a strip, or of gauges in a stack of strips. */
export interface Contents {
  things: number[];
  counts: number[];
}

/** What a branch's row pays for each thing that its tally counts. */
export interface Bonus {
  tally: Tally;
  amount: number;
}

let sharedFrontier: Frontier | undefined;

function addTo(contents: Contents, thing: number, count: number): void {
  const at = contents.things.indexOf(thing);
  if (at >= 0) contents.counts[at] += count;
  else {
    contents.things.push(thing);
    contents.counts.push(count);
  }
}

/** Exact pricing for the strip master: the best strip of every gauge, then the best stack of them on every frame. */
export class StripPricing {
  /** By gauge; `-Infinity` when no piece is left to lead it. */
  readonly stripValues: Float64Array;
  readonly frontier = (sharedFrontier ??= new Frontier());
  private readonly model: StripModel;
  private readonly states: Int32Array;
  private readonly leads: Int32Array;
  private readonly leadCopies: Float64Array;
  private bonuses: Bonus[] = [];
  private limits: Float64Array = new Float64Array(0);

  constructor(model: StripModel) {
    this.model = model;
    this.stripValues = new Float64Array(model.gauges.length);
    this.leadCopies = new Float64Array(model.gauges.length);
    this.states = new Int32Array(model.gauges.length);
    this.leads = new Int32Array(model.gauges.length);
  }

  priceStrips(values: Float64Array, limits: Float64Array, bonuses: Bonus[], isInUse: (frame: Frame) => boolean): void {
    [this.limits, this.bonuses] = [limits, bonuses];
    this.frontier.reset();
    this.stripValues.fill(-Infinity);
    const pieceBonuses = bonuses.filter(({ tally }) => typeof tally.counts !== "string");
    for (const family of this.model.families) {
      const gauges = family.frames.filter(isInUse).flatMap((frame) => frame.gauges);
      // Gauges that the same bonuses reach value the pieces alike.
      const alike = pieceBonuses.every(({ tally }) => !tally.frame && tally.leastWidth === 0)
        ? [gauges]
        : Map.groupBy(gauges, (gauge) =>
            pieceBonuses.map(({ tally }) => Number(covers(tally, gauge))).join(""),
          ).values();
      for (const some of alike) {
        if (some.length === 0) continue;
        const adjusted = pieceBonuses.length === 0 ? values : values.slice();
        for (const { tally, amount } of pieceBonuses) {
          if (covers(tally, some[0]))
            for (const piece of tally.counts as ReadonlySet<number>) adjusted[piece] += amount;
        }
        this.fillStrips(family, some, adjusted);
      }
    }
    for (const { tally, amount } of bonuses) {
      if (tally.counts !== "strips") continue;
      for (const gauge of tally.frame?.gauges ?? this.model.gauges) {
        if (gauge.width >= tally.leastWidth) this.stripValues[gauge.index] += amount;
      }
    }
  }

  bestStrip({ index }: Gauge): Contents {
    const strip = { things: [this.leads[index]], counts: [this.leadCopies[index]] };
    this.frontier.trace(this.states[index], (piece, copies) => addTo(strip, piece, copies));
    return strip;
  }

  /** The best stack of strips on a frame, with each gauge's best strip. */
  bestStack(frame: Frame): Contents & { value: number } {
    const { frontier, stripValues } = this;
    frontier.begin(frame.width);
    for (const { index, width, leads } of frame.gauges) {
      if (!(stripValues[index] > 0)) continue;
      let limit = 0;
      for (const piece of leads) limit += this.limits[piece];
      frontier.add(index, width, stripValues[index], limit);
    }
    const state = frontier.bestWithin(frame.width);
    const stack = { things: [], counts: [], value: frontier.valueOf(state) };
    for (const { tally, amount } of this.bonuses)
      if (tally.counts === "stacks" && tally.frame === frame) stack.value += amount;
    frontier.trace(state, (gauge, copies) => addTo(stack, gauge, copies));
    return stack;
  }

  private fillStrips({ items }: FrameFamily, gauges: Gauge[], values: Float64Array): void {
    const { frontier, limits, stripValues } = this;
    const isExact = this.model.problem.layout === "two-stage-exact";
    const byWidth = gauges.sort((a, b) => a.width - b.width);
    const longest = gauges.reduce((most, gauge) => Math.max(most, gauge.frame.length), 0);
    let first = 0;
    for (let index = 0; index < items.length; index++) {
      const { length, width } = items[index];
      const piece = items[index].pieces[0];
      if (index === 0 || (isExact && width > items[index - 1].width)) frontier.begin(longest);
      while (first < byWidth.length && byWidth[first].width < width) first++;
      if (first === byWidth.length) return;
      for (let at = first; at < byWidth.length && byWidth[at].width === width; at++) {
        const gauge = byWidth[at].index;
        const room = byWidth[at].frame.length;
        for (let copies = 1; copies <= limits[piece] && copies * length <= room; copies++) {
          const state = frontier.bestWithin(room - copies * length);
          const value = copies * values[piece] + frontier.valueOf(state);
          if (value <= stripValues[gauge]) continue;
          stripValues[gauge] = value;
          this.states[gauge] = state;
          this.leads[gauge] = piece;
          this.leadCopies[gauge] = copies;
        }
      }
      frontier.add(piece, length, values[piece], limits[piece]);
    }
  }
}
