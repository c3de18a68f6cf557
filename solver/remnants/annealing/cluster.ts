import { placedLength, placedWidth, splitAtGaps } from "../../model/geometry.ts";
import type { Placement, Problem } from "../../model/problem.ts";
import { stagesAfterTurning } from "../stages.ts";

/** One piece, or two clusters side by side, and just as large as what it holds. It never changes. */
export class Cluster {
  piece = -1;
  rotated = false;
  /** What a piece lies past the cluster's corner, to clear a defect. */
  gapX = 0;
  gapY = 0;
  first: Cluster | undefined = undefined;
  second: Cluster | undefined = undefined;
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

  static of({ pieces }: Problem, piece: number, rotated: boolean, gapX = 0, gapY = 0): Cluster {
    const cluster = new Cluster();
    cluster.piece = piece;
    cluster.rotated = rotated;
    cluster.gapX = gapX;
    cluster.gapY = gapY;
    cluster.length = gapX + placedLength(pieces[piece], rotated);
    cluster.width = gapY + placedWidth(pieces[piece], rotated);
    cluster.area = pieces[piece].length * pieces[piece].width;
    cluster.price = pieces[piece].price;
    return cluster;
  }

  static inOrder({ layout }: Problem, first: Cluster, second: Cluster, onX: boolean): Cluster {
    const cluster = new Cluster();
    const turned = stagesAfterTurning(layout === "two-stage-exact", first, second, onX);
    cluster.first = first;
    cluster.second = second;
    cluster.onX = onX;
    cluster.length = onX ? first.length + second.length : Math.max(first.length, second.length);
    cluster.width = onX ? Math.max(first.width, second.width) : first.width + second.width;
    cluster.stagesOnX = onX ? Math.max(first.stagesOnX, second.stagesOnX) : turned;
    cluster.stagesOnY = onX ? turned : Math.max(first.stagesOnY, second.stagesOnY);
    cluster.count = first.count + second.count;
    cluster.area = first.area + second.area;
    cluster.price = first.price + second.price;
    return cluster;
  }

  /** The narrower goes second, where its leftover can join the stone beyond the two. */
  static joined(problem: Problem, one: Cluster, other: Cluster, onX: boolean): Cluster {
    const swaps = onX ? one.width < other.width : one.length < other.length;
    return swaps ? Cluster.inOrder(problem, other, one, onX) : Cluster.inOrder(problem, one, other, onX);
  }

  /** A layout's pieces, grouped as its cuts group them, with the large first and like beside like. Pieces that no cut parts are simply put in a row. */
  static read(problem: Problem, placements: Placement[], onX: boolean, mayTurn = true): Cluster {
    if (placements.length === 1) return Cluster.of(problem, placements[0].piece, placements[0].rotated);
    const bands = splitAtGaps(problem.pieces, placements, onX ? "x" : "y").map(({ members }) => members);
    if (bands.length === 1 && mayTurn) return Cluster.read(problem, placements, !onX, false);
    return (bands.length === 1 ? placements.map((placement) => [placement]) : bands)
      .map((members) => Cluster.read(problem, members, !onX, false))
      .sort((a, b) => (onX ? a.width - b.width : a.length - b.length) || a.area - b.area || b.piece - a.piece)
      .reduce((rest, broader) => Cluster.inOrder(problem, broader, rest, onX));
  }

  /** Its single pieces, in order. */
  leaves(into: Cluster[] = []): Cluster[] {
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
