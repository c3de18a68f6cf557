import { alongStrips, type Size } from "../../model/geometry.ts";
import { itemsOfPiece, placeItem, type Item } from "../../model/items.ts";
import { maxBy } from "../../model/lists.ts";
import { patternFrom, type Pattern } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import { stageLimit, stripDirections } from "../../model/traits.ts";
import { RICHER_SAW } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import { areaBound, byDensity } from "../area-bound.ts";
import { cellSize } from "../knapsack.ts";
import { groupPanels, type PanelGroup } from "../panel-groups.ts";
import { GuillotineTable } from "./guillotine-table.ts";
import type { RelaxedTable, Tile } from "./relaxed-table.ts";
import { ThreeStageTable } from "./three-stage-table.ts";

const STEPS_A_TICK = 600;
/** The most cells on a side, times the pieces, over all the tables. */
const MOST_PIECE_CELLS = 200_000;
/** Layouts that could hold more pieces than this take too long to trace. */
const MOST_IN_A_LAYOUT = 5000;
/** Room for the ties that the tables pass over. */
const MARGIN = 1 + 1e-10;

export interface RelaxedLayout {
  /** No layout of the panel is worth more. */
  bound: number;
  /** The best layout of the relaxation, which may hold too many of a piece. It can be cut only if it `isReal`. */
  pattern?: Pattern;
  isReal: boolean;
}

/** A group of panels seen with its strips running one way, in whole cells. */
interface Grid {
  group: PanelGroup;
  turned: boolean;
  items: Item[];
  lengthCell: number;
  widthCell: number;
}

/** Limits on what a panel's layouts are worth, for a three-stage or a guillotine saw. They do not hold under `free`. */
export class RelaxedLayouts {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly grids: Grid[];

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    const isThreeStage = stageLimit(problem) === 3;
    const groups = groupPanels(problem);
    const share = Math.ceil(MOST_PIECE_CELLS / (problem.pieces.length * groups.length));
    const cells = Math.min(
      share,
      isThreeStage ? RICHER_SAW.mostCells.threeStage : RICHER_SAW.mostCells.guillotine / Math.cbrt(groups.length),
    );
    this.grids = groups.flatMap((group) =>
      (isThreeStage ? stripDirections(problem) : [false]).map((turned) => {
        const items = group.pieces.flatMap((piece) => itemsOfPiece(problem.pieces[piece], piece, turned));
        const cellFor = (side: keyof Size): number => {
          const extent = maxBy(group.panels, (at) => alongStrips(problem.panels[at], turned)[side], 1);
          const sizes = items.map((item) => item[side]);
          return cellSize(extent, sizes, cells);
        };
        return { group, turned, items, lengthCell: cellFor("length"), widthCell: cellFor("width") };
      }),
    );
  }

  /** By panel, at these piece values and with at most `limits` of each piece on a panel. */
  at(values: Float64Array, limits: Float64Array): RelaxedLayout[] {
    const { pieces, panels } = this.problem;
    const worths = panels.map((): RelaxedLayout => ({ bound: 0, isReal: false }));
    for (const grid of this.grids) this.raise(worths, grid, values, limits);
    const densest = byDensity(pieces, values);
    panels.forEach((panel, at) => {
      worths[at].bound = Math.min(worths[at].bound * MARGIN, areaBound(pieces, densest, panel, values, limits));
    });
    this.search.spend(10 + (pieces.length * (10 + panels.length)) / 50);
    return worths;
  }

  private raise(worths: RelaxedLayout[], grid: Grid, values: Float64Array, limits: Float64Array): void {
    const { group, turned, lengthCell, widthCell } = grid;
    const sizes = group.panels.map((panel) => alongStrips(this.problem.panels[panel], turned));
    const lengths = sizes.map(({ length }) => Math.max(0, Math.floor(length / lengthCell)));
    const widths = sizes.map(({ width }) => Math.max(0, Math.floor(width / widthCell)));
    const longest = Math.max(...lengths);
    const widest = Math.max(...widths);
    const tiles: Tile[] = [];
    // Pieces thinner than a cell are counted as if they took no room.
    let slivers = 0;
    for (const item of grid.items) {
      const value = values[item.pieces[0]];
      const limit = limits[item.pieces[0]];
      const length = Math.floor(item.length / lengthCell);
      const width = Math.floor(item.width / widthCell);
      if (value <= 0 || limit <= 0 || length > longest || width > widest) continue;
      if (length === 0 || width === 0) slivers += value * limit;
      else tiles.push({ item, length, width, value, limit });
    }
    const table: RelaxedTable =
      stageLimit(this.problem) === 3
        ? new ThreeStageTable(tiles, lengths, widest)
        : new GuillotineTable(tiles, longest, widest);
    const isCrowded = tiles.some(({ length, width }) => length * width * MOST_IN_A_LAYOUT < longest * widest);
    group.panels.forEach((panel, at) => {
      const bound = table.worth(lengths[at], widths[at]) + slivers;
      if (bound <= worths[panel].bound) return;
      const item = isCrowded ? undefined : table.layout(lengths[at], widths[at]);
      const { length, width, defects } = sizes[at];
      const isReal = defects.length === 0 && item !== undefined && item.length <= length && item.width <= width;
      worths[panel] = { bound, pattern: item && patternOfItem(panel, item, turned), isReal };
    });
    this.search.spend(table.steps / STEPS_A_TICK);
  }
}

function patternOfItem(panel: number, item: Item, turned: boolean): Pattern {
  const copies = new Map(item.pieces.map((piece, at) => [piece, item.counts[at]]));
  return patternFrom(panel, copies, () => placeItem(item, 0, 0, turned));
}
