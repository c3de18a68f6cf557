import type { Pattern } from "../model/pattern.ts";
import { MASTER } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { Duals } from "./master.ts";

const ENTRIES_A_TICK = 400;

/** Patterns outside a master's program. They are all looked over in each round, so their numbers lie in one list. */
export class RestingPatterns {
  private readonly search: Search;
  private patterns: (Pattern | undefined)[] = [];
  /** For each pattern in turn: where the next starts, its own number, its panel, and then piece and count by turns. */
  private entries: number[] = [];
  /** Where those start that keep within the needs. */
  private open: number[] = [];
  private needs: Float64Array;

  constructor(search: Search, needs: Float64Array) {
    this.search = search;
    this.needs = needs;
  }

  all(): Pattern[] {
    return this.patterns.filter((pattern) => pattern !== undefined);
  }

  add(patterns: Pattern[]): void {
    if (this.patterns.length > 1.5 * MASTER.mostResting) {
      patterns = [...this.all(), ...patterns].slice(-MASTER.mostResting);
      [this.patterns, this.entries, this.open] = [[], [], []];
    }
    const { entries } = this;
    for (const pattern of patterns) {
      const { panel, pieces, counts } = pattern;
      const start = entries.length;
      entries.push(start + 3 + 2 * pieces.length, this.patterns.push(pattern) - 1, panel);
      for (let at = 0; at < pieces.length; at++) entries.push(pieces[at] | 0, counts[at] | 0);
      if (this.isWithinNeeds(start)) this.open.push(start);
    }
    this.search.spend(patterns.length / 5);
  }

  setNeeds(needs: Float64Array): void {
    const { entries } = this;
    const before = this.needs;
    this.needs = needs;
    if (needs.some((need, piece) => need > before[piece])) {
      this.open = [];
      for (let start = 0; start < entries.length; start = entries[start]) this.open.push(start);
    }
    this.search.spend(this.open.length / 40);
    this.open = this.open.filter((start) => this.isWithinNeeds(start));
  }

  /** Takes out up to `most` of the allowed patterns that gain more than `least`, the best first. */
  take({ values, thresholds }: Duals, least: number, most: number, allows: (pattern: Pattern) => boolean): Pattern[] {
    const { entries, patterns } = this;
    const gaining: { number: number; gain: number }[] = [];
    let steps = 0;
    for (const start of this.open) {
      const end = entries[start];
      let gain = -thresholds[entries[start + 2]];
      for (let at = start + 3; at < end; at += 2) gain += values[entries[at]] * entries[at + 1];
      steps += end - start;
      const number = entries[start + 1];
      if (gain > least && patterns[number]) gaining.push({ number, gain });
    }
    this.search.spend(steps / ENTRIES_A_TICK + gaining.length / 5);
    const taken: Pattern[] = [];
    for (const { number } of gaining.sort((a, b) => b.gain - a.gain)) {
      if (taken.length >= most) break;
      if (!allows(patterns[number]!)) continue;
      taken.push(patterns[number]!);
      patterns[number] = undefined;
    }
    return taken;
  }

  private isWithinNeeds(start: number): boolean {
    const { entries, needs } = this;
    for (let at = start + 3; at < entries[start]; at += 2) if (entries[at + 1] > needs[entries[at]]) return false;
    return true;
  }
}
