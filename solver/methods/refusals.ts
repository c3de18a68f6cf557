/** Why a published method cannot take a job. */
export const refusalStrings = {
  en: {
    profitOnly: "it plans for profit only",
    costOnly: "it plans for least cost only",
    lengthOnly: "it plans for least length only",
    notLength: "it plans for profit or least cost, not for least length",
    twoStageOnly: "it makes two-stage layouts only",
    freeOnly: "it makes free layouts only",
    oneFirstCut: "it needs one direction for the first cuts, and the job allows either",
    defects: "it cannot avoid defects",
    lots: "it cannot keep matched pieces to one lot",
    openStacks: "it cannot limit the open stacks",
    promised: "it cannot keep promised quantities",
    onePanel: "it needs a single kind of panel",
    oneDimension: "it cuts in one dimension, so every piece must take the panel's whole width",
    tooFine: "the sizes are too fine: a panel may be at most 10,000,000 times their common measure",
    tooLarge: "its model of this job is too large for memory",
    tooManyPatterns: "the job has too many cutting patterns to list",
  },
};

export type Refusal = keyof typeof refusalStrings.en;

/** Finds the refusal in an error's message, which is all that crosses from the solver's process. */
export function refusalIn(message: string): Refusal | undefined {
  const refusals = Object.keys(refusalStrings.en) as Refusal[];
  return refusals.find((refusal) => message.includes(refusalStrings.en[refusal]));
}
