/** Why a published method cannot take a job, as the command line says it. The app words each code for itself. */
export const REFUSALS = {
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
  remnants: "it cannot count what remnants are worth",
  promised: "it cannot keep promised quantities",
  onePanel: "it needs a single kind of panel",
  oneDimension: "it cuts in one dimension, so every piece must take the panel's whole width",
  tooFine: "the sizes are too fine: a panel may be at most 10,000,000 times their common measure",
  tooLarge: "its model of this job is too large for memory",
  tooManyPatterns: "the job has too many cutting patterns to list",
};

export type Refusal = keyof typeof REFUSALS;
