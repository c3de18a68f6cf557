import type { Panel } from "../../model/problem.ts";
import { CutTree } from "./cut-tree.ts";

/** A part of a tree: its size along the axis on which its children follow each other and across it, and its room. */
class Part {
  level = 0;
  parent: Part | undefined = undefined;
  /** The index after its last piece. */
  end = 0;
  along = 0.5;
  across = 0.5;
  /** The most that it could grow to, were all the slack around it its own. */
  mostAlong = 0.5;
  mostAcross = 0.5;
  /** The leftover after its last child, as the cuts lie now. */
  free = 0.5;
  breadth = 0.5;
}

/** A slot's fields: the room for a piece, where it goes in the row, and the leftovers of the part and the two above. */
const ROOM_X = 0;
const ROOM_Y = 1;
const INDEX = 2;
const LEVEL = 3;
const LEFTOVERS = 4;
const SLOT = 10;

const parts: Part[] = [];
let partCount = 0;

/** One large leftover is worth more than two of half its area. */
function worthOf(area: number): number {
  return area * Math.sqrt(area);
}

/** What a leftover loses when its depth shrinks. */
function lossOf(free: number, breadth: number, taken: number): number {
  return worthOf(free * breadth) - (taken < free ? worthOf((free - taken) * breadth) : 0);
}

function newPart(level: number, parent: Part | undefined): Part {
  if (partCount === parts.length) parts.push(new Part());
  const part = parts[partCount++];
  part.level = level;
  part.parent = parent;
  return part;
}

function measurePart(tree: CutTree, first: number, part: Part, depth: number): void {
  const { level } = part;
  const axis = level & 1;
  let at = first;
  let along = 0;
  let across = 0;
  while (at < tree.count && (at === first || tree.levelAt(at) === level)) {
    const child = newPart(level + 1, part);
    if (tree.levelAt(at + 1) > level) measurePart(tree, at, child, depth);
    else {
      child.along = tree.sizeAt(at, 1 - axis);
      child.across = tree.sizeAt(at, axis);
      child.end = at + 1;
      if (level + 1 >= depth) partCount--;
    }
    at = child.end;
    along += child.across;
    if (child.along > across) across = child.along;
  }
  part.end = at;
  part.along = along;
  part.across = across;
}

/** The cheapest slot met so far, among those that cost more than `floor`. */
export class Choice {
  open: OpenPanel | undefined = undefined;
  index = 0;
  level = 0;
  rotated = false;
  cost = Infinity;
  floor = -Infinity;
}

/** A panel being filled: its tree, and the slots at the ends of the tree's parts where a piece could go. */
export class OpenPanel {
  readonly tree = new CutTree();
  /** The worth of its leftovers, in areas to the power of 1.5. */
  leftoverWorth = 0.5;
  /** The panel as it was before the present move, if that has changed it. */
  before: OpenPanel | undefined = undefined;
  isChanged = false;
  slotCount = 0;
  private slots = new Float64Array(16 * SLOT);
  private longestRoom = 0.5;
  private widestRoom = 0.5;
  private largestRoom = 0.5;

  /** Finds the slots anew, leaving out those too small for any piece. */
  measure(panel: Panel, depth: number, least: { length: number; width: number; area: number }): void {
    const { tree } = this;
    partCount = 0;
    const root = newPart(0, undefined);
    measurePart(tree, 0, root, depth);
    root.mostAlong = tree.turned ? panel.length : panel.width;
    root.mostAcross = root.breadth = tree.turned ? panel.width : panel.length;
    root.free = root.mostAlong - root.along;
    if (this.slots.length < partCount * SLOT) this.slots = new Float64Array(2 * partCount * SLOT);
    this.leftoverWorth = this.slotCount = this.longestRoom = this.widestRoom = this.largestRoom = 0;
    for (let at = 0; at < partCount; at++) {
      const part = parts[at];
      const { parent } = part;
      if (parent) {
        part.mostAlong = parent.mostAcross;
        part.mostAcross = parent.mostAlong - parent.along + part.across;
        part.free = parent.breadth - part.along;
        part.breadth = part.across;
      }
      this.leftoverWorth += worthOf(part.free * part.breadth);
      const isLengthwise = tree.isLengthwise(part.level & 1);
      const length = isLengthwise ? part.mostAlong - part.along : part.mostAcross;
      const width = isLengthwise ? part.mostAcross : part.mostAlong - part.along;
      if (length >= least.length && width >= least.width && length * width >= least.area)
        this.addSlot(part, length, width);
    }
  }

  /** Puts in `choice` any slot that takes a piece of this size for less loss of leftovers. Returns the slots tried. */
  offerSlots(length: number, width: number, rotated: boolean, choice: Choice): number {
    if (length > this.longestRoom || width > this.widestRoom || length * width > this.largestRoom) return 0;
    const { slots } = this;
    for (let at = 0; at < this.slotCount * SLOT; at += SLOT) {
      if (length > slots[at + ROOM_X] || width > slots[at + ROOM_Y]) continue;
      const level = slots[at + LEVEL] | 0;
      const cost = this.tree.isLengthwise(level & 1) ? this.costOf(at, length, width) : this.costOf(at, width, length);
      if (cost >= choice.cost || cost <= choice.floor) continue;
      choice.open = this;
      choice.index = slots[at + INDEX] | 0;
      choice.level = level;
      choice.rotated = rotated;
      choice.cost = cost;
    }
    return this.slotCount;
  }

  /** A piece too large for the part's own leftover makes the part grow into the leftovers above it. */
  private costOf(slot: number, along: number, across: number): number {
    const { slots } = this;
    const at = slot + LEFTOVERS;
    const free = slots[at];
    const breadth = slots[at + 1];
    let cost = worthOf(free * breadth);
    if (along < free) cost -= worthOf((free - along) * Math.max(breadth, across));
    else if (along > free) cost += lossOf(slots[at + 4], slots[at + 5], along - free);
    if (across < breadth) cost -= worthOf(along * (breadth - across));
    else if (across > breadth) cost += lossOf(slots[at + 2], slots[at + 3], across - breadth);
    return cost;
  }

  private addSlot(part: Part, length: number, width: number): void {
    const { slots } = this;
    const at = this.slotCount++ * SLOT;
    slots[at + ROOM_X] = length;
    slots[at + ROOM_Y] = width;
    slots[at + INDEX] = part.end;
    slots[at + LEVEL] = part.level;
    let above: Part | undefined = part;
    for (let field = at + LEFTOVERS; field < at + SLOT; field += 2, above = above?.parent) {
      slots[field] = above ? above.free : 0;
      slots[field + 1] = above ? above.breadth : 0;
    }
    if (length > this.longestRoom) this.longestRoom = length;
    if (width > this.widestRoom) this.widestRoom = width;
    if (length * width > this.largestRoom) this.largestRoom = length * width;
  }
}
