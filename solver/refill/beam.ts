import { areaOf } from "../model/geometry.ts";
import type { Item } from "../model/items.ts";
import { maxBy } from "../model/lists.ts";
import { SeenStates } from "../pricing/strips/seen-states.ts";
import type { Search } from "../runtime/search.ts";
import type { Relaxation } from "./shadow-prices.ts";
import { worthOfNext, type Wanted } from "./wanted.ts";

const STEPS_A_TICK = 80;
const STEPS = { aNewLayout: 20, aRound: 5, aWalk: 2 };
const STEPS_AT_A_TIME = 200_000;

/** A partial layout, named by the piece that was laid last. Positions are in its room, in the strips' frame. */
export class Laid {
  parent: Laid | undefined;
  depth = 0;
  /** Among the guide's items. */
  item = -1;
  piece = -1;
  room = 0;
  x = 0;
  y = 0;
  stripStart = 0;
  stripWidth = 0;
  /** The item that the strip began with. */
  lead = 0;
  /** Where the piece's pile ends along the strip, and how wide it may grow. */
  pileEnd = 0;
  pileLimit = 0;
  /** The gains of the laid pieces, less the surplus of those that can no longer be laid. */
  credit = 0;
  /** The credit, and the most that the relaxation sees in the stone that is left. */
  rank = 0;
  worth = 0;
  area = 0;
  hash = 0;
}

/** Knows how one kind of layout grows by a piece, and from its relaxation, what the stone that is left may give. */
export interface Guide {
  readonly items: Item[];
  readonly relaxation: Relaxation;
  /** Offers the beam each piece that may follow a partial layout. Returns the steps taken. */
  expand(laid: Laid, beam: Beam): number;
}

export interface BeamSetting {
  prices: Float64Array;
  /** By piece, a small reward for laying it, so that it is not put off until it no longer fits. */
  lures: Float64Array;
  breadth: number;
  /** No layout of this rank or less is followed. */
  floor: number;
  /** The area that layouts grow by in a round. Those with like areas compete. */
  stride: number;
  /** Past this much work the beam grows ever narrower. */
  ticks: number;
}

let seen: SeenStates | undefined;

/** Lays piece after piece, and follows only the partial layouts of the highest rank. */
export class Beam {
  /** By piece, for the layout being expanded: the copies left, the gain of one more, and their worth above price. */
  readonly left: Float64Array;
  readonly gains: Float64Array;
  readonly surplus: Float64Array;
  readonly mostLure: number;
  /** A layout must rank higher than this to be added. */
  cut = -Infinity;
  best = new Laid();
  private readonly wanted: Wanted;
  private readonly setting: BeamSetting;
  private readonly seen = (seen ??= new SeenStates());
  private readonly ranks: Float64Array;
  private current = this.best;
  private next = [this.best];
  private breadth: number;
  private steps = 0;

  constructor(wanted: Wanted, setting: BeamSetting) {
    this.wanted = wanted;
    this.setting = setting;
    this.breadth = setting.breadth;
    this.mostLure = maxBy(setting.lures, (lure) => lure);
    this.ranks = new Float64Array(2 * setting.breadth);
    this.left = wanted.limits.slice();
    this.gains = new Float64Array(this.left.length);
    this.surplus = new Float64Array(this.left.length);
    for (const piece of this.left.keys()) this.change(piece, 0);
  }

  run(guide: Guide, search: Search): void {
    const { stride, floor, ticks } = this.setting;
    const before = search.spent();
    this.seen.clear();
    for (let reach = stride; this.next.length > 0 && !search.isOver(); reach += stride) {
      const overrun = Math.max(0, (search.spent() - before) / ticks - 1);
      this.breadth = Math.ceil(this.setting.breadth / (1 + overrun) ** 2);
      this.narrow();
      const round = this.next;
      this.next = round.filter(({ area }) => area >= reach);
      this.cut = floor;
      this.steps += STEPS.aRound * (round.length + 10);
      for (const laid of round) {
        if (laid.area >= reach) continue;
        this.moveTo(laid);
        const steps = guide.expand(laid, this);
        this.steps += steps;
        if (this.steps < STEPS_AT_A_TIME) continue;
        search.spend(this.steps / STEPS_A_TICK);
        this.steps = 0;
      }
    }
    search.spend(this.steps / STEPS_A_TICK);
  }

  /** Adds a piece to the layout being expanded, in the same strip. The caller says where it lies. */
  add(item: number, piece: number, credit: number, rank: number): Laid {
    const { current: parent, wanted } = this;
    if (this.next.length === this.ranks.length) this.narrow();
    const laid = new Laid();
    laid.parent = parent;
    laid.depth = parent.depth + 1;
    laid.item = item;
    laid.piece = piece;
    laid.room = parent.room;
    laid.stripStart = parent.stripStart;
    laid.stripWidth = parent.stripWidth;
    laid.lead = parent.lead;
    laid.credit = credit;
    laid.rank = rank;
    laid.worth = parent.worth + worthOfNext(wanted, piece, wanted.limits[piece] - this.left[piece]);
    laid.area = parent.area + areaOf(wanted.pieces[piece]);
    laid.hash = (parent.hash + mixed(piece + 1)) | 0;
    if (laid.worth > this.best.worth) this.best = laid;
    this.next.push(laid);
    this.steps += STEPS.aNewLayout;
    return laid;
  }

  /** True if the same pieces were laid before, up to this same strip, with no later `order` and no more `used`. */
  isDominated(stripStart: number, strip: number, order: number, used: number): boolean {
    const { hash, room } = this.current;
    return this.seen.isDominated(hash ^ mixed(stripStart + mixed(strip + mixed(room))), hash, order, -used);
  }

  private narrow(): void {
    const { next, ranks, breadth } = this;
    if (next.length <= breadth) return;
    for (let at = 0; at < next.length; at++) ranks[at] = next[at].rank;
    const cut = (this.cut = leastOfLargest(ranks, next.length, breadth));
    let ties = breadth;
    for (let at = 0; at < breadth; at++) if (ranks[at] > cut) ties--;
    this.next = next.filter(({ rank }) => rank > cut || (rank === cut && ties-- > 0));
  }

  /** Layouts that follow each other in a round share most of their pieces, so only the difference is walked. */
  private moveTo(target: Laid): void {
    for (let from = this.current, to = target; from !== to; this.steps += STEPS.aWalk) {
      if (from.depth > to.depth) {
        this.change(from.piece, 1);
        from = from.parent!;
      } else {
        this.change(to.piece, -1);
        to = to.parent!;
      }
    }
    this.current = target;
  }

  private change(piece: number, copies: number): void {
    const { prices, lures } = this.setting;
    const left = (this.left[piece] += copies);
    const worth = worthOfNext(this.wanted, piece, this.wanted.limits[piece] - left);
    this.gains[piece] = left > 0 ? Math.min(prices[piece], worth) + lures[piece] : -Infinity;
    this.surplus[piece] = left * Math.max(0, worth - prices[piece]);
  }
}

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** Moves the `count` largest of the first `length` values to the front, and returns the least of them. */
function leastOfLargest(values: Float64Array, length: number, count: number): number {
  for (let low = 0, high = length - 1; low < high;) {
    const pivot = values[count - 1];
    let up = low;
    let down = high;
    while (up <= down) {
      while (values[up] > pivot) up++;
      while (values[down] < pivot) down--;
      if (up > down) break;
      const value = values[up];
      values[up++] = values[down];
      values[down--] = value;
    }
    if (down < count - 1) low = up;
    if (count - 1 < up) high = down;
  }
  return values[count - 1];
}
