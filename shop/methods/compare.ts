import type { Language } from "../../language/languages.ts";
import { translator } from "../../language/strings.ts";
import { lengthFromNumber } from "../../measure/length.ts";
import { InputError } from "../../solver/format/input-error.ts";
import type { Job } from "../../solver/format/job.ts";
import type { Solve } from "../../solver/format/options.ts";
import type { ModelReport, Plan, WarningCode } from "../../solver/format/plan.ts";
import { EXAMPLE_JOBS, exampleFor, type ExampleName } from "../../solver/published/example-jobs.ts";
import { describeFailure } from "../failure.ts";
import type { TaskControl } from "../tasks.ts";

export interface MethodChoice {
  name: string;
  options: Record<string, string>;
}

export interface Example {
  name: ExampleName;
  job: Job;
}

/** One method on one job. Money is in minor units, and a length as the shop stores it. */
export interface MethodRun {
  /** The name and options as `--method` takes them. */
  flag: string;
  /** `null` on the shop's orders. */
  example: Example | null;
  state: "waiting" | "running" | "skipped" | "refused" | "failed" | Plan["status"];
  /** Why it was refused or failed, in the shop's language. */
  reason: string | null;
  value: number | null;
  bound: number | null;
  seconds: number | null;
  model: ModelReport | null;
  warnings: WarningCode[];
  /** Each better plan, and when it came. */
  history: { seconds: number; value: number }[];
}

export interface Comparison {
  /** The shop's orders. Without them, every method runs on its example. */
  job?: Job;
  /** Minor units in one of a job's money. */
  minorUnits: number;
  secondsEach: number;
  solve: Solve;
  language: Language;
}

function asFlag({ name, options }: MethodChoice): string {
  return [name, ...Object.entries(options).map(([option, value]) => `${option}=${value}`)].join(",").replace(",", ":");
}

function failureOf(error: unknown, language: Language): Pick<MethodRun, "state" | "reason"> {
  const refusal = error instanceof InputError ? error.refusal : undefined;
  if (refusal) return { state: "refused", reason: translator("shop/methods", language)(refusal) };
  return { state: "failed", reason: describeFailure(error, language) };
}

function waitingRun(choice: MethodChoice, example: Example | null): MethodRun {
  const unknown = { reason: null, value: null, bound: null, seconds: null, model: null };
  return { flag: asFlag(choice), example, state: "waiting", ...unknown, warnings: [], history: [] };
}

async function runMethod(
  run: MethodRun,
  job: Job,
  comparison: Comparison,
  control: TaskControl<MethodRun[]>,
): Promise<void> {
  const stored = (amount: number | null): number | null => {
    if (amount === null) return null;
    return job.objective === "length" ? lengthFromNumber(amount) : Math.round(amount * comparison.minorUnits);
  };
  const { signal } = control;
  const started = control.seconds();
  const record = (progress: Pick<Plan, "value" | "bound">): void => {
    const value = stored(progress.value);
    const seconds = control.seconds() - started;
    if (value !== null && value !== run.value) run.history.push({ seconds, value });
    Object.assign(run, { value, bound: stored(progress.bound), seconds });
  };
  run.state = signal.aborted ? "skipped" : "running";
  if (signal.aborted) return;
  try {
    const options = { method: run.flag, time: comparison.secondsEach, signal, onProgress: record };
    const plan = await comparison.solve(job, options);
    record(plan);
    run.state = plan.status;
    run.model = plan.model ? { ...plan.model, rootBound: stored(plan.model.rootBound) } : null;
    run.warnings = plan.warnings?.map(({ code }) => code) ?? [];
  } catch (error) {
    Object.assign(run, failureOf(error, comparison.language));
  }
}

/** Each method on its own example. Marmara's method, if it was chosen, takes every one of them, to compare with. */
function runsOnExamples(choices: MethodChoice[], ours: MethodChoice | undefined): MethodRun[] {
  return [...Map.groupBy(choices, (choice) => exampleFor(choice.name))].flatMap(([name, own]) =>
    [...new Set(ours ? [ours, ...own] : own)].map((choice) => waitingRun(choice, { name, job: EXAMPLE_JOBS[name] })),
  );
}

/**
 * Runs the methods one after another, so that each has the computer to itself. Those that cannot take the orders
 * then run on their examples. Nothing is stored.
 */
export async function compareMethods(
  choices: MethodChoice[],
  comparison: Comparison,
  control: TaskControl<MethodRun[]>,
): Promise<void> {
  const { job } = comparison;
  const onOrders = job ? choices.map((choice) => waitingRun(choice, null)) : [];
  control.report(onOrders);
  if (job) for (const run of onOrders) await runMethod(run, job, comparison, control);

  const onExamples = runsOnExamples(
    choices.filter((_, at) => !job || onOrders[at].state === "refused"),
    choices.find(({ name }) => name === "default"),
  );
  control.report([...onOrders, ...onExamples]);
  for (const run of onExamples) await runMethod(run, run.example!.job, comparison, control);
}
