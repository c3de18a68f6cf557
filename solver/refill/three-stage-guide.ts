import { widestFirst, type Item } from "../model/items.ts";
import { firstIndex } from "../model/lists.ts";
import { REFILL } from "../parameters.ts";
import type { Beam, Guide, Laid } from "./beam.ts";
import type { ThreeStageTables } from "./three-stage-tables.ts";

/** The items that a strip of some width may begin with, by falling worth of the whole strip. */
interface Opening {
  width: number;
  leads: { item: number; rest: number; worth: number }[];
}

/** Lays a strip's piles from the widest, and a pile's pieces from the longest. If ordered, strips narrow too. */
export class ThreeStageGuide implements Guide {
  readonly items: Item[];
  readonly relaxation: ThreeStageTables;
  private readonly pieceOf: Int32Array;
  /** Each piece at the least width that it can lie in, the widest first. */
  private readonly narrowest: Item[];
  /** By room, the widest first. */
  private readonly openings: Opening[][] = [];
  private readonly isOrdered: boolean;
  private steps = 0;

  constructor(tables: ThreeStageTables, isOrdered: boolean) {
    this.isOrdered = isOrdered;
    this.relaxation = tables;
    this.items = tables.items;
    this.pieceOf = Int32Array.from(this.items, ({ pieces: [piece] }) => piece);
    const byPiece = new Map(this.items.toSorted(widestFirst).map((item) => [item.pieces[0], item]));
    this.narrowest = [...byPiece.values()].sort(widestFirst);
  }

  expand(laid: Laid, beam: Beam): number {
    this.steps = 0;
    if (laid.parent) this.goOn(laid, beam);
    else this.openStrip(laid, beam, 0, 0, Infinity);
    return this.steps;
  }

  private goOn(laid: Laid, beam: Beam): void {
    const pileWidth = laid.y + this.items[laid.item].width - laid.stripStart;
    this.extendPile(laid, beam, pileWidth);
    // A strip is as wide as its first pile turns out to be.
    const stripWidth = laid.x === 0 ? pileWidth : laid.stripWidth;
    if (beam.isDominated(laid.stripStart, stripWidth, -pileWidth, laid.pileEnd)) return;
    this.openPile(laid, beam, stripWidth, pileWidth);
    const start = laid.stripStart + stripWidth;
    const limit = this.limitAfter(stripWidth);
    if (beam.isDominated(0, -1, -limit, start)) return;
    this.openStrip(laid, beam, laid.room, start, limit);
    if (laid.room + 1 < this.relaxation.rooms.length) this.openStrip(laid, beam, laid.room + 1, 0, Infinity);
  }

  /** The widest that a strip may be after one of this width. */
  private limitAfter(stripWidth: number): number {
    return this.isOrdered ? stripWidth : (this.relaxation.widest + 1) * this.relaxation.widthCell - 1;
  }

  private extendPile(laid: Laid, beam: Beam, pileWidth: number): void {
    const tables = this.relaxation;
    const { length, accepts } = tables.rooms[laid.room];
    const widthLeft = laid.pileLimit - pileWidth;
    const beyond =
      tables.strip(laid.pileLimit, length - laid.pileEnd) +
      tables.beyond(laid.room, laid.stripStart + laid.stripWidth, this.limitAfter(laid.stripWidth));
    for (let item = laid.item; item >= 0; item--, this.steps++) {
      const most = tables.pile(item + 1, widthLeft);
      if (most === 0 || laid.credit + beyond + most + beam.mostLure <= beam.cut) break;
      const piece = this.pieceOf[item];
      if (this.items[item].width > widthLeft) continue;
      const credit = laid.credit + beam.gains[piece];
      const rank = credit + beyond + this.restOfPile(item, beam.left[piece], widthLeft);
      if (rank <= beam.cut || !accepts[piece]) continue;
      const next = beam.add(item, piece, credit, rank);
      next.x = laid.x;
      next.y = laid.stripStart + pileWidth;
      next.pileEnd = laid.pileEnd;
      next.pileLimit = laid.pileLimit;
    }
  }

  private openPile(laid: Laid, beam: Beam, stripWidth: number, limit: number): void {
    const { items, relaxation: tables } = this;
    const { length, accepts } = tables.rooms[laid.room];
    const lengthLeft = length - laid.pileEnd;
    const beyond = tables.beyond(laid.room, laid.stripStart + stripWidth, this.limitAfter(stripWidth));
    if (laid.credit + beyond + tables.strip(limit, lengthLeft) + beam.mostLure <= beam.cut) return;
    for (let item = 0; item < items.length && items[item].length <= lengthLeft; item++, this.steps++) {
      const piece = this.pieceOf[item];
      if (items[item].width > limit) continue;
      const credit = laid.credit + beam.gains[piece];
      const rest =
        this.restOfPile(item, beam.left[piece], limit) + tables.strip(limit, lengthLeft - items[item].length);
      if (credit + beyond + rest <= beam.cut || !accepts[piece]) continue;
      const next = beam.add(item, piece, credit, credit + beyond + rest);
      next.x = laid.pileEnd;
      next.y = laid.stripStart;
      next.stripWidth = stripWidth;
      next.pileEnd = laid.pileEnd + items[item].length;
      next.pileLimit = limit;
    }
  }

  private openStrip(laid: Laid, beam: Beam, room: number, start: number, limit: number): void {
    const { narrowest, relaxation: tables } = this;
    const openings = (this.openings[room] ??= this.openingsOf(room));
    const widest = Math.min(limit, tables.rooms[room].width - start);
    // In the last room of an ordered layout, the pieces that are too wide for this strip are lost for good.
    const lostBefore = room === laid.room && laid.parent ? laid.stripWidth : Infinity;
    let lost = narrowest.length;
    if (this.isOrdered && room === tables.rooms.length - 1)
      lost = firstIndex(lost, (at) => narrowest[at].width <= lostBefore);
    let kept = laid.credit;
    for (let at = firstIndex(openings.length, (at) => openings[at].width <= widest); at < openings.length; at++) {
      const stripWidth = Math.min(widest, openings[at].width + tables.widthCell - 1);
      for (; lost < narrowest.length && narrowest[lost].width > stripWidth; lost++)
        kept -= beam.surplus[narrowest[lost].pieces[0]];
      const nextLimit = this.limitAfter(stripWidth);
      if (kept + tables.beyond(room, start, nextLimit) + beam.mostLure <= beam.cut) break;
      const beyond = tables.beyond(room, start + stripWidth, nextLimit);
      this.steps += 2;
      for (const { item, rest, worth } of openings[at].leads) {
        if (kept + beyond + worth + beam.mostLure <= beam.cut) break;
        this.steps++;
        const credit = kept + beam.gains[this.pieceOf[item]];
        if (credit + beyond + rest <= beam.cut || this.items[item].width > stripWidth) continue;
        const next = beam.add(item, this.pieceOf[item], credit, credit + beyond + rest);
        next.room = room;
        next.y = next.stripStart = start;
        next.stripWidth = next.pileLimit = stripWidth;
        next.pileEnd = this.items[item].length;
      }
    }
  }

  /** An item opens a strip only at the widths that its best pile fills, or the beam would be full of near copies. */
  private openingsOf(room: number): Opening[] {
    const { items, relaxation: tables } = this;
    const { widthCell, limits, prices } = tables;
    const { length, accepts } = tables.rooms[room];
    const openings: Opening[] = [];
    for (let width = tables.widest * widthCell; width >= 0; width -= widthCell) {
      const leads: Opening["leads"] = [];
      const most = width + widthCell - 1;
      for (let item = 0; item < items.length && items[item].length <= length; item++) {
        const piece = this.pieceOf[item];
        if (items[item].width > most || !accepts[piece]) continue;
        const above = this.restOfPile(item, limits[piece], most);
        if (items[item].width < width && above === this.restOfPile(item, limits[piece], width - 1)) continue;
        const rest = above + tables.strip(width, length - items[item].length);
        leads.push({ item, rest, worth: rest + prices[piece] });
      }
      this.steps += items.length + 15 * leads.length;
      leads.sort((a, b) => b.worth - a.worth);
      if (leads.length > 0) openings.push({ width, leads: leads.slice(0, REFILL.mostLeads) });
    }
    return openings;
  }

  /** The most that may lie on one copy of an item in this width, when so many copies are left. */
  private restOfPile(item: number, left: number, width: number): number {
    return this.relaxation.pile(left > 1 ? item + 1 : item, width - this.items[item].width);
  }
}
