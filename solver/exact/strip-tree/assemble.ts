import { sumBy } from "../../../measure/sum.ts";
import { dealStrips } from "../../model/dealing.ts";
import { itemsOfPiece, placeItem, type Item } from "../../model/items.ts";
import { addTo } from "../../model/lists.ts";
import type { Layout, Piece, Placement, Solution } from "../../model/problem.ts";
import { copiesIn } from "../../model/solution.ts";
import { packBins, type Bins } from "./bins.ts";
import type { Frame, StripModel, StripType } from "./strip-model.ts";
import { totalAmount, type Amount, type Usage } from "./strip-usage.ts";

/** The way that a piece lies in a strip type: the shortest that fits its width. */
function itemIn({ problem }: StripModel, type: StripType, piece: number): Item {
  const fits = (item: Item): boolean =>
    problem.layout === "two-stage-exact" ? item.width === type.width : item.width <= type.width;
  return itemsOfPiece(problem.pieces[piece], piece, type.frame.turned)
    .filter(fits)
    .reduce((shortest, item) => (item.length < shortest.length ? item : shortest));
}

function stripsOf(model: StripModel, type: StripType, amounts: Amount[]): Bins[] | undefined {
  const pieces = new Map<number, number>();
  for (const { contents, amount } of amounts) {
    contents.things.forEach((piece, at) => addTo(pieces, piece, amount * contents.counts[at]));
  }
  const wanted = new Map([...pieces].map(([piece, count]) => [piece, Math.round(count)]));
  const lengths = new Map([...pieces.keys()].map((piece) => [piece, itemIn(model, type, piece).length]));
  return packBins(wanted, (piece) => lengths.get(piece)!, type.frame.length, Math.round(totalAmount(amounts)), amounts);
}

function* layoutsOn(model: StripModel, frame: Frame, slicing: Bins, supply: Map<number, Bins[]>): Generator<Layout> {
  for (const { count, strips } of dealStrips(slicing, slicing.things, (type) => supply.get(type)!)) {
    const placements: Placement[] = [];
    let y = 0;
    strips.forEach((strip, slot) => {
      const type = model.types[slicing.things[slot]];
      let x = 0;
      for (const item of strip.things.map((piece) => itemIn(model, type, piece))) {
        placeItem(item, x, y, frame.turned, placements);
        x += item.length;
      }
      y += type.width;
    });
    yield { panel: frame.panel, count, placements };
  }
}

/**
 * Builds a solution from a usage whose counters are all whole, on these panels. What remains is to pack pieces into strips and strips
 * into panels: small problems that nearly always have an answer.
 */
export function assemble(model: StripModel, usage: Usage, stock: number[]): Solution | undefined {
  const solution: Solution = [];
  const sharesPanels = model.frames.length > model.problem.panels.length;
  for (const frame of model.frames) {
    const strips = new Map<number, Bins[]>();
    for (const type of frame.types.filter((candidate) => usage.strips.has(candidate))) {
      const bins = stripsOf(model, type, usage.strips.get(type)!);
      if (!bins) return undefined;
      strips.set(type.index, bins);
    }
    if (strips.size === 0) continue;
    const amounts = usage.slicings.get(frame) ?? [];
    const wanted = new Map([...strips].map(([type, bins]) => [type, sumBy(bins, (bin) => bin.count)]));
    const count = Math.min(stock[frame.panel], sharesPanels ? Math.ceil(totalAmount(amounts) - 1e-5) : Infinity);
    const slicings = packBins(wanted, (type) => model.types[type].width, frame.width, count, amounts);
    if (!slicings) return undefined;
    stock[frame.panel] -= sumBy(slicings, (slicing) => slicing.count);
    for (const slicing of slicings) solution.push(...layoutsOn(model, frame, slicing, strips));
  }
  const made = copiesIn(solution);
  const isOrdered = ({ min, max }: Piece, piece: number): boolean =>
    (made.get(piece) ?? 0) >= min && (made.get(piece) ?? 0) <= max;
  return model.problem.pieces.every(isOrdered) ? solution : undefined;
}
