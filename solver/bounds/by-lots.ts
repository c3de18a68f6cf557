import { sumBy } from "../../measure/sum.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import { orInfeasible } from "../colgen/lagrangian.ts";
import { lotsOpenTo, type LotShare } from "../colgen/lots.ts";
import { bestBy, indicesWhere } from "../model/lists.ts";
import { worthAt, type Pattern } from "../model/pattern.ts";
import type { Panel, Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { LOTS } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import type { Pricer } from "../pricing/pricer.ts";

/** A piece, and the one lot that this order for it is cut from, or -1. */
interface Order {
  piece: number;
  lot: number;
}

/** The problem with each matched piece ordered once from every lot. */
function orderedFromEveryLot(problem: Problem, orders: Order[]): Problem {
  const takes = (panel: Panel, { piece, lot }: Order): number =>
    lot < 0 || lot === panel.lot ? panel.accepts[piece] : 0;
  return {
    ...problem,
    pieces: orders.map(({ piece }) => ({ ...problem.pieces[piece], match: -1 })),
    panels: problem.panels.map((panel) => ({
      ...panel,
      accepts: Uint8Array.from(orders, (order) => takes(panel, order)),
    })),
  };
}

/** Prices the real panels, and after them one for each group, whose only layouts are its `waivers`. */
function withWaivers(pricer: Pricer, realPanels: number, waivers: Pattern[][]): Pricer {
  return {
    at(values, limits) {
      const price = pricer.at(values, limits);
      return (panel, threshold, care) => {
        if (panel < realPanels) return price(panel, threshold, care);
        const best = bestBy(waivers[panel - realPanels], (waiver) => worthAt(waiver, values));
        const upperBound = worthAt(best, values);
        return { patterns: upperBound > threshold ? [best] : [], upperBound };
      };
    },
  };
}

/**
 * The plain master lets each piece of a match group come from the lot that suits it best. Here the group is ordered
 * from every lot, and a made-up panel waives the orders from all but one. The master may still share a group among
 * lots, but every piece of it then follows in the same proportion. It starts from the plain master's patterns and
 * values, and returns those proportions.
 */
export function boundByLots(
  { problem, search, master, columns, pricer }: ColumnGeneration,
  ticks: number,
): LotShare[][] | undefined {
  const { pieces, panels } = problem;
  const lotsOf = Array.from(wholeScope(problem).lots, (_, group) => lotsOpenTo(problem, group));
  const isFree = (piece: number): boolean => (lotsOf[pieces[piece].match]?.length ?? 0) < 2;
  const orders = pieces.flatMap(({ match }, piece) =>
    (isFree(piece) ? [-1] : lotsOf[match]).map((lot) => ({ piece, lot })),
  );
  if (orders.length === pieces.length || orders.length > LOTS.mostOrders) return undefined;

  const groups = indicesWhere(lotsOf, (group) => lotsOf[group].length > 1);
  const waivers = groups.map((group, at) =>
    lotsOf[group].map((lot): Pattern => {
      const waived = indicesWhere(
        orders,
        (one) => pieces[orders[one].piece].match === group && orders[one].lot !== lot,
      );
      const counts = waived.map((one) => pieces[orders[one].piece].max);
      return { panel: panels.length + at, pieces: waived, counts, place: () => [] };
    }),
  );
  const real = orderedFromEveryLot(problem, orders);
  const madeUp = {
    length: 1,
    width: 1,
    cost: 0,
    stock: 1,
    lot: -1,
    defects: [],
    accepts: new Uint8Array(orders.length),
  };
  const whole = { ...real, panels: [...real.panels, ...waivers.map(() => madeUp)] };
  const prices = real.pieces.map(({ price }) => price);
  const waivedPrice = sumBy(waivers, ([waiver]) => worthAt(waiver, prices));
  using generation = new ColumnGeneration(whole, search, withWaivers(pricerFor(real, search), panels.length, waivers));

  const orderOf = (piece: number, panel: number): number =>
    orders.findIndex((order) => order.piece === piece && (order.lot < 0 || order.lot === panels[panel].lot));
  const known = columns.patterns().slice(0, LOTS.patternsAnOrder * orders.length);
  generation.columns.add([
    ...waivers.flat(),
    ...known.map((pattern) => ({ ...pattern, pieces: pattern.pieces.map((piece) => orderOf(piece, pattern.panel)) })),
  ]);
  const onBound = (bound: number): void => search.proveBound(orInfeasible(problem, bound - waivedPrice), pricer.isWeak);
  const slack = LOTS.slack * Math.abs(master.score);
  const goal = { cutoff: search.bestScore() + waivedPrice, slack: slack / 2, ticks, onBound };
  const guess = Float64Array.from(orders, ({ piece }) => master.values[piece]);
  generation.relax(
    search.isProver ? { ...goal, care: "proving" } : { ...goal, care: "careful", slack: 3 * slack },
    guess,
  );

  const amounts = new Map(generation.columns.uses().map(({ pattern, amount }) => [pattern, amount]));
  return lotsOf.map((lots, group) =>
    lots.map((lot, at) => ({ lot, share: amounts.get(waivers[groups.indexOf(group)]?.[at]) ?? 0 })),
  );
}
