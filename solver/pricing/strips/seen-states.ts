const SLOTS = 1 << 17;
const FIELDS = 4;

/** Remembers which sets of pieces a search has laid, and in how little width. It may forget. */
export class SeenStates {
  private readonly fields = new Int32Array(SLOTS * FIELDS);
  private readonly widths = new Float64Array(SLOTS);
  private search = 0;

  clear(): void {
    this.search++;
  }

  /** True if the same pieces were laid before with as much width left and as many leads open; else notes this. */
  isDominated(hashLow: number, hashHigh: number, firstLead: number, widthLeft: number): boolean {
    const { fields } = this;
    const slot = (hashLow ^ (hashLow >>> 15)) & (SLOTS - 1);
    const at = slot * FIELDS;
    const same = fields[at] === this.search && fields[at + 1] === hashLow && fields[at + 2] === hashHigh;
    if (same && fields[at + 3] <= firstLead && this.widths[slot] >= widthLeft) return true;
    fields[at] = this.search;
    fields[at + 1] = hashLow;
    fields[at + 2] = hashHigh;
    fields[at + 3] = firstLead;
    this.widths[slot] = widthLeft;
    return false;
  }
}
