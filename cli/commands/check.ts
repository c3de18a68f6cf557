import type { Command } from "commander";
import { parseJob } from "../../solver/format/parse-job.ts";
import { parsePlan } from "../../solver/format/parse-plan.ts";
import { verify } from "../../solver/verify/verify.ts";
import { CommandFailure } from "../failure.ts";
import { readJsonFile } from "../json-file.ts";

const FAULTS_SHOWN = 50;

export function define(command: Command): void {
  command
    .description("verify that a plan keeps its job's rules and can be cut as written")
    .argument("<JOB.json>")
    .argument("<PLAN.json>")
    .action(check);
}

function check(jobFile: string, planFile: string): void {
  const job = readJsonFile(jobFile, parseJob);
  const plan = readJsonFile(planFile, parsePlan);
  const { faults, value } = verify(job, plan);
  if (faults.length > 0) {
    const more = faults.length > FAULTS_SHOWN ? [`and ${faults.length - FAULTS_SHOWN} more`] : [];
    throw new CommandFailure([`${planFile} is not valid:`, ...faults.slice(0, FAULTS_SHOWN), ...more].join("\n  "));
  }
  if (value === null) throw new CommandFailure(`${planFile} holds no plan to cut: its status is ${plan.status}.`);
  console.log(`The plan is valid. Its ${job.objective ?? "profit"} is ${value}.`);
}
