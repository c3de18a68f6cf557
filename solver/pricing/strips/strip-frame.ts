import { alongStrips } from "../../model/geometry.ts";
import { itemsOfPiece, placeItem, widestFirst, type Item } from "../../model/items.ts";
import { addTo, maxBy } from "../../model/lists.ts";
import { patternFrom, worthAt, type Pattern } from "../../model/pattern.ts";
import type { Placement, Problem } from "../../model/problem.ts";
import { stageLimit } from "../../model/traits.ts";
import { PRICING } from "../../parameters.ts";
import { cellSize } from "../knapsack.ts";
import type { PanelGroup } from "../panel-groups.ts";
import { addBundles } from "./bundles.ts";
import type { Run } from "./strip-search.ts";
import { StripTable } from "./strip-table.ts";

const MOST_TABLE_CELLS = 6e6;

/** A group of panels with their strips running one way: the items that can go in the strips, and their table. */
export class StripFrame {
  readonly table: StripTable;
  /** The strips run along the panels' width. */
  readonly turned: boolean;
  readonly singles: Item[];
  readonly lengthCell: number;
  readonly widthCell: number;
  private readonly problem: Problem;
  private readonly longest: number;
  private readonly widest: number;

  constructor(problem: Problem, group: PanelGroup, turned: boolean, table: StripTable) {
    this.problem = problem;
    this.turned = turned;
    this.table = table;
    this.longest = maxBy(group.panels, (panel) => alongStrips(problem.panels[panel], turned).length, 1);
    this.widest = maxBy(group.panels, (panel) => alongStrips(problem.panels[panel], turned).width, 1);
    this.singles = group.pieces
      .flatMap((piece) => itemsOfPiece(problem.pieces[piece], piece, turned))
      .filter((item) => item.length <= this.longest && item.width <= this.widest)
      .sort(widestFirst);
    const lengths = this.singles.map((item) => item.length);
    const widths = this.singles.map((item) => item.width);
    const most = Math.min(PRICING.mostCells, MOST_TABLE_CELLS / (this.singles.length + 1));
    this.lengthCell = cellSize(this.longest, lengths, most);
    this.widthCell = cellSize(this.widest, widths, most * 0.6);
  }

  /** Fills the table with the pieces that are worth something, and bundles of them. Returns the steps taken. */
  fill(values: Float64Array, limits: Float64Array, evenWorthless = false): number {
    const items = this.singles.filter(
      ({ pieces: [piece] }) => (values[piece] > 0 || evenWorthless) && limits[piece] > 0,
    );
    const steps = stageLimit(this.problem) > 2 ? this.joinBundles(items, values, limits) : 0;
    this.table.setItems(items, limits);
    return steps + 20 * items.length + this.table.fill(values, this.longest, this.lengthCell);
  }

  patternOf(panel: number, runs: Run[]): Pattern {
    const copies = new Map<number, number>();
    for (const run of runs)
      run.item.pieces.forEach((piece, at) => addTo(copies, piece, run.copies * run.item.counts[at]));
    const { turned } = this;
    return patternFrom(panel, copies, () => placeRuns(runs, turned));
  }

  private joinBundles(items: Item[], values: Float64Array, limits: Float64Array): number {
    const room = { length: this.longest, width: this.widest, values, limits };
    const bundlesAnItem = Math.max(2, Math.floor(PRICING.bundles.inATable / (items.length + 1)));
    const bundles: Item[] = [];
    let steps = addBundles(items, false, { ...room, bundlesAnItem }, bundles);
    if (stageLimit(this.problem) > 3) {
      const rows: Item[] = [];
      const mixed: Item[] = [];
      steps += addBundles(items, true, { ...room, bundlesAnItem: 2 }, rows);
      steps += addBundles([...items, ...rows], false, { ...room, bundlesAnItem: Math.ceil(bundlesAnItem / 3) }, mixed);
      bundles.push(...mixed);
    }
    const distinct = new Map(bundles.map((item) => [`${item.length},${item.width},${worthAt(item, values)}`, item]));
    items.push(...distinct.values());
    items.sort(widestFirst);
    return steps + 200 * bundles.length;
  }
}

function placeRuns(runs: Run[], turned: boolean): Placement[] {
  const placements: Placement[] = [];
  let x = 0;
  let y = 0;
  let nextY = 0;
  for (const { item, copies, leads } of runs) {
    if (leads) {
      x = 0;
      y = nextY;
      nextY = nextY + item.width;
    }
    for (let copy = 0; copy < copies; copy++, x += item.length) placeItem(item, x, y, turned, placements);
  }
  return placements;
}
