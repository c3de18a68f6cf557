export { solve } from "./solve.ts";
export { verify } from "./verify/verify.ts";
export type * from "./format/job.ts";
export type * from "./format/plan.ts";
export type { SolveOptions, SolveProgress } from "./format/options.ts";
