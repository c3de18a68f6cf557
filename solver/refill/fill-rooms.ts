import { sum, sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { itemsOfPiece, placeItem, type Item } from "../model/items.ts";
import { indicesWhere, maxBy } from "../model/lists.ts";
import type { Placement, Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import { Beam, type Guide } from "./beam.ts";
import { pricesByArea, tunePrices, type Relaxation } from "./shadow-prices.ts";
import { ThreeStageGuide } from "./three-stage-guide.ts";
import { ThreeStageTables } from "./three-stage-tables.ts";
import { TwoStageGuide } from "./two-stage-guide.ts";
import { TwoStageTables } from "./two-stage-tables.ts";
import { surplusAt, wantedArea, withLimits, worthOfNext, type Room, type Wanted } from "./wanted.ts";

export interface Filling {
  wanted: Wanted;
  rooms: Room[];
  /** The strips run along the panels' width. */
  turned: boolean;
  /** Layouts that are worth no more than this are of no use. */
  toBeat: number;
  /** About the work to spend. */
  ticks: number;
  /** Shadow prices to go on from. */
  prices?: Float64Array;
}

export interface Filled {
  /** By room, from its corner. Nothing if no layout that was found beats the mark. */
  placements?: Placement[][];
  prices?: Float64Array;
}

/** Looks for the best pieces for some rooms: tunes shadow prices, and runs a beam that they guide. */
export function fillRooms(problem: Problem, filling: Filling, search: Search): Filled {
  const { rooms, turned, toBeat, ticks } = filling;
  const items = itemsInView(filling, search.random);
  if (items.length === 0) return {};
  const inView = new Set(items.map(({ pieces: [piece] }) => piece));
  const area = sumBy(rooms, areaOf);
  const wanted = withLimits(filling.wanted, (copies, piece) => (inView.has(piece) ? copies : 0));
  const guide = guideFor(problem, items, wanted.limits, rooms, search);
  const prices = pricesFor({ ...filling, wanted }, guide.relaxation, search);
  if (!prices) return {};
  guide.relaxation.fill(prices);

  const meanArea = wantedArea(wanted) / sum([...wanted.limits]);
  const depth = Math.min(area, wantedArea(wanted)) / meanArea + 1;
  const beam = new Beam(wanted, {
    prices,
    lures: drawLures(wanted, prices, meanArea, search.random),
    breadth: Math.ceil(Math.min(REFILL.mostBreadth, ticks / (REFILL.ticksALayout * depth))),
    floor: toBeat - surplusAt(wanted, prices),
    stride: meanArea / 2,
    ticks,
  });
  beam.run(guide, search);
  if (beam.best.worth <= toBeat) return { prices };
  const placements = rooms.map((): Placement[] => []);
  for (let laid = beam.best; laid.parent; laid = laid.parent)
    placeItem(guide.items[laid.item], laid.x, laid.y, turned, placements[laid.room]);
  return { placements, prices };
}

/** The ways to lay the pieces that fit some room. Of very many kinds, those that pay most for their stone are taken. */
function itemsInView({ wanted, rooms, turned }: Filling, random: () => number): Item[] {
  const { pieces, limits } = wanted;
  const merits = pieces.map((piece, at) => (worthOfNext(wanted, at) / areaOf(piece)) * (1 + REFILL.noise * random()));
  const fits = (item: Item, { length, width, accepts }: Room): boolean =>
    accepts[item.pieces[0]] === 1 && item.length <= length && item.width <= width;
  const items = indicesWhere(pieces, (piece) => limits[piece] > 0 && merits[piece] > 0)
    .sort((a, b) => merits[b] - merits[a])
    .flatMap((piece) => itemsOfPiece(pieces[piece], piece, turned))
    .filter((item) => rooms.some((room) => fits(item, room)));
  const least = drawFrom(REFILL.inView.items, random);
  let toCover = REFILL.inView.timesTheStone * sumBy(rooms, areaOf);
  return items.filter(({ pieces: [piece] }, at) => {
    toCover -= (limits[piece] * areaOf(pieces[piece])) / (pieces[piece].rotate ? 2 : 1);
    return at < least || toCover > 0 || wanted.musts[piece] > 0;
  });
}

function guideFor(problem: Problem, items: Item[], limits: Float64Array, rooms: Room[], search: Search): Guide {
  const isOrdered = search.random() < REFILL.ordered;
  if (stageLimit(problem) === 2)
    return new TwoStageGuide(
      new TwoStageTables(items, limits, rooms, problem.layout === "two-stage-exact", search),
      isOrdered,
    );
  const widestStrip = drawFrom(REFILL.widestStrips, search.random) * maxBy(items, ({ width }) => width);
  return new ThreeStageGuide(new ThreeStageTables(items, limits, rooms, widestStrip, search), isOrdered);
}

/** Nothing, if the prices show that no layout beats the mark. */
function pricesFor(filling: Filling, relaxation: Relaxation, search: Search): Float64Array | undefined {
  const { wanted, rooms, toBeat } = filling;
  const area = sumBy(rooms, areaOf);
  const ticks = REFILL.tuning.share * filling.ticks;
  const times = area / wantedArea(wanted);
  if (times < 1) {
    const prices =
      filling.prices?.map((price, piece) => Math.min(price, worthOfNext(wanted, piece))) ?? pricesByArea(wanted, area);
    return tunePrices(wanted, relaxation, prices, { ticks, toBeat }, search) > toBeat ? prices : undefined;
  }
  // Where all would fit by area, true shadow prices are zero and guide nothing. So they are tuned as if there were
  // more pieces, and then lowered, which leaves each piece a surplus to lose if it is passed over.
  const prices = pricesByArea(wanted, area);
  const more = withLimits(wanted, (copies) => copies * times);
  if (search.random() < REFILL.allFit.tuned) tunePrices(more, relaxation, prices, { ticks, toBeat: 0 }, search);
  return prices.map((price) => REFILL.allFit.priceShare * price);
}

function drawLures(wanted: Wanted, prices: Float64Array, meanArea: number, random: () => number): Float64Array {
  const [forSurplus, forSize] = [REFILL.lures.surplus * random() ** 3, REFILL.lures.size * random() ** 2];
  return prices.map((price, piece) => {
    if (wanted.limits[piece] === 0) return 0;
    const size = Math.min(areaOf(wanted.pieces[piece]) / meanArea, REFILL.lures.largest);
    return forSurplus * Math.min(price, worthOfNext(wanted, piece) - price) + forSize * size * price;
  });
}
