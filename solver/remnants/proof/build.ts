import { areaOf, type Size } from "../../model/geometry.ts";
import type { Layout, RemnantRule } from "../../model/problem.ts";
import { stagesAfterTurning } from "../stages.ts";

/**
 * A piece, a remnant, or two builds side by side, at its least size. In a larger part the spare length and width each
 * go to one side of every cut, which loses nothing: once it is settled which leftovers are kept, their useful area is
 * linear in either. That area is then `useful + perLength × dx + perWidth × dy + perBoth × dx × dy`.
 */
export class Build {
  length = 0;
  width = 0;
  stagesOnX = 1;
  stagesOnY = 1;
  useful = 0;
  perLength = 0;
  perWidth = 0;
  perBoth = 0;
  /** No one of its remnants loses more area than this to the margins. -1 when it has none. */
  largestLoss = -1;
  /** -1 for a remnant, or for two builds. */
  piece = -1;
  rotated = false;
  /** The second takes the spare room along the axis on which they follow each other. */
  first: Build | undefined = undefined;
  second: Build | undefined = undefined;
  onX = false;

  static ofPiece(piece: number, rotated: boolean, { length, width }: Size): Build {
    const build = new Build();
    [build.length, build.width] = rotated ? [width, length] : [length, width];
    build.piece = piece;
    build.rotated = rotated;
    return build;
  }

  /** The smallest remnants of any worth, lying each way. Neither side may be 0, or a build would outdo the one within it. */
  static ofRemnants({ long, short, lengthMargin, widthMargin }: RemnantRule): Build[] {
    return [
      [long, short],
      [short, long],
    ].map(([length, width]) => {
      const build = new Build();
      build.length = Math.max(length, lengthMargin + 1);
      build.width = Math.max(width, widthMargin + 1);
      build.perLength = build.width - widthMargin;
      build.perWidth = build.length - lengthMargin;
      build.perBoth = 1;
      build.useful = build.perLength * build.perWidth;
      build.largestLoss = areaOf(build) - build.useful;
      return build;
    });
  }

  get isRemnant(): boolean {
    return this.piece < 0 && !this.first;
  }

  /** Becomes the two builds side by side. A search tries far more of these than it keeps, so one is used over and over. */
  join(rule: RemnantRule, isExact: boolean, first: Build, second: Build, onX: boolean): this {
    const length = (this.length = onX ? first.length + second.length : Math.max(first.length, second.length));
    const width = (this.width = onX ? Math.max(first.width, second.width) : first.width + second.width);
    this.first = first;
    this.second = second;
    this.onX = onX;
    this.perBoth = second.perBoth;
    if (onX) {
      this.useful = first.usefulIn(first.length, width) + second.usefulIn(second.length, width);
      this.perLength = second.perLength + second.perBoth * (width - second.width);
      this.perWidth = first.perWidth + second.perWidth;
      this.largestLoss = Math.max(first.lossIn(rule, first.length, width), second.lossIn(rule, second.length, width));
    } else {
      this.useful = first.usefulIn(length, first.width) + second.usefulIn(length, second.width);
      this.perLength = first.perLength + second.perLength;
      this.perWidth = second.perWidth + second.perBoth * (length - second.length);
      this.largestLoss = Math.max(first.lossIn(rule, length, first.width), second.lossIn(rule, length, second.width));
    }
    this.stagesOnX = Math.max(first.stagesOnX, second.stagesOnX);
    this.stagesOnY = Math.max(first.stagesOnY, second.stagesOnY);
    // Taking off a remnant is no stage, but an exact saw cannot take one off after the crosscuts.
    if (first.isRemnant || second.isRemnant) return this;
    const turned = isExact && this.largestLoss >= 0 ? Infinity : stagesAfterTurning(isExact, first, second, onX);
    if (onX) this.stagesOnY = turned;
    else this.stagesOnX = turned;
    return this;
  }

  /** Whether its last cut on this axis takes off a remnant. */
  endsInRemnant(onX: boolean): boolean {
    return this.first !== undefined && this.onX === onX && (this.first.isRemnant || this.second!.isRemnant);
  }

  usefulIn(length: number, width: number): number {
    const [dx, dy] = [length - this.length, width - this.width];
    return this.useful + this.perLength * dx + (this.perWidth + this.perBoth * dx) * dy;
  }

  /** Adds its pieces and remnants to a layout, as they lie in a part of this size. */
  layOut(x: number, y: number, length: number, width: number, into: Required<Layout>): Required<Layout> {
    const { first, second } = this;
    if (this.piece >= 0) into.placements.push({ piece: this.piece, x, y, rotated: this.rotated });
    else if (!first) into.remnants.push({ x, y, length, width });
    else if (this.onX)
      second!.layOut(x + first.length, y, length - first.length, width, first.layOut(x, y, first.length, width, into));
    else second!.layOut(x, y + first.width, length, width - first.width, first.layOut(x, y, length, first.width, into));
    return into;
  }

  private lossIn({ lengthMargin, widthMargin }: RemnantRule, length: number, width: number): number {
    if (this.largestLoss < 0) return -1;
    return this.largestLoss + widthMargin * (length - this.length) + lengthMargin * (width - this.width);
  }
}
