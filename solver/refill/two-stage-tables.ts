import { widestFirst, type Item } from "../model/items.ts";
import { maxBy } from "../model/lists.ts";
import { PanelTable } from "../pricing/strips/panel-table.ts";
import { StripTable } from "../pricing/strips/strip-table.ts";
import type { Search } from "../runtime/search.ts";
import { cellFor, CELLS_A_TICK } from "./cells.ts";
import type { Relaxation } from "./shadow-prices.ts";
import type { Room } from "./wanted.ts";

const stripTables = [new StripTable(false), new StripTable(true)];
const panelTables: PanelTable[] = [];

/** The pricer's two knapsacks, for several rooms. */
export class TwoStageTables implements Relaxation {
  readonly rooms: Room[];
  readonly strips: StripTable;
  readonly panels: PanelTable[];
  /** By room, what the later rooms are worth. */
  readonly after: number[] = [];
  private readonly search: Search;
  private readonly longest: number;
  private readonly lengthCell: number;
  private readonly widthCell: number;

  constructor(items: Item[], limits: Float64Array, rooms: Room[], exact: boolean, search: Search) {
    this.rooms = rooms;
    this.search = search;
    this.strips = stripTables[Number(exact)];
    this.strips.setItems(items.toSorted(widestFirst), limits);
    this.panels = rooms.map((_, room) => (panelTables[room] ??= new PanelTable()));
    this.longest = maxBy(rooms, ({ length }) => length);
    this.lengthCell = cellFor("length", items, rooms);
    this.widthCell = cellFor("width", items, rooms);
  }

  fill(prices: Float64Array): number {
    let visited = this.strips.fill(prices, this.longest, this.lengthCell);
    let worth = 0;
    for (let room = this.rooms.length - 1; room >= 0; room--) {
      const { length, width } = this.rooms[room];
      visited += this.panels[room].fill(this.strips, length, width, this.widthCell, true);
      this.after[room] = worth;
      worth += this.panels[room].best(0, width);
    }
    this.search.spend(visited / CELLS_A_TICK);
    return worth;
  }

  countBest(used: Float64Array): void {
    this.rooms.forEach(({ length, width }, room) => this.panels[room].countBest(this.strips, length, width, used));
  }
}
