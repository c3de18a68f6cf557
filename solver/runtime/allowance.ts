import type { Search } from "./search.ts";

const TICKS_A_BATCH = 500;

/** An allowance for a hot loop. The search hears of the work in batches, as telling it costs more than a step. */
export class Allowance {
  /** 0 or less once the allowance is used up or the search is over. */
  left: number;
  private readonly search: Search;
  private readonly end: number;
  private untold = 0;

  constructor(search: Search, ticks: number) {
    this.search = search;
    this.left = ticks;
    this.end = search.spent() + ticks;
  }

  add(ticks: number): void {
    this.left -= ticks;
    this.untold += ticks;
    if (this.untold >= TICKS_A_BATCH) this.settle();
  }

  settle(): void {
    this.search.spend(this.untold);
    this.untold = 0;
    this.left = this.search.isOver() ? 0 : this.end - this.search.spent();
  }
}
