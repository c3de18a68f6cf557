import type { Panel } from "../../model/problem.ts";
import type { PieceRow } from "./piece-row.ts";

/** A slot's fields: the room for a piece, its place in the row and its mark, and what the kind of panel adds. */
export const ROOM_X = 0;
export const ROOM_Y = 1;
const INDEX = 2;
export const MARK = 3;
export const OWN_FIELDS = 4;
export const SLOT = 10;

/** No piece is smaller in any of these. */
export interface Least {
  length: number;
  width: number;
  area: number;
}

/** The cheapest slot met so far, among those that cost more than `floor`. */
export class Choice {
  open: OpenPanel | undefined = undefined;
  index = 0;
  mark = 0;
  rotated = false;
  cost = Infinity;
  floor = -Infinity;
}

/** A panel being filled: its pieces, and the slots where another could go. */
export abstract class OpenPanel {
  abstract readonly row: PieceRow;
  /** The worth of its leftovers, in areas to the power of 1.5. */
  leftoverWorth = 0.5;
  /** The panel as it was before the present move, if that has changed it. */
  before: OpenPanel | undefined = undefined;
  isChanged = false;
  /** It has lost pieces since it was measured. */
  isStale = false;
  slotCount = 0;
  protected slots = new Float64Array(16 * SLOT);
  private longestRoom = 0.5;
  private widestRoom = 0.5;
  private largestRoom = 0.5;

  /** Finds the slots and the leftovers' worth anew, leaving out slots too small for any piece. Returns the steps taken. */
  abstract measure(panel: Panel, least: Least): number;

  /** Puts in `choice` any slot that takes a piece of this size for less loss of leftovers. Returns the slots tried. */
  offerSlots(length: number, width: number, rotated: boolean, choice: Choice): number {
    if (length > this.longestRoom || width > this.widestRoom || length * width > this.largestRoom) return 0;
    const { slots } = this;
    for (let at = 0; at < this.slotCount * SLOT; at += SLOT) {
      if (length > slots[at + ROOM_X] || width > slots[at + ROOM_Y]) continue;
      const cost = this.costOf(at, length, width);
      if (cost >= choice.cost || cost <= choice.floor) continue;
      choice.open = this;
      choice.index = slots[at + INDEX] | 0;
      choice.mark = slots[at + MARK] | 0;
      choice.rotated = rotated;
      choice.cost = cost;
    }
    return this.slotCount;
  }

  /** What the leftovers lose to a piece of this size. */
  protected abstract costOf(slot: number, length: number, width: number): number;

  protected clearSlots(): void {
    this.slotCount = this.longestRoom = this.widestRoom = this.largestRoom = 0;
  }

  /** Returns where its fields start. */
  protected addSlot(length: number, width: number, index: number, mark: number): number {
    const at = this.slotCount++ * SLOT;
    if (at === this.slots.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.slots);
      this.slots = larger;
    }
    const { slots } = this;
    slots[at + ROOM_X] = length;
    slots[at + ROOM_Y] = width;
    slots[at + INDEX] = index;
    slots[at + MARK] = mark;
    if (length > this.longestRoom) this.longestRoom = length;
    if (width > this.widestRoom) this.widestRoom = width;
    if (length * width > this.largestRoom) this.largestRoom = length * width;
    return at;
  }
}
