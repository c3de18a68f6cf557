import { alongStrips } from "../../model/geometry.ts";
import { itemsOfPiece, type Item } from "../../model/items.ts";
import { addTo, maxBy, minBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { REMNANT_BOUND as BOUND } from "../../parameters.ts";
import { cellSize } from "../../pricing/knapsack.ts";
import type { Search } from "../../runtime/search.ts";
import type { RebatedLayout } from "./rebated-pricer.ts";
import { Knapsack } from "./knapsack.ts";

const STEPS_A_TICK = 700;

/**
 * Limits what a two-stage layout is worth with its remnants, for panels whose strips run one way. A remnant may span
 * many strips or pieces, so each leftover is charged only one margin: a strip's end loses the one along the strips, and
 * the stone above a piece the one across. Only the stone above the last strip loses both. A strip that is wider than
 * one of `heights` takes the room of that one, and is rebated as the next.
 */
export class RebatedStrips {
  /** About the work of one pricing. */
  readonly ticks: number;
  private steps = 0;
  private readonly problem: Problem;
  private readonly panels: number[];
  private readonly turned: boolean;
  private readonly items: Item[];
  private readonly heights: number[];
  private readonly longest: number;
  private readonly cell: { length: number; width: number };
  private readonly margin: { along: number; across: number };
  private readonly rate: number;

  /** The panels' remnants are all rebated at the highest of their rates. */
  constructor(problem: Problem, panels: number[], turned: boolean, cells: number) {
    const { lengthMargin, widthMargin } = problem.remnants!;
    const sizes = panels.map((panel) => alongStrips(problem.panels[panel], turned));
    const widest = maxBy(sizes, ({ width }) => width);
    this.problem = problem;
    this.panels = panels;
    this.turned = turned;
    this.longest = maxBy(sizes, ({ length }) => length);
    this.margin = turned ? { along: widthMargin, across: lengthMargin } : { along: lengthMargin, across: widthMargin };
    this.rate = maxBy(panels, (panel) => problem.panels[panel].remnantRate!);
    this.items = problem.pieces
      .flatMap((piece, at) =>
        panels.some((panel) => problem.panels[panel].accepts[at]) ? itemsOfPiece(piece, at, turned) : [],
      )
      .filter(({ length, width }) => length <= this.longest && width <= widest)
      .sort((a, b) => Number(this.copiesOf(a) < Infinity) - Number(this.copiesOf(b) < Infinity) || a.length - b.length);
    const [lengths, widths] = [this.items.map(({ length }) => length), this.items.map(({ width }) => width)];
    this.heights = [...new Set([...widths, widest + 1])]
      .sort((a, b) => a - b)
      .flatMap((height, at, all) => {
        const between = [height];
        for (
          let next = Math.ceil(height * BOUND.heightStep);
          next < all[at + 1];
          next = Math.ceil(next * BOUND.heightStep)
        )
          between.push(next);
        return between;
      });
    this.cell = {
      length: minBy(lengths, (length) => length, cellSize(this.longest, lengths, cells)),
      width: minBy(widths, (width) => width, cellSize(widest, widths, cells)),
    };
    const passes = BOUND.itemsThatCount + this.items.filter((item) => this.copiesOf(item) < Infinity).length / 2;
    this.ticks =
      (this.heights.length / STEPS_A_TICK) *
      ((passes * this.longest) / this.cell.length + (panels.length * widest) / this.cell.width);
  }

  /** For each panel, and each width of strip, the best layout that has such a strip; and the one with none. */
  price(values: Float64Array, search: Search): RebatedLayout[] {
    const strips = this.heights.slice(0, -1).map((_, height) => this.fillStrip(height, values));
    const layouts = this.panels.flatMap((panel) => this.layoutsOf(panel, strips));
    search.spend(this.steps / STEPS_A_TICK + layouts.length / 3);
    this.steps = 0;
    return layouts;
  }

  /** The most of an item in a strip, where so few were ordered that it matters. */
  private copiesOf({ length, pieces: [piece] }: Item): number {
    const { max } = this.problem.pieces[piece];
    return max <= BOUND.fewCopies && (max + 1) * length <= this.longest ? max : Infinity;
  }

  private lengthOf = (item: number): number => Math.floor(this.items[item].length / this.cell.length);
  private widthOf = (height: number): number => Math.floor(this.heights[height] / this.cell.width);

  /** `ends` gives, for each length, the used length up to it that is best when all the rest is rebated: 0 if no piece fits. */
  private fillStrip(height: number, values: Float64Array): { sack: Knapsack; ends: Int32Array } {
    const { items, heights, margin, rate } = this;
    const sack = new Knapsack(Math.floor(this.longest / this.cell.length) + 1);
    const rebated = heights[height + 1] - 1;
    items.forEach(({ length, width, pieces: [piece] }, item) => {
      if (width > heights[height]) return;
      const above = rebated - width >= this.problem.remnants!.short ? Math.max(0, rebated - width - margin.across) : 0;
      this.steps += sack.add(
        item,
        this.lengthOf(item),
        values[piece] + rate * length * above,
        this.copiesOf(items[item]),
      );
    });
    const shortest = minBy(items.keys(), (item) =>
      items[item].width > heights[height] ? Infinity : this.lengthOf(item),
    );
    const ends = new Int32Array(sack.best.length);
    const rebateACell = rate * rebated * this.cell.length;
    for (let cell = shortest, best = shortest; cell < ends.length; cell++) {
      if (sack.best[cell] - sack.best[best] > rebateACell * (cell - best)) best = cell;
      ends[cell] = best;
    }
    this.steps += 3 * ends.length;
    return { sack, ends };
  }

  private layoutsOf(panel: number, strips: { sack: Knapsack; ends: Int32Array }[]): RebatedLayout[] {
    const { cell, margin, heights, rate } = this;
    const { length, width } = alongStrips(this.problem.panels[panel], this.turned);
    const usefulLength = Math.max(0, length - margin.along);
    const fitting = strips
      .filter((_, height) => heights[height] <= width)
      .map(({ sack, ends }, height) => {
        const [full, end] = [Math.floor(length / cell.length), ends[Math.floor(usefulLength / cell.length)]];
        const withEnd = sack.best[end] + rate * (heights[height + 1] - 1) * (usefulLength - end * cell.length);

        return withEnd > sack.best[full] && end > 0
          ? { sack, used: end, worth: withEnd }
          : { sack, used: full, worth: sack.best[full] };
      });
    const across = new Knapsack(Math.floor(width / cell.width) + 1);
    fitting.forEach(({ worth }, height) => (this.steps += 20 + across.add(height, this.widthOf(height), worth)));
    // By the room that strips may take: what they are best given, if the rest is rebated.
    const rebateAbove = (used: number): number =>
      rate * usefulLength * Math.max(0, width - used * cell.width - margin.across);
    const withFirst = (first: number | undefined): RebatedLayout => {
      const taken = first === undefined ? 0 : this.widthOf(first);
      let [used, worth] = [0, -Infinity];
      for (
        let cells = first === undefined ? 0 : across.best.length - 1 - taken;
        cells + taken < across.best.length;
        cells++
      ) {
        if (across.best[cells] + rebateAbove(cells + taken) > worth)
          [used, worth] = [cells, across.best[cells] + rebateAbove(cells + taken)];
      }
      const copies = (): Map<number, number> => {
        const counts = new Map<number, number>();
        for (const height of [...(first === undefined ? [] : [first]), ...across.thingsIn(used, this.widthOf)])
          for (const item of fitting[height].sack.thingsIn(fitting[height].used, this.lengthOf))
            addTo(counts, this.items[item].pieces[0], 1);
        return counts;
      };
      return { panel, worth: worth + (first === undefined ? 0 : fitting[first].worth), copies };
    };
    this.steps += 4 * across.best.length;
    return [undefined, ...fitting.keys()].map(withFirst);
  }
}
