import type { Holding } from "./pattern.ts";
import type { Piece, Placement } from "./problem.ts";

/**
 * What a strip is filled with: a piece lying one way, or a bundle of pieces that further cuts take apart.
 * Sizes are in the strips' frame: `length` runs along the strip.
 */
export interface Item extends Holding {
  length: number;
  width: number;
  /** A piece, or two items that lie one after the other along the strip or across it. */
  shape: { rotated: boolean } | { first: Item; second: Item; along: boolean };
}

/** Each way that a piece can lie. With `turned`, the strips run along the panel's width. */
export function itemsOfPiece(piece: Piece, index: number, turned: boolean): Item[] {
  return (piece.rotate ? [false, true] : [false]).map((rotated) => ({
    length: rotated === turned ? piece.length : piece.width,
    width: rotated === turned ? piece.width : piece.length,
    pieces: [index],
    counts: [1],
    shape: { rotated },
  }));
}

export function joinItems(first: Item, second: Item, along: boolean): Item {
  const pieces = [...first.pieces];
  const counts = [...first.counts];
  second.pieces.forEach((piece, index) => {
    const at = pieces.indexOf(piece);
    if (at >= 0) counts[at] += second.counts[index];
    else {
      pieces.push(piece);
      counts.push(second.counts[index]);
    }
  });
  return {
    length: along ? first.length + second.length : Math.max(first.length, second.length),
    width: along ? Math.max(first.width, second.width) : first.width + second.width,
    pieces,
    counts,
    shape: { first, second, along },
  };
}

/** Adds an item's pieces to `placements`, in the panel's frame. */
export function placeItem(
  item: Item,
  x: number,
  y: number,
  turned: boolean,
  placements: Placement[] = [],
): Placement[] {
  const { shape } = item;
  if ("rotated" in shape) {
    placements.push({ piece: item.pieces[0], x: turned ? y : x, y: turned ? x : y, rotated: shape.rotated });
    return placements;
  }
  placeItem(shape.first, x, y, turned, placements);
  if (shape.along) return placeItem(shape.second, x + shape.first.length, y, turned, placements);
  return placeItem(shape.second, x, y + shape.first.width, turned, placements);
}

/** The order of the tables and of the strips on a panel. */
export function widestFirst(a: Item, b: Item): number {
  return b.width - a.width || b.length - a.length;
}
