import { stageLimit, type Panel, type Placement, type Problem } from "../model/problem.ts";
import { addBlocks } from "./blocks.ts";
import { itemsOfPiece, placeItem, widestFirst, type Item } from "./items.ts";
import { cellSize } from "./knapsack.ts";
import type { PanelGroup } from "./panel-groups.ts";
import { patternFrom, type Pattern } from "./pattern.ts";
import type { Run } from "./strip-search.ts";
import { itemValue, StripTable } from "./strip-table.ts";

/** The cells in a table: enough for a close bound, few enough to fill it many times a second. */
const MOST_CELLS = { quick: 700, fine: 3600 };
const MOST_TABLE_CELLS = 6e6;
/** About how many blocks join the pieces in a table. */
const BLOCKS = 260;

/** A group of panels with their strips running one way: the items that can go in the strips, and their table. */
export class StripFrame {
  readonly table: StripTable;
  /** The strips run along the panels' width. */
  readonly turned: boolean;
  readonly singles: Item[];
  private readonly problem: Problem;
  private readonly longest: number;
  private readonly widest: number;
  private readonly cells: Record<"quick" | "fine", { length: number; width: number }>;
  private resolution: "quick" | "fine" = "quick";

  constructor(problem: Problem, group: PanelGroup, turned: boolean, table?: StripTable) {
    this.problem = problem;
    this.turned = turned;
    this.table = table ?? new StripTable(problem.layout === "two-stage-exact");
    this.longest = group.panels.reduce((most, panel) => Math.max(most, this.lengthOf(problem.panels[panel])), 1);
    this.widest = group.panels.reduce((most, panel) => Math.max(most, this.widthOf(problem.panels[panel])), 1);
    this.singles = group.pieces
      .flatMap((piece) => itemsOfPiece(problem.pieces[piece], piece, turned))
      .filter((item) => item.length <= this.longest && item.width <= this.widest)
      .sort(widestFirst);
    const [lengths, widths] = [this.singles.map((item) => item.length), this.singles.map((item) => item.width)];
    const cellsFor = (wanted: number): { length: number; width: number } => {
      const most = Math.min(wanted, MOST_TABLE_CELLS / (this.singles.length + 1));
      return { length: cellSize(this.longest, lengths, most), width: cellSize(this.widest, widths, most * 0.6) };
    };
    this.cells = { quick: cellsFor(MOST_CELLS.quick), fine: cellsFor(MOST_CELLS.fine) };
  }

  get lengthCell(): number {
    return this.cells[this.resolution].length;
  }

  get widthCell(): number {
    return this.cells[this.resolution].width;
  }

  lengthOf(panel: Panel): number {
    return this.turned ? panel.width : panel.length;
  }

  widthOf(panel: Panel): number {
    return this.turned ? panel.length : panel.width;
  }

  /** Fills the table with the pieces that are worth something, and blocks of them. Returns the steps taken. */
  fill(values: Float64Array, limits: Float64Array, resolution: "quick" | "fine", evenWorthless = false): number {
    this.resolution = resolution;
    const items = this.singles.filter(
      ({ pieces: [piece] }) => (values[piece] > 0 || evenWorthless) && limits[piece] > 0,
    );
    const steps = stageLimit(this.problem) > 2 ? this.joinBlocks(items, values, limits) : 0;
    this.table.setItems(items, limits);
    return steps + 20 * items.length + this.table.fill(values, this.longest, this.lengthCell);
  }

  patternOf(panel: number, runs: Run[]): Pattern {
    const tally = new Map<number, number>();
    for (const { item, copies } of runs) {
      item.pieces.forEach((piece, index) => tally.set(piece, (tally.get(piece) ?? 0) + copies * item.counts[index]));
    }
    const { turned } = this;
    return patternFrom(panel, tally, () => placeRuns(runs, turned));
  }

  private joinBlocks(items: Item[], values: Float64Array, limits: Float64Array): number {
    const room = { length: this.longest, width: this.widest, values, limits };
    const blocksAnItem = Math.max(2, Math.floor(BLOCKS / (items.length + 1)));
    const blocks: Item[] = [];
    let steps = addBlocks(items, false, { ...room, blocksAnItem }, blocks);
    if (stageLimit(this.problem) > 3) {
      const rows: Item[] = [];
      const mixed: Item[] = [];
      steps += addBlocks(items, true, { ...room, blocksAnItem: 2 }, rows);
      steps += addBlocks([...items, ...rows], false, { ...room, blocksAnItem: Math.ceil(blocksAnItem / 3) }, mixed);
      blocks.push(...mixed);
    }
    const distinct = new Map(blocks.map((item) => [`${item.length},${item.width},${itemValue(item, values)}`, item]));
    items.push(...distinct.values());
    items.sort(widestFirst);
    return steps + 200 * blocks.length;
  }
}

function placeRuns(runs: Run[], turned: boolean): Placement[] {
  const placements: Placement[] = [];
  let [x, y, nextY] = [0, 0, 0];
  for (const { item, copies, leads } of runs) {
    if (leads) [x, y, nextY] = [0, nextY, nextY + item.width];
    for (let copy = 0; copy < copies; copy++, x += item.length) placeItem(item, x, y, turned, placements);
  }
  return placements;
}

/** The ways that the strips may run: `true` is along the panel's width. */
export function stripDirections(problem: Problem): boolean[] {
  if (problem.firstCut === "either" || stageLimit(problem) === Infinity) return [false, true];
  return [problem.firstCut === "width"];
}
