import type { Layout, Problem } from "../../model/problem.ts";
import type { Search } from "../../runtime/search.ts";
import type { PieceSets } from "./piece-sets.ts";

const STEPS_A_TICK = 250;

/** A set of pieces on a panel. */
export interface Pairing {
  panel: number;
  set: number;
  size: number;
  /** It earns no more than this, and just this once it has its layout. */
  gain: number;
  layout?: Layout;
}

/** Some pairings, as a chain from the last. */
interface Chain {
  gain: number;
  pairing?: Pairing;
  before?: Chain;
}

/** Shares all the pieces out among the panels, by dynamic programming over the sets of pieces. */
export class Assignment {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly sets: PieceSets;
  private readonly isComplete: boolean[];
  /** The kinds of piece in each match group. */
  private readonly groups: number[][];

  constructor(problem: Problem, search: Search, sets: PieceSets) {
    const { pieces } = problem;
    this.problem = problem;
    this.search = search;
    this.sets = sets;
    this.isComplete = Array.from({ length: sets.all + 1 }, (_, set) =>
      pieces.every(({ min }, kind) => sets.copiesIn(set, kind) >= min),
    );
    this.groups = [...Map.groupBy(pieces.keys(), (kind) => pieces[kind].match)].flatMap(([group, kinds]) =>
      group < 0 ? [] : [kinds],
    );
  }

  /** By set: the most that the other pieces can add, were each panel in stock for ever. */
  restAfter(pairings: Pairing[]): Float64Array {
    const { sets } = this;
    const best = new Float64Array(sets.all + 1).fill(-Infinity);
    for (const { set, gain } of pairings) best[set] = Math.max(best[set], gain);
    const rest = new Float64Array(sets.all + 1);
    let steps = 2 * pairings.length;
    for (let set = sets.all; set >= 0; set--) {
      const parts = sets.partsOf(sets.all - set);
      let most = this.isComplete[set] ? 0 : -Infinity;
      for (let at = 1; at < parts.length; at++) most = Math.max(most, best[parts[at]] + rest[set + parts[at]]);
      rest[set] = most;
      steps += parts.length;
    }
    this.search.spend(steps / STEPS_A_TICK);
    return rest;
  }

  /** The pairings that gain most together within the stock and the lots, if that is more than `floor`. */
  best(pairings: Pairing[], rest: Float64Array, floor: number): Pairing[] | undefined {
    const { sets } = this;
    const { panels } = this.problem;
    const byPanel = Map.groupBy(pairings, ({ panel }) => panel);
    let chains: (Chain | undefined)[] = Array.from({ length: sets.all + 1 }, (_, set) =>
      set === 0 ? { gain: 0 } : undefined,
    );
    for (const lot of Map.groupBy(byPanel.keys(), (panel) => panels[panel].lot).values()) {
      for (const panel of lot) {
        for (let used = 0; used < panels[panel].stock; used++) {
          const longer = this.extended(chains, byPanel.get(panel)!, rest, floor);
          if (!longer) break;
          chains = longer;
        }
      }
      if (this.groups.length > 0) chains = this.withGroupsClosed(chains);
    }
    let last: Chain | undefined;
    chains.forEach((chain, set) => {
      if (chain && this.isComplete[set] && chain.gain > (last?.gain ?? floor)) last = chain;
    });
    const chosen: Pairing[] = [];
    for (let chain = last; chain?.pairing; chain = chain.before) chosen.unshift(chain.pairing);
    return last && chosen;
  }

  /** The chains once one more panel may be used, or nothing if none gains by it. */
  private extended(
    chains: (Chain | undefined)[],
    pairings: Pairing[],
    rest: Float64Array,
    floor: number,
  ): (Chain | undefined)[] | undefined {
    const { sets } = this;
    let longer: (Chain | undefined)[] | undefined;
    let steps = chains.length / 4;
    for (const pairing of pairings) {
      const parts = sets.partsOf(sets.all - pairing.set);
      steps += 10 + parts.length;
      for (const set of parts) {
        const before = chains[set];
        const [joined, gain] = [set + pairing.set, (before?.gain ?? -Infinity) + pairing.gain];
        if (gain + rest[joined] > floor && gain > ((longer ?? chains)[joined]?.gain ?? -Infinity))
          (longer ??= chains.slice())[joined] = { gain, pairing, before };
      }
    }
    this.search.spend(steps / STEPS_A_TICK);
    return longer;
  }

  /** At the end of a lot, a group that has drawn on it gives up the pieces that it has not cut. */
  private withGroupsClosed(chains: (Chain | undefined)[]): (Chain | undefined)[] {
    const { sets, problem } = this;
    const closed: (Chain | undefined)[] = chains.map(() => undefined);
    let steps = chains.length;
    chains.forEach((chain, set) => {
      if (!chain) return;
      steps += 10 * problem.pieces.length;
      const kinds = this.groups.filter((group) => group.some((kind) => sets.copiesIn(set, kind) > 0)).flat();
      if (kinds.some((kind) => sets.copiesIn(set, kind) < problem.pieces[kind].min)) return;
      const full = kinds.reduce(
        (total, kind) => total + sets.single(kind) * (problem.pieces[kind].max - sets.copiesIn(set, kind)),
        set,
      );
      if (chain.gain > (closed[full]?.gain ?? -Infinity)) closed[full] = chain;
    });
    this.search.spend(steps / STEPS_A_TICK);
    return closed;
  }
}
