import { placedLength, placedWidth } from "../../model/geometry.ts";
import type { Panel, Problem } from "../../model/problem.ts";

/** A piece lying one way round. The papers treat a turned piece as an item of its own that shares the demand. */
export interface Item {
  /** The same for the same piece and way round, in a problem and in its subproblems. */
  id: number;
  piece: number;
  rotated: boolean;
  length: number;
  width: number;
}

export function widestFirst(a: Item, b: Item): number {
  return b.width - a.width || b.length - a.length || a.id - b.id;
}

export function waysRound(problem: Problem, index: number): Item[] {
  const piece = problem.pieces[index];
  return (piece.rotate && piece.length !== piece.width ? [false, true] : [false]).map((rotated) => ({
    id: 2 * index + Number(rotated),
    piece: index,
    rotated,
    length: placedLength(piece, rotated),
    width: placedWidth(piece, rotated),
  }));
}

export function fits(panel: Panel, item: Item): boolean {
  return panel.accepts[item.piece] === 1 && item.length <= panel.length && item.width <= panel.width;
}

/** The items that are ordered and can come from this panel, widest first. */
export function itemsFor(problem: Problem, panel: Panel): Item[] {
  return problem.pieces
    .flatMap((piece, index) => (piece.max > 0 ? waysRound(problem, index) : []))
    .filter((item) => fits(panel, item))
    .sort(widestFirst);
}

export function fitsStrip(problem: Problem, stripWidth: number, item: Item): boolean {
  return problem.layout === "two-stage-exact" ? item.width === stripWidth : item.width <= stripWidth;
}

/** The numbers of the panels that are in stock and can hold something. */
export function usablePanels(problem: Problem): number[] {
  const isUsable = ({ stock, accepts }: Panel): boolean =>
    stock > 0 && problem.pieces.some((piece, index) => piece.max > 0 && accepts[index] === 1);
  return [...problem.panels.keys()].filter((index) => isUsable(problem.panels[index]));
}

export function repeated<Each>(each: Each, count: number): Each[] {
  return Array.from({ length: count }, () => each);
}
