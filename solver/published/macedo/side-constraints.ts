import { sumBy } from "../../../measure/sum.ts";
import type { Problem } from "../../model/problem.ts";
import { firstArcs, type Network } from "./network.ts";

/** A constraint on the flows that the arc-flow model and the Gilmore and Gomory master share. */
export interface SideConstraint {
  lower: number;
  upper: number;
  /** Coefficients by arc. */
  arcs: Map<number, number>;
}

function each(arcs: { id: number }[], coefficient = 1): [number, number][] {
  return arcs.map(({ id }) => [id, coefficient]);
}

/** The first stage makes as many strips of each width as the second stage cuts up. */
function stripBalances(network: Network): SideConstraint[] {
  return network.panels.flatMap(({ arcs, strips }) =>
    strips.map((strip) => {
      const made = arcs.filter(({ part }) => part === strip);
      return { lower: 0, upper: 0, arcs: new Map([...each(made), ...each(firstArcs(strip.arcs), -1)]) };
    }),
  );
}

/** The paper's demand is a lower limit, and the surplus is dropped later. A piece with a price needs the upper one too. */
function demands(problem: Problem, network: Network): SideConstraint[] {
  const crosscuts = network.panels.flatMap(({ strips }) => strips.flatMap(({ arcs }) => arcs));
  const byPiece = Map.groupBy(crosscuts, ({ part }) => part.piece);
  return [...byPiece].map(([piece, arcs]) => {
    const { min, max, price } = problem.pieces[piece];
    return { lower: min, upper: price > 0 ? max : Infinity, arcs: new Map(each(arcs)) };
  });
}

function stocks(problem: Problem, network: Network): SideConstraint[] {
  return network.panels.map(({ panel, arcs }) => ({
    lower: 0,
    upper: problem.panels[panel].stock,
    arcs: new Map(each(firstArcs(arcs))),
  }));
}

/** The pieces of some width or more need enough strips of that width or more to hold them end to end. */
export function stripCountCuts(problem: Problem, network: Network): SideConstraint[] {
  const strips = network.panels.flatMap((graph) => graph.strips);
  const longest = Math.max(...network.panels.map(({ panel }) => problem.panels[panel].length));
  // A piece that may turn counts with its shorter side both ways.
  const pieces = problem.pieces.map(({ length, width, rotate, min }) =>
    rotate ? { length: Math.min(length, width), width: Math.min(length, width), min } : { length, width, min },
  );
  return [...new Set(strips.map(({ width }) => width))]
    .map((least) => ({
      least,
      lower: Math.ceil(sumBy(pieces, ({ length, width, min }) => (width >= least ? length * min : 0)) / longest),
    }))
    .filter(({ lower }) => lower > 0)
    .map(({ least, lower }) => {
      const wideEnough = strips.filter(({ width }) => width >= least).flatMap(({ arcs }) => firstArcs(arcs));
      return { lower, upper: Infinity, arcs: new Map(each(wideEnough)) };
    });
}

export function sideConstraints(problem: Problem, network: Network, withCuts: boolean): SideConstraint[] {
  const cuts = withCuts ? stripCountCuts(problem, network) : [];
  return [...stripBalances(network), ...demands(problem, network), ...stocks(problem, network), ...cuts];
}
