import { sum, sumBy } from "../../measure/sum.ts";
import { areaOf, placedWidth, reachOf } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import { patternKey, patternOf } from "../model/pattern.ts";
import type { Layout, Panel, Problem, Solution } from "../model/problem.ts";
import { copiesIn } from "../model/solution.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { subproblemOf } from "../model/subproblem.ts";
import { POLISH } from "../parameters.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import { Search } from "../runtime/search.ts";

type Copies = Map<number, number>;

/** Rearranges a solution's pieces among its panels, which changes neither what is cut nor what it costs. */
class Polisher {
  private readonly problem: Problem;
  private readonly search: Search;

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
  }

  /** Makes one layout of two, where their pieces can be shared out evenly. */
  withFewerLayouts(solution: Solution): Solution {
    const layouts = [...Map.groupBy(solution, (layout) => patternKey(patternOf(layout))).values()].map((alike) => ({
      ...alike[0],
      count: sumBy(alike, (layout) => layout.count),
    }));
    return [...Map.groupBy(layouts, (layout) => layout.panel).values()].flatMap((ofPanel) => {
      const kept: Solution = [];
      for (let layout of ofPanel) {
        for (let index = 0; index < kept.length && !this.search.isOver(); index++) {
          const joined = this.evenedOut(layout, kept[index]);
          if (!joined) continue;
          kept.splice(index, 1);
          layout = joined;
          index = -1;
        }
        kept.push(layout);
      }
      return kept;
    });
  }

  /** Moves pieces off the emptiest panels onto fuller ones, so that the waste gathers in a few large remnants. */
  withWasteGathered(solution: Solution): Solution {
    const single = solution.filter(({ count }) => count === 1).sort((a, b) => this.wasteOf(b) - this.wasteOf(a));
    for (let giver = 0; giver < single.length; giver++) {
      for (let taker = giver + 1; taker < single.length && !this.search.isOver(); taker++) {
        const moved = this.shifted(single[giver], single[taker]);
        if (moved) [single[giver], single[taker]] = moved;
      }
    }
    return [...solution.filter(({ count }) => count > 1), ...single];
  }

  /** Packs each layout as narrow or as short as it will go, whichever leaves more in one piece. */
  withLayoutsTightened(solution: Solution): Solution {
    const emptiestFirst = solution.toSorted((a, b) => this.wasteOf(b) - this.wasteOf(a));
    const tightened = new Map(emptiestFirst.map((layout) => [layout, this.tightened(layout)]));
    return solution.map((layout) => tightened.get(layout)!);
  }

  private areaIn(copies: Copies): number {
    const { pieces } = this.problem;
    return sumBy(copies, ([piece, count]) => count * areaOf(pieces[piece]));
  }

  private wasteOf(layout: Layout): number {
    return areaOf(this.problem.panels[layout.panel]) - this.areaIn(copiesIn([layout])) / layout.count;
  }

  /** The fullest layout of these pieces that is found, if it holds more than `area`. */
  private fill(index: number, copies: Copies, area: number, size?: Partial<Panel>): Layout | undefined {
    const pieces = new Map(copies.keys().map((piece) => [piece, this.problem.pieces[piece]]));
    const part = subproblemOf(this.problem, pieces, new Map([[index, { ...this.problem.panels[index], ...size }]]));
    const pricer = new StripPricer(part.problem, this.search);
    const areas = Float64Array.from(pieces.values(), areaOf);
    const price = pricer.at(areas, Float64Array.from(copies.values()));
    this.search.spend(40);
    const [pattern] = price(0, area, "careful").patterns;
    return pattern && part.toWhole([{ panel: 0, count: 1, placements: pattern.place() }])[0];
  }

  private fitAll(panel: number, copies: Copies, size?: Partial<Panel>): Layout | undefined {
    const layout = this.fill(panel, copies, this.areaIn(copies) * (1 - 1e-9), size);
    return layout?.placements.length === sum(copies.values()) ? layout : undefined;
  }

  private evenedOut(first: Layout, second: Layout): Layout | undefined {
    const count = first.count + second.count;
    const shares = [...copiesIn([first, second])].map(([piece, copies]) => [piece, copies / count] as const);
    this.search.spend(2 + first.placements.length / 10);
    const layout = shares.every(([, share]) => Number.isInteger(share)) && this.fitAll(first.panel, new Map(shares));
    return layout ? { ...layout, count } : undefined;
  }

  private shifted(giver: Layout, taker: Layout): [Layout, Layout] | undefined {
    const { pieces, panels } = this.problem;
    const both = copiesIn([giver, taker]);
    const crossesLots = panels[giver.panel].lot !== panels[taker.panel].lot;
    if (crossesLots && both.keys().some((piece) => pieces[piece].match >= 0)) return undefined;
    const fuller = this.fill(taker.panel, both, this.areaIn(copiesIn([taker])) * (1 + 1e-9));
    if (!fuller) return undefined;
    for (const { piece } of fuller.placements) both.set(piece, both.get(piece)! - 1);
    const rest = new Map([...both].filter(([, count]) => count > 0));
    // Emptying a panel would change the plan's value, which is the search's business.
    const emptier = rest.size > 0 ? this.fitAll(giver.panel, rest) : undefined;
    return emptier && [emptier, fuller];
  }

  private tightened(layout: Layout): Layout {
    const panel = this.problem.panels[layout.panel];
    const copies = copiesIn([{ ...layout, count: 1 }]);
    const fullness = this.areaIn(copies) / areaOf(panel);
    let best = layout;
    let leastShare = this.usedShare(layout);
    for (const side of panel.defects.length === 0 ? (["width", "length"] as const) : []) {
      let tooSmall = fullness - 1e-9;
      let enough = leastShare;
      while (enough - tooSmall > Math.max(0.01, 1 / panel[side]) && !this.search.isOver()) {
        const share = (tooSmall + enough) / 2;
        const tighter = this.fitAll(layout.panel, copies, { [side]: Math.floor(share * panel[side]) });
        if (tighter) {
          best = tighter;
          enough = leastShare = this.usedShare(tighter);
        } else tooSmall = share;
      }
    }
    return { ...best, count: layout.count };
  }

  /** How much of the panel's length or width a layout takes up, whichever is less. */
  private usedShare(layout: Layout): number {
    const { pieces, panels } = this.problem;
    const top = maxBy(layout.placements, ({ piece, y, rotated }) => y + placedWidth(pieces[piece], rotated));
    return Math.min(reachOf(this.problem, layout) / panels[layout.panel].length, top / panels[layout.panel].width);
  }
}

/** Solutions of the same score that a sawyer may like better. The plans' own remnants and cuts decide between them. */
export function equallyGoodVariants(problem: Problem, best: Solution): Solution[] {
  if (problem.objective === "length" || best.some(({ placements }) => placements.length > POLISH.mostPieces)) return [];
  const polisher = (): Polisher => new Polisher(problem, new Search(problem, { ticks: POLISH.ticksAStep }));
  // Moving a piece to another layout could open one stack too many.
  if (limitsStacks(problem)) return [polisher().withLayoutsTightened(best)];
  const fewer = polisher().withFewerLayouts(best);
  return [fewer, polisher().withLayoutsTightened(polisher().withWasteGathered(fewer))];
}
