/** The command was understood, but there is no plan or a check failed. The command line exits with 1. */
export class CommandFailure extends Error {
  override name = "CommandFailure";
}
