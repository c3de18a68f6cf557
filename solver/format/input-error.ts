/** A job, plan or option that cannot be used. The message names the place and the cause. */
export class InputError extends Error {
  override name = "InputError";
}
