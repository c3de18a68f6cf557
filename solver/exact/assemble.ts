import type { Placement, Solution } from "../model/problem.ts";
import { itemsOfPiece, placeItem, type Item } from "../pricing/items.ts";
import { packBins, type Bins } from "./bins.ts";
import type { Frame, Gauge, StripModel } from "./strip-model.ts";
import { total, type Amount, type Usage } from "./strip-usage.ts";

/** The way that a piece lies in a gauge: the shortest that fits its width. */
function itemIn({ problem }: StripModel, gauge: Gauge, piece: number): Item {
  const fits = (item: Item): boolean =>
    problem.layout === "two-stage-exact" ? item.width === gauge.width : item.width <= gauge.width;
  return itemsOfPiece(problem.pieces[piece], piece, gauge.frame.turned)
    .filter(fits)
    .reduce((shortest, item) => (item.length < shortest.length ? item : shortest));
}

function stripsOf(model: StripModel, gauge: Gauge, amounts: Amount[]): Bins[] | undefined {
  const pieces = new Map<number, number>();
  for (const { contents, amount } of amounts) {
    contents.things.forEach((piece, at) => pieces.set(piece, (pieces.get(piece) ?? 0) + amount * contents.counts[at]));
  }
  const wanted = new Map([...pieces].map(([piece, count]) => [piece, Math.round(count)]));
  const lengths = new Map([...pieces.keys()].map((piece) => [piece, itemIn(model, gauge, piece).length]));
  return packBins(wanted, (piece) => lengths.get(piece)!, gauge.frame.length, Math.round(total(amounts)), amounts);
}

/** Deals the strips out to the stacks' slots, in runs of panels that are cut alike. */
function dealStrips(model: StripModel, frame: Frame, stacks: Bins[], strips: Map<number, Bins[]>): Solution {
  const solution: Solution = [];
  for (const stack of stacks) {
    while (stack.count > 0) {
      const taken = stack.things.map((gauge) => {
        const strip = strips.get(gauge)!.find(({ count }) => count > 0)!;
        strip.count--;
        return strip;
      });
      const uses = Map.groupBy(taken, (strip) => strip);
      const more = [...uses].reduce(
        (most, [strip, slots]) => Math.min(most, Math.floor(strip.count / slots.length)),
        stack.count - 1,
      );
      const placements: Placement[] = [];
      let y = 0;
      taken.forEach((strip, slot) => {
        const gauge = model.gauges[stack.things[slot]];
        let x = 0;
        for (const item of strip.things.map((piece) => itemIn(model, gauge, piece))) {
          placeItem(item, x, y, frame.turned, placements);
          x += item.length;
        }
        y += gauge.width;
        strip.count -= more;
      });
      stack.count -= 1 + more;
      solution.push({ panel: frame.panel, count: 1 + more, placements });
    }
  }
  return solution;
}

/**
 * Builds a solution from a usage whose tallies are all whole. What remains is to pack pieces into strips and strips
 * into panels: small problems that nearly always have an answer.
 */
export function assemble(model: StripModel, usage: Usage): Solution | undefined {
  const solution: Solution = [];
  const stock = usage.panels.map(Math.round);
  for (const frame of model.frames) {
    const strips = new Map<number, Bins[]>();
    for (const gauge of frame.gauges.filter((candidate) => usage.strips.has(candidate))) {
      const bins = stripsOf(model, gauge, usage.strips.get(gauge)!);
      if (!bins) return undefined;
      strips.set(gauge.index, bins);
    }
    if (strips.size === 0) continue;
    const amounts = usage.stacks.get(frame) ?? [];
    const wanted = new Map([...strips].map(([gauge, bins]) => [gauge, bins.reduce((sum, bin) => sum + bin.count, 0)]));
    const count = Math.min(stock[frame.panel], Math.ceil(total(amounts) - 1e-5));
    const stacks = packBins(wanted, (gauge) => model.gauges[gauge].width, frame.width, count, amounts);
    if (!stacks) return undefined;
    stock[frame.panel] -= stacks.reduce((sum, stack) => sum + stack.count, 0);
    solution.push(...dealStrips(model, frame, stacks, strips));
  }
  const made = model.problem.pieces.map(() => 0);
  for (const { count, placements } of solution) for (const { piece } of placements) made[piece] += count;
  return model.problem.pieces.every((piece, index) => made[index] >= piece.min && made[index] <= piece.max)
    ? solution
    : undefined;
}
