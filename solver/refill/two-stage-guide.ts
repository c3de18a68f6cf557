import type { Item } from "../model/items.ts";
import type { Beam, Guide, Laid } from "./beam.ts";
import type { TwoStageTables } from "./two-stage-tables.ts";

/** Lays a strip's pieces from the widest to the narrowest. If ordered, the strips too. */
export class TwoStageGuide implements Guide {
  readonly items: Item[];
  readonly relaxation: TwoStageTables;
  /** By item: no narrower one is the same piece. */
  private readonly isLastChance: boolean[];
  private readonly isOrdered: boolean;
  private steps = 0;

  constructor(tables: TwoStageTables, isOrdered: boolean) {
    this.isOrdered = isOrdered;
    this.relaxation = tables;
    this.items = tables.strips.items;
    const lastItems = new Map(this.items.map(({ pieces: [piece] }, item) => [piece, item]));
    this.isLastChance = this.items.map(({ pieces: [piece] }, item) => lastItems.get(piece) === item);
  }

  expand(laid: Laid, beam: Beam): number {
    this.steps = 0;
    if (laid.parent) this.extendStrip(laid, beam);
    const start = laid.stripStart + laid.stripWidth;
    const firstLead = this.leadAfter(laid.lead);
    if (beam.isDominated(0, -1, firstLead, start)) return this.steps;
    this.openStrip(laid, beam, laid.room, start, firstLead);
    if (laid.room + 1 < this.relaxation.rooms.length) this.openStrip(laid, beam, laid.room + 1, 0, 0);
    return this.steps;
  }

  /** The first item that may lead a strip after one with this lead. */
  private leadAfter(lead: number): number {
    return this.isOrdered ? lead : 0;
  }

  private extendStrip(laid: Laid, beam: Beam): void {
    if (beam.isDominated(laid.stripStart, laid.lead, laid.item, laid.pileEnd)) return;
    const { strips, panels, rooms, after } = this.relaxation;
    const { length, width, accepts } = rooms[laid.room];
    const lengthLeft = length - laid.pileEnd;
    const beyond =
      after[laid.room] + panels[laid.room].best(this.leadAfter(laid.lead), width - laid.stripStart - laid.stripWidth);
    for (let item = laid.item, end = strips.endOfFollowers(laid.lead); item < end; item++, this.steps++) {
      if (laid.credit + beyond + strips.best(item, lengthLeft) + beam.mostLure <= beam.cut) break;
      const piece = strips.pieceOf[item];
      if (strips.lengths[item] > lengthLeft || beam.left[piece] === 0 || !accepts[piece]) continue;
      const credit = laid.credit + beam.gains[piece];
      const rank = credit + beyond + this.restOfStrip(item, beam.left[piece], lengthLeft);
      if (rank <= beam.cut) continue;
      const next = beam.add(item, piece, credit, rank);
      next.x = laid.pileEnd;
      next.y = laid.stripStart;
      next.pileEnd = laid.pileEnd + this.items[item].length;
    }
  }

  private openStrip(laid: Laid, beam: Beam, room: number, start: number, firstLead: number): void {
    const { strips, panels, rooms, after } = this.relaxation;
    const { length, width, accepts } = rooms[room];
    const panel = panels[room];
    for (let lead = firstLead, kept = laid.credit; lead < this.items.length; lead++, this.steps++) {
      if (kept + after[room] + panel.best(this.leadAfter(lead), width - start) + beam.mostLure <= beam.cut) break;
      const piece = strips.pieceOf[lead];
      const credit = kept + beam.gains[piece];
      if (this.isOrdered && room === rooms.length - 1 && this.isLastChance[lead]) kept -= beam.surplus[piece];
      const widthLeft = width - start - strips.widths[lead];
      if (widthLeft < 0 || strips.lengths[lead] > length || !accepts[piece]) continue;
      const beyond = after[room] + panel.best(this.leadAfter(lead), widthLeft);
      if (credit + beyond + panel.stripValues[lead] - strips.values[lead] <= beam.cut) continue;
      const rank = credit + beyond + this.restOfStrip(lead, beam.left[piece], length);
      if (rank <= beam.cut) continue;
      const next = beam.add(lead, piece, credit, rank);
      next.room = room;
      next.y = next.stripStart = start;
      next.stripWidth = this.items[lead].width;
      next.lead = lead;
      next.pileEnd = this.items[lead].length;
    }
  }

  /** The most that may follow one copy of an item in this length, when so many copies are left. */
  private restOfStrip(item: number, left: number, length: number): number {
    const { strips } = this.relaxation;
    let best = 0;
    for (let copies = 1; copies <= left && copies * strips.lengths[item] <= length; copies++, this.steps++)
      best = Math.max(best, strips.bestWith(item, copies, length));
    return best - strips.values[item];
  }
}
