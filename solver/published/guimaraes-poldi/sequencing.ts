import { termsOf, times, type MipModel, type Variable } from "../../lp/mip-model.ts";

/** What a formulation has to put in order. */
export interface Sequencing {
  /** I */
  stacks: number[];
  /** C. It is held to |I| at most, since (10) and (36) go negative beyond that. */
  limit: number;
  /** For each set of patterns, its stacks I_k and the v_j that tell which of its patterns are used. */
  sets: { stacks: number[]; used: Variable[] }[];
}

export interface Formulation {
  /** Variables and constraints together, roughly. */
  size(stacks: number, sets: { stacks: number[] }[]): number;
  /** Returns how to read the order of the sets from a solution. */
  addSequence(model: MipModel, sequencing: Sequencing): (values: Float64Array) => number[];
}

/** Exactly one of `choices` is taken if a pattern is used, and otherwise none: (1) to (6), and (23) to (28). */
export function takeOneIfUsed(model: MipModel, choices: Variable[], used: Variable[]): void {
  const taken = termsOf(choices);
  // The paper's B is any number large enough; the number of patterns is the least such.
  model.atLeast([...times(used.length, taken), ...termsOf(used, -1)], 0);
  model.atMost([...taken, ...termsOf(used, -1)], 0);
  model.atMost(taken, 1);
}
