import type { Refusal } from "./refusals.ts";

/** A job, plan or option that cannot be used. The message names the place and the cause. */
export class InputError extends Error {
  override name = "InputError";
  /** Set when the job is sound, but outside what the chosen method takes. */
  readonly refusal: Refusal | undefined;

  constructor(message: string, refusal?: Refusal) {
    super(message);
    this.refusal = refusal;
  }
}
