import { InvalidArgumentError, Option, type Command } from "commander";
import { LANGUAGES } from "../../language/languages.ts";
import { lengthFromNumber, lengthToNumber, parseLength } from "../../measure/length.ts";
import { BLADE_SIZES } from "../../measure/sawing.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { OBJECTIVES, type Job } from "../../solver/format/job.ts";
import type { SolveOptions } from "../../solver/format/options.ts";
import { parseJob } from "../../solver/format/parse-job.ts";
import { solve } from "../../solver/index.ts";
import { CommandFailure } from "../failure.ts";
import { interruptSignal } from "../interrupt.ts";
import { readJsonFile } from "../json-file.ts";
import { wholeNumber } from "../options.ts";
import { addReadingOptions } from "../reading-options.ts";
import { checkOutputs, writeOutputs, type OutputFlags } from "../solving/outputs.ts";
import { progressLine } from "../solving/progress-line.ts";
import { describeFailure, summarise } from "../solving/summary.ts";
import type { SpreadsheetJobFlags } from "../spreadsheet-job.ts";

const SPREADSHEET_GROUP = "From two spreadsheets instead of a job:";
const LONGEST_SECONDS = 7 * 24 * 3600;
/** It starts above 3, so that centimetres are not taken for millimetres. */
const THICKNESSES = { least: lengthFromNumber(4), most: lengthFromNumber(500) };

type SolveFlags = OutputFlags &
  SpreadsheetJobFlags &
  Pick<SolveOptions, "time" | "effort" | "method" | "seed" | "threads">;

function seconds(text: string): number {
  const value = Number(text.replace(",", "."));
  if (value > 0 && value <= LONGEST_SECONDS) return value;
  throw new InvalidArgumentError(`It must be a number of seconds above 0, and at most ${LONGEST_SECONDS}.`);
}

function millimetres({ least, most }: { least: number; most: number }): (text: string) => number {
  return (text) => {
    const parsed = parseLength(text, { unit: "mm" });
    if (parsed.ok && parsed.value >= least && parsed.value <= most) return parsed.value;
    throw new InvalidArgumentError(`It must be a length from ${lengthToNumber(least)} to ${lengthToNumber(most)} mm.`);
  };
}

export function define(command: Command): void {
  command
    .description("plan a job; Ctrl-C stops the search and keeps the best plan so far")
    .argument("[JOB.json]")
    .option("--time <S>", "stop after this many seconds", seconds)
    .option(
      "--effort <N>",
      "1 (a glance) to 5 (exhaustive): a set amount of work, so the plan repeats (default: 3)",
      wholeNumber(1, 5),
    )
    .option("--method <NAME>", "one of `marmara methods`, with any options: model-2:reductions=off")
    .option("--seed <N>", "starts the search's random choices", wholeNumber(0, 2 ** 32 - 1))
    .option("--threads <N>", "(default: one for each core, as far as the memory allows)", wholeNumber(1, 64))
    .option("--out <PLAN.json>", "write the plan")
    .option("--sheets <FILE.html>", "write the printable cut sheets")
    .addOption(new Option("--language <L>", "the language of the cut sheets (default: en)").choices(LANGUAGES))
    .option("--dxf <DIR>", "write a drawing for each layout")
    .option(
      "--blade <MM>",
      "the blade's diameter, for the overcut on sheets and drawings (default: 400)",
      millimetres(BLADE_SIZES),
    )
    .option(
      "--thickness <MM>",
      "the stone's, for the overcut, saw time and weights (default: 30)",
      millimetres(THICKNESSES),
    )
    .optionsGroup(SPREADSHEET_GROUP)
    .option("--pieces <FILE>", "what is ordered")
    .option("--panels <FILE>", "what is in stock")
    .option("--kerf <MM>", "the blade's width, which must be stated")
    .option("--trim <MM>", "what is lost on each edge of a panel")
    .addOption(new Option("--objective <O>", "what to aim for").choices(OBJECTIVES))
    .action(run);
  addReadingOptions(command);
}

async function readJob(jobFile: string | undefined, flags: SolveFlags, command: Command): Promise<Job> {
  if (jobFile !== undefined) {
    const stray = command.options.find(
      (option) =>
        option.helpGroupHeading === SPREADSHEET_GROUP && command.getOptionValueSource(option.attributeName()) === "cli",
    );
    if (stray) throw new InputError(`${stray.long} is for spreadsheets. A job file states its own rules.`);
    return readJsonFile(jobFile, parseJob);
  }
  if (flags.pieces === undefined && flags.panels === undefined)
    throw new InputError("give a job file, or both --pieces and --panels.");
  const { jobFromSpreadsheets } = await import("../spreadsheet-job.ts");
  return jobFromSpreadsheets(flags);
}

async function run(jobFile: string | undefined, flags: SolveFlags, command: Command): Promise<void> {
  const job = await readJob(jobFile, flags, command);
  checkOutputs(
    flags,
    [jobFile, flags.pieces, flags.panels].filter((file) => file !== undefined),
  );

  const { time, effort, method, seed, threads } = flags;
  const signal = interruptSignal();
  const progress = progressLine(job.objective ?? "profit", process.stderr);
  const options = { time, effort, method, seed, threads, signal, onProgress: progress.report };
  const plan = await solve(job, options).finally(progress.end);
  if (signal.aborted) console.error("Stopped early.");
  for (const { message } of plan.warnings ?? []) console.error(`Warning: ${message}`);

  await writeOutputs(flags, job, plan);
  if (plan.value !== null) console.log(summarise(job, plan, plan.value));
  const failure = describeFailure(plan);
  if (failure) throw new CommandFailure(failure);
}
