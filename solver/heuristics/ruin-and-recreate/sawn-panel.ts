import type { Panel } from "../../model/problem.ts";
import { CutTree } from "./cut-tree.ts";
import { MARK, OpenPanel, OWN_FIELDS, SLOT, type Least } from "./open-panel.ts";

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

/** A panel with a sawn layout. Its slots are at the ends of the tree's parts. */
export class SawnPanel extends OpenPanel {
  readonly row = new CutTree();
  private readonly depth: number;

  constructor(depth: number) {
    super();
    this.depth = depth;
  }

  measure(panel: Panel, least: Least): number {
    const tree = this.row;
    partCount = 0;
    const root = newPart(0, undefined);
    measurePart(tree, 0, root, this.depth);
    root.mostAlong = tree.turned ? panel.length : panel.width;
    root.mostAcross = root.breadth = tree.turned ? panel.width : panel.length;
    root.free = root.mostAlong - root.along;
    this.clearSlots();
    this.leftoverWorth = 0;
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
        this.addSlotIn(part, length, width);
    }
    return 12 * (tree.count + 3);
  }

  /** A piece too large for the part's own leftover makes the part grow into the leftovers above it. */
  protected costOf(slot: number, length: number, width: number): number {
    const { slots } = this;
    const isLengthwise = this.row.isLengthwise(slots[slot + MARK] & 1);
    const along = isLengthwise ? length : width;
    const across = isLengthwise ? width : length;
    const at = slot + OWN_FIELDS;
    const free = slots[at];
    const breadth = slots[at + 1];
    let cost = worthOf(free * breadth);
    if (along < free) cost -= worthOf((free - along) * Math.max(breadth, across));
    else if (along > free) cost += lossOf(slots[at + 4], slots[at + 5], along - free);
    if (across < breadth) cost -= worthOf(along * (breadth - across));
    else if (across > breadth) cost += lossOf(slots[at + 2], slots[at + 3], across - breadth);
    return cost;
  }

  /** A slot's own fields are the leftovers of its part and of the two above. */
  private addSlotIn(part: Part, length: number, width: number): void {
    const at = this.addSlot(length, width, part.end, part.level);
    const { slots } = this;
    let above: Part | undefined = part;
    for (let field = at + OWN_FIELDS; field < at + SLOT; field += 2, above = above?.parent) {
      slots[field] = above ? above.free : 0;
      slots[field + 1] = above ? above.breadth : 0;
    }
  }
}
