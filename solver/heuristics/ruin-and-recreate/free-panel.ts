import type { Panel } from "../../model/problem.ts";
import { OpenPanel, ROOM_X, ROOM_Y, type Least } from "./open-panel.ts";
import { SequencePair } from "./sequence-pair.ts";

/** By place in the row and by rank: how far the other pieces reach on each side of a new one. */
let [left, below, right, above] = Array.from({ length: 4 }, () => new Float64Array(0));

/** One large leftover is worth more than two of half its area, and a sliver little, so thin pieces go there. */
function worthOf(length: number, width: number): number {
  return length * width * (length < width ? length : width);
}

/** Fills the line at `to` from that at `from` and one more piece, which lies on `axis` of those with a higher rank. */
function addPiece(row: SequencePair, index: number, axis: number, from: number, to: number): void {
  const high = axis === 0 ? left : above;
  const low = axis === 0 ? below : right;
  const rank = row.markAt(index);
  const highEnd = high[from + rank] + row.sizeAt(index, axis);
  const lowEnd = low[from + rank] + row.sizeAt(index, 1 - axis);
  for (let at = 0; at <= rank; at++) {
    high[to + at] = high[from + at];
    low[to + at] = low[from + at] > lowEnd ? low[from + at] : lowEnd;
  }
  for (let at = rank + 1; at <= row.count; at++) {
    high[to + at] = high[from + at] > highEnd ? high[from + at] : highEnd;
    low[to + at] = low[from + at];
  }
}

function fillReaches(row: SequencePair): void {
  const side = row.count + 1;
  const last = row.count * side;
  if (left.length < side * side)
    [left, below, right, above] = Array.from({ length: 4 }, () => new Float64Array(2 * side * side));
  for (let rank = 0; rank < side; rank++) left[rank] = below[rank] = right[last + rank] = above[last + rank] = 0;
  for (let index = 0, line = 0; index < row.count; index++, line += side) {
    addPiece(row, index, 0, line, line + side);
    addPiece(row, row.count - 1 - index, 1, last - line, last - line - side);
  }
}

/** Whether the slot `other` has at least the room of `at`. Of two with the same room, the first counts as the larger. */
function covers(other: number, at: number): boolean {
  const longer = left[at] + right[at] - left[other] - right[other];
  const wider = below[at] + above[at] - below[other] - above[other];
  return longer >= 0 && wider >= 0 && (other < at || longer + wider > 0);
}

/**
 * A panel with a free layout. A slot is a place in both orders, and its room is what opens there when all the other
 * pieces slide away from it. Slots overlap, so only the best one counts as a leftover.
 */
export class FreePanel extends OpenPanel {
  readonly row = new SequencePair();

  measure(panel: Panel, least: Least): number {
    const { row } = this;
    const { count } = row;
    const side = count + 1;
    fillReaches(row);
    this.leftoverWorth = 0;
    this.clearSlots();
    for (let index = 0, at = 0; index < side; index++) {
      for (let rank = 0; rank < side; rank++, at++) {
        const length = panel.length - left[at] - right[at];
        const width = panel.width - below[at] - above[at];
        if (length < least.length || width < least.width || length * width < least.area) continue;
        if ((rank > 0 && covers(at - 1, at)) || (index > 0 && covers(at - side, at))) continue;
        if ((rank < count && covers(at + 1, at)) || (index < count && covers(at + side, at))) continue;
        this.leftoverWorth = Math.max(this.leftoverWorth, worthOf(length, width));
        this.addSlot(length, width, index, rank);
      }
    }
    return 24 + 6 * count + 2.5 * side * side;
  }

  protected costOf(slot: number, length: number, width: number): number {
    const roomX = this.slots[slot + ROOM_X];
    const roomY = this.slots[slot + ROOM_Y];
    const beside = worthOf(roomX - length, roomY) + worthOf(length, roomY - width);
    const over = worthOf(roomX, roomY - width) + worthOf(roomX - length, width);
    return worthOf(roomX, roomY) - Math.max(beside, over);
  }
}
