import type { Panel } from "../../model/problem.ts";
import { RUIN } from "../../parameters.ts";
import { OpenPanel, ROOM_X, ROOM_Y, worthOf, type Least } from "./open-panel.ts";
import { SequencePair } from "./sequence-pair.ts";

/** By place in the row and by rank: what the other pieces take on each axis, before a new piece and after it. */
let before = [new Float64Array(0), new Float64Array(0)];
let after = [new Float64Array(0), new Float64Array(0)];

/**
 * A panel with a free layout. A slot is a place in both orders, and its room is what opens there when all the other
 * pieces slide away from it.
 */
export class FreePanel extends OpenPanel {
  readonly row = new SequencePair();

  measure(panel: Panel, least: Least): number {
    const { row } = this;
    const { count } = row;
    const side = count + 1;
    if (before[0].length < side * side) {
      before = before.map(() => new Float64Array(2 * side * side));
      after = after.map(() => new Float64Array(2 * side * side));
    }
    const left = before[0];
    const below = before[1];
    const right = after[0];
    const above = after[1];
    let free = panel.length * panel.width;
    for (let rank = 0; rank < side; rank++)
      left[rank] = below[rank] = right[count * side + rank] = above[count * side + rank] = 0;
    for (let index = 0; index < count; index++) {
      extend(
        left,
        below,
        index * side,
        (index + 1) * side,
        side,
        row.markAt(index),
        row.sizeAt(index, 0),
        row.sizeAt(index, 1),
      );
      const back = count - 1 - index;
      extend(
        above,
        right,
        (back + 1) * side,
        back * side,
        side,
        row.markAt(back),
        row.sizeAt(back, 1),
        row.sizeAt(back, 0),
      );
      free -= row.sizeAt(index, 0) * row.sizeAt(index, 1);
    }
    for (let at = 0; at < side * side; at++) {
      left[at] += right[at];
      below[at] += above[at];
    }

    this.clearSlots(side * side);
    for (let index = 0, at = 0; index < side; index++) {
      for (let rank = 0; rank < side; rank++, at++) {
        const onX = left[at];
        const onY = below[at];
        const length = panel.length - onX;
        const width = panel.width - onY;
        if (length < least.length || width < least.width || length * width < least.area) continue;
        // Of neighbours with the same room, the first is kept.
        if (rank > 0 && left[at - 1] <= onX && below[at - 1] <= onY) continue;
        if (index > 0 && left[at - side] <= onX && below[at - side] <= onY) continue;
        if (rank < count && left[at + 1] <= onX && below[at + 1] <= onY && left[at + 1] + below[at + 1] < onX + onY)
          continue;
        if (
          index < count &&
          left[at + side] <= onX &&
          below[at + side] <= onY &&
          left[at + side] + below[at + side] < onX + onY
        )
          continue;
        this.addSlot(length, width, index, rank);
      }
    }
    this.leftoverWorth = (1 - RUIN.scatteredWeight) * worthOf(this.largestRoom) + RUIN.scatteredWeight * worthOf(free);
    return 24 + 6 * count + 2.5 * side * side;
  }

  protected costOf(slot: number, length: number, width: number): number {
    const roomX = this.slots[slot + ROOM_X];
    const roomY = this.slots[slot + ROOM_Y];
    const beside = (roomX - length) * roomY;
    const over = (roomY - width) * roomX;
    const corner = (roomX - length) * (roomY - width);
    return worthOf(roomX * roomY) - worthOf(Math.max(beside, over)) - worthOf(Math.min(beside, over) - corner);
  }
}

/** Takes one more piece into two tables: the first holds for the ranks above the piece's, and the second for the rest. */
function extend(
  high: Float64Array,
  low: Float64Array,
  from: number,
  to: number,
  side: number,
  rank: number,
  highSize: number,
  lowSize: number,
): void {
  const highEnd = high[from + rank] + highSize;
  const lowEnd = low[from + rank] + lowSize;
  for (let at = 0; at <= rank; at++) {
    high[to + at] = high[from + at];
    low[to + at] = low[from + at] > lowEnd ? low[from + at] : lowEnd;
  }
  for (let at = rank + 1; at < side; at++) {
    high[to + at] = high[from + at] > highEnd ? high[from + at] : highEnd;
    low[to + at] = low[from + at];
  }
}
