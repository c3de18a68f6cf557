import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { itemsOfPiece, placeItem, type Item } from "../model/items.ts";
import { indicesWhere, maxBy } from "../model/lists.ts";
import type { Placement, Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import { Beam, type Guide } from "./beam.ts";
import { pricesByArea, tunePrices } from "./shadow-prices.ts";
import { ThreeStageGuide } from "./three-stage-guide.ts";
import { ThreeStageTables } from "./three-stage-tables.ts";
import { TwoStageGuide } from "./two-stage-guide.ts";
import { TwoStageTables } from "./two-stage-tables.ts";
import { surplusAt, worthOfNext, type Room, type Wanted } from "./wanted.ts";

export interface Filling {
  wanted: Wanted;
  rooms: Room[];
  /** The strips run along the panels' width. */
  turned: boolean;
  /** Layouts that are worth no more than this are of no use. */
  toBeat: number;
  /** About the work to spend. */
  ticks: number;
  start?: Float64Array;
}

/** Looks for the best pieces for some rooms, and returns them by room, from its corner, if they beat the mark. */
export function fillRooms(problem: Problem, filling: Filling, search: Search): {placements?: Placement[][]; prices?: Float64Array} {
  const { rooms, turned, toBeat, ticks } = filling;
  const { random } = search;
  const area = sumBy(rooms, areaOf);
  const items = itemsInView(filling, random);
  if (items.length === 0) return {};
  const inView = new Set(items.map(({ pieces: [piece] }) => piece));
  const [limits, musts] = [filling.wanted.limits, filling.wanted.musts].map((counts) =>
    counts.map((count, piece) => (inView.has(piece) ? count : 0)),
  );
  const wanted = { ...filling.wanted, limits, musts };
  const { pieces } = wanted;
  const guide = guideFor(problem, items, limits, rooms, search);
  const prices = filling.start?.map((price, piece) => Math.min(price, worthOfNext(wanted, piece))) ?? pricesByArea(wanted, area);

  const before = search.spent();
  const relaxed = guide.relaxation.fill(prices);
  if (relaxed + surplusAt(wanted, prices) <= toBeat) return { prices };
  const rounds = Math.min(REFILL.tuning.mostRounds, (REFILL.tuning.share * ticks) / (search.spent() - before + 1));
  const plenty = Math.max(1, (REFILL.plenty * area) / sumBy(inView, (piece) => limits[piece] * areaOf(pieces[piece])));
  if (plenty > 1) {
    const more = { ...wanted, limits: limits.map((n) => n * plenty), musts: musts.map((n) => n * plenty) };
    tunePrices(more, guide.relaxation, prices, { rounds, toBeat: 0 }, search);
  } else if (tunePrices(wanted, guide.relaxation, prices, { rounds, toBeat }, search) <= toBeat) return { prices };

  const meanArea = sumBy(inView, (piece) => areaOf(pieces[piece])) / inView.size;
  const [forSurplus, forSize] = [REFILL.lures.surplus * random() ** 2, REFILL.lures.size * random() ** 2];
  const lures = prices.map((price, piece) => {
    if (!inView.has(piece)) return 0;
    const size = Math.min(areaOf(pieces[piece]) / meanArea, 4);
    return forSurplus * Math.min(price, worthOfNext(wanted, piece) - price) + forSize * size * price;
  });
  const depth =
    Math.min(
      area / meanArea,
      sumBy(limits, (n) => n),
    ) + 1;
  const beam = new Beam(wanted, {
    prices,
    lures,
    breadth: Math.ceil(Math.min(REFILL.mostBreadth, ticks / (REFILL.ticksALayout * depth))),
    floor: toBeat - surplusAt(wanted, prices),
    stride: meanArea / 2,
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
  return indicesWhere(pieces, (piece) => limits[piece] > 0 && merits[piece] > 0)
    .sort((a, b) => merits[b] - merits[a])
    .flatMap((piece) => itemsOfPiece(pieces[piece], piece, turned))
    .filter((item) => rooms.some((room) => fits(item, room)))
    .filter(({ pieces: [piece] }, at) => at < REFILL.mostItems || wanted.musts[piece] > 0);
}

function guideFor(problem: Problem, items: Item[], limits: Float64Array, rooms: Room[], search: Search): Guide {
  if (stageLimit(problem) === 2)
    return new TwoStageGuide(new TwoStageTables(items, limits, rooms, problem.layout === "two-stage-exact", search));
  const widestStrip = drawFrom(REFILL.widestStrips, search.random) * maxBy(items, ({ width }) => width);
  return new ThreeStageGuide(new ThreeStageTables(items, limits, rooms, widestStrip, search));
}
