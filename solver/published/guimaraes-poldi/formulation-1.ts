import { sumBy } from "../../../measure/sum.ts";
import { difference, termsOf, type Variable } from "../../lp/mip-model.ts";
import { takeOneIfUsed, type Formulation } from "./sequencing.ts";

/** Formulation I (section 3.1): each set of patterns is given an instant. */
export const FORMULATION_1: Formulation = {
  size: (stacks, sets) => sets.length * (3 * stacks + sumBy(sets, (set) => 1 + set.stacks.length)),

  addSequence(model, { stacks, limit, sets }) {
    // w_kt as cutAt[t][k], y_ti as isOpen[t], and z_ti as openings.
    const cutAt = sets.map(() => sets.map(() => model.binary()));
    const isOpen = sets.map(() => new Map(stacks.map((stack) => [stack, model.binary()])));
    const openings: Variable[] = [];

    for (const [k, { used }] of sets.entries()) {
      takeOneIfUsed(
        model,
        cutAt.map((instant) => instant[k]),
        used,
      );
      takeOneIfUsed(model, cutAt[k], used);
    }
    for (const [t, open] of isOpen.entries()) {
      for (const [k, set] of sets.entries()) {
        for (const stack of set.stacks) model.atMost(difference(cutAt[t][k], open.get(stack)!), 0); // (13)
      }
      model.atMost(termsOf(open.values()), limit); // (14)
      for (const stack of t > 0 ? stacks : []) {
        const opens = model.binary();
        openings.push(opens);
        model.atMost([...difference(open.get(stack)!, isOpen[t - 1].get(stack)!), [-1, opens]], 0); // (15)
      }
    }
    model.atMost(termsOf(openings), stacks.length - limit); // (10): no stack is opened twice.

    return (values) => cutAt.flatMap((instant) => [...instant.keys()].filter((k) => values[instant[k]] === 1));
  },
};
