import { sum } from "../../measure/sum.ts";
import { addTo } from "../model/lists.ts";
import type { Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope, type Scope } from "../model/scope.ts";

export interface LotShare {
  lot: number;
  share: number;
}

interface GroupShares {
  group: number;
  area: number;
  /** The largest share first. */
  lots: LotShare[];
}

/** For each match group whose lot is open, where the master takes its stone from. The largest group comes first. */
export function lotShares(problem: Problem, scope: Scope, uses: Use[]): GroupShares[] {
  const areas = new Map<number, Map<number, number>>();
  for (const { pattern, amount } of uses) {
    const { lot } = problem.panels[pattern.panel];
    pattern.pieces.forEach((piece, index) => {
      const { match, length, width } = problem.pieces[piece];
      if (match < 0 || scope.lots[match] >= 0) return;
      const byLot = areas.get(match) ?? new Map<number, number>();
      addTo(byLot, lot, amount * pattern.counts[index] * length * width);
      areas.set(match, byLot);
    });
  }
  return [...areas]
    .map(([group, byLot]) => {
      const area = sum(byLot.values());
      const lots = [...byLot].map(([lot, part]) => ({ lot, share: part / area })).sort((a, b) => b.share - a.share);
      return { group, area, lots };
    })
    .sort((a, b) => b.area - a.area);
}

/** The lots that have a panel for some piece of the group. */
export function lotsOpenTo({ pieces, panels }: Problem, group: number): number[] {
  const members = [...pieces.keys()].filter((piece) => pieces[piece].match === group);
  const useful = panels.filter((panel) => panel.stock > 0 && members.some((piece) => panel.accepts[piece]));
  return [...new Set(useful.map((panel) => panel.lot))];
}

/** In how many ways the groups can be given their lots. */
export function lotChoiceCount(problem: Problem): number {
  return wholeScope(problem).lots.reduce((ways, _, group) => ways * (lotsOpenTo(problem, group).length || 1), 1);
}
