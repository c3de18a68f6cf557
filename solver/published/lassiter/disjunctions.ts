import { termsOf, times, type MipModel, type Term, type Variable } from "../../lp/mip-model.ts";

/** `terms <= most`. With `slack`, the thesis's U, added to the right it holds for every solution. */
export interface Inequality {
  terms: Term[];
  most: number;
  slack: number;
}

/** Requires all the inequalities of at least one alternative: the polytopes Ω_g of chapter 2. */
export type Approach = (model: MipModel, alternatives: Inequality[][]) => void;

function chooseOne(model: MipModel, count: number, makeVariable: () => Variable): Variable[] {
  const chosen = Array.from({ length: count }, makeVariable);
  model.equal(termsOf(chosen), 1);
  return chosen;
}

/** Binaries that spell the numbers from 0 to `count - 1` in base 2, lowest digit first. */
export function addDigits(model: MipModel, count: number): Term[] {
  return Array.from({ length: Math.ceil(Math.log2(count)) }, (_, digit) => [2 ** digit, model.binary()]);
}

function relaxUnlessChosen(model: MipModel, alternatives: Inequality[][], chosen: Variable[]): void {
  for (const [index, inequalities] of alternatives.entries()) {
    for (const { terms, most, slack } of inequalities) model.atMost([...terms, [slack, chosen[index]]], most + slack);
  }
}

/** Approach 1, (2.4): Balas's convex hull. Each alternative must bound its variables, which must not be negative. */
export const convexHull: Approach = (model, alternatives) => {
  const chosen = chooseOne(model, alternatives.length, () => model.binary());
  const variables = new Set(alternatives.flat().flatMap(({ terms }) => terms.map(([, variable]) => variable)));
  const shares = alternatives.map((inequalities, index) => {
    const share = new Map([...variables].map((variable) => [variable, model.continuous(Infinity)]));
    for (const { terms, most } of inequalities) {
      const own = terms.map(([coefficient, variable]): Term => [coefficient, share.get(variable)!]);
      model.atMost([...own, [-most, chosen[index]]], 0);
    }
    return share;
  });
  for (const variable of variables)
    model.equal([...termsOf(shares.map((share) => share.get(variable)!)), [-1, variable]], 0);
};

/** Approach 2, (2.5): a binary for each alternative. */
export const binaryEach: Approach = (model, alternatives) => {
  const chosen = chooseOne(model, alternatives.length, () => model.binary());
  relaxUnlessChosen(model, alternatives, chosen);
};

/** Approach 3, (2.6): an alternative is relaxed by A_g(u), the number of digits in which it differs from the choice. */
export const digitDistance: Approach = (model, alternatives) => {
  const digits = addDigits(model, alternatives.length);
  if (2 ** digits.length > alternatives.length) model.atMost(digits, alternatives.length - 1);
  for (const [index, inequalities] of alternatives.entries()) {
    const distance = digits.map(([weight, digit]): Term => [index & weight ? -1 : 1, digit]);
    const ones = distance.filter(([sign]) => sign < 0).length;
    for (const { terms, most, slack } of inequalities)
      model.atMost([...terms, ...times(-slack, distance)], most + slack * ones);
  }
};

/** Approach 4, (2.7): as Approach 2, but the choice is continuous, and binary digits make it whole. */
export const digitWeights: Approach = (model, alternatives) => {
  const chosen = chooseOne(model, alternatives.length, () => model.continuous(1));
  relaxUnlessChosen(model, alternatives, chosen);
  for (const [weight, digit] of addDigits(model, alternatives.length)) {
    model.equal([...termsOf(chosen.filter((_, index) => index & weight)), [-1, digit]], 0);
  }
};

/** The inequalities that bound the variables in Approach 1; the other approaches do not need them. */
export function withBounds(approach: Approach, alternatives: Inequality[][], bounds: Inequality[]): Inequality[][] {
  return approach === convexHull ? alternatives.map((inequalities) => [...inequalities, ...bounds]) : alternatives;
}
