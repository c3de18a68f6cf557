import { difference, termsOf, type MipModel, type Term, type Variable } from "../../lp/mip-model.ts";
import { takeOneIfUsed, type Formulation, type Sequencing } from "./sequencing.ts";

/** Set `to` is cut straight after set `from`: x_kf, with y_kf^i for the stacks that are open in between. */
interface Step {
  from: number;
  to: number;
  taken: Variable;
  carried: Map<number, Variable>;
}

/** Adds a step with (31) to (33), and returns the terms that count the stacks which it opens. */
function addStep(
  model: MipModel,
  { stacks, limit }: Sequencing,
  tour: number[][],
  from: number,
  to: number,
): [Step, Term[]] {
  const taken = model.binary();
  const notInBoth = stacks.filter((stack) => !tour[from].includes(stack) || !tour[to].includes(stack));
  const carried = new Map(notInBoth.map((stack) => [stack, model.binary()]));
  const [needed, idle] = [true, false].map((isNeeded) =>
    notInBoth.filter((stack) => tour[to].includes(stack) === isNeeded).map((stack) => carried.get(stack)!),
  );
  model.atMost([...termsOf(idle), [tour[to].length - limit, taken]], 0); // (31)
  for (const isOpen of idle) model.atMost(difference(isOpen, taken), 0); // (32)
  const opened = needed.flatMap((isOpen) => difference(taken, isOpen));
  if (opened.length > 0) model.atLeast(opened, 0); // (33)
  return [{ from, to, taken, carried }, opened];
}

/** Formulation II (section 3.2): the sets of patterns form a tour, which starts and ends at an empty dummy set. */
export const FORMULATION_2: Formulation = {
  size: (stacks, sets) => (sets.length + 1) ** 2 * (2 * stacks + 3),

  addSequence(model, sequencing) {
    const { stacks, limit, sets } = sequencing;
    const dummy = sets.length;
    const tour = [...sets.map((set) => set.stacks), []];
    const added = [...tour.keys()].flatMap((from) =>
      [...tour.keys()].filter((to) => to !== from).map((to) => addStep(model, sequencing, tour, from, to)),
    );
    const steps = added.map(([step]) => step);
    const leaving = Map.groupBy(steps, ({ from }) => from);
    const reaching = Map.groupBy(steps, ({ to }) => to);
    const takenOf = (some: Step[]): Variable[] => some.map(({ taken }) => taken);

    for (const ends of [leaving, reaching]) {
      model.equal(termsOf(takenOf(ends.get(dummy)!)), 1); // (21) and (22)
      for (const [k, { used }] of sets.entries()) takeOneIfUsed(model, takenOf(ends.get(k)!), used);
    }
    // (30). The paper states it for the dummy too, which would hold a stack open from the start to the very end.
    for (const [k, set] of sets.entries()) {
      for (const stack of stacks.filter((each) => !set.stacks.includes(each))) {
        const [before, after] = [reaching, leaving].map((ends) =>
          ends.get(k)!.map(({ carried }) => carried.get(stack)!),
        );
        model.atLeast([...termsOf(before), ...termsOf(after, -1)], 0);
      }
    }
    const openings = added.flatMap(([{ from }, opened]) => (from === dummy ? [] : opened));
    model.atMost(openings, stacks.length - limit); // (36): no stack is opened twice.

    const ranks = sets.map(() => model.integer(tour.length, { lower: 1 }));
    for (const { from, to, taken } of steps) {
      if (from === dummy || to === dummy) continue;
      model.atMost([...difference(ranks[from], ranks[to]), [tour.length, taken]], tour.length - 1); // (39)
    }

    return (values) => [...sets.keys()].sort((a, b) => values[ranks[a]] - values[ranks[b]]);
  },
};
