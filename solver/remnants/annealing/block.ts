import { placedLength, placedWidth, splitAtGaps } from "../../model/geometry.ts";
import type { Placement, Problem } from "../../model/problem.ts";
import { stagesAfterTurning } from "../stages.ts";

/** One piece, or two blocks side by side, and just as large as what it holds. It never changes. */
export class Block {
  piece = -1;
  rotated = false;
  /** What a piece lies past the block's corner, to clear a defect. */
  gapX = 0;
  gapY = 0;
  first: Block | undefined = undefined;
  second: Block | undefined = undefined;
  /** The second follows the first along `x`, and otherwise along `y`. */
  onX = false;
  length = 0;
  width = 0;
  stagesOnX = 1;
  stagesOnY = 1;
  /** Its pieces' number, area and price. */
  count = 1;
  area = 0;
  price = 0;
  /** The useful area of the leftovers inside it, or -1 until that is asked for. */
  usefulInside = -1;

  static of({ pieces }: Problem, piece: number, rotated: boolean, gapX = 0, gapY = 0): Block {
    const block = new Block();
    block.piece = piece;
    block.rotated = rotated;
    block.gapX = gapX;
    block.gapY = gapY;
    block.length = gapX + placedLength(pieces[piece], rotated);
    block.width = gapY + placedWidth(pieces[piece], rotated);
    block.area = pieces[piece].length * pieces[piece].width;
    block.price = pieces[piece].price;
    return block;
  }

  static inOrder({ layout }: Problem, first: Block, second: Block, onX: boolean): Block {
    const block = new Block();
    const turned = stagesAfterTurning(layout === "two-stage-exact", first, second, onX);
    block.first = first;
    block.second = second;
    block.onX = onX;
    block.length = onX ? first.length + second.length : Math.max(first.length, second.length);
    block.width = onX ? Math.max(first.width, second.width) : first.width + second.width;
    block.stagesOnX = onX ? Math.max(first.stagesOnX, second.stagesOnX) : turned;
    block.stagesOnY = onX ? turned : Math.max(first.stagesOnY, second.stagesOnY);
    block.count = first.count + second.count;
    block.area = first.area + second.area;
    block.price = first.price + second.price;
    return block;
  }

  /** The narrower goes second, where its leftover can join the stone beyond the two. */
  static joined(problem: Problem, one: Block, other: Block, onX: boolean): Block {
    const swaps = onX ? one.width < other.width : one.length < other.length;
    return swaps ? Block.inOrder(problem, other, one, onX) : Block.inOrder(problem, one, other, onX);
  }

  /** A layout's pieces, grouped as its cuts group them. Pieces that no cut parts are simply put in a row. */
  static read(problem: Problem, placements: Placement[], onX: boolean, mayTurn = true): Block {
    if (placements.length === 1) return Block.of(problem, placements[0].piece, placements[0].rotated);
    const bands = splitAtGaps(problem.pieces, placements, onX ? "x" : "y").map(({ members }) => members);
    if (bands.length === 1 && mayTurn) return Block.read(problem, placements, !onX, false);
    return (bands.length === 1 ? placements.map((placement) => [placement]) : bands)
      .map((members) => Block.read(problem, members, !onX, false))
      .sort((a, b) => (onX ? a.width - b.width : a.length - b.length))
      .reduce((rest, broader) => Block.inOrder(problem, broader, rest, onX));
  }

  /** Its single pieces, in order. */
  leaves(into: Block[] = []): Block[] {
    if (!this.first) into.push(this);
    else this.second!.leaves(this.first.leaves(into));
    return into;
  }

  placements(x = 0, y = 0, into: Placement[] = []): Placement[] {
    const { first, onX } = this;
    if (!first) into.push({ piece: this.piece, x: x + this.gapX, y: y + this.gapY, rotated: this.rotated });
    else this.second!.placements(onX ? x + first.length : x, onX ? y : y + first.width, first.placements(x, y, into));
    return into;
  }
}
