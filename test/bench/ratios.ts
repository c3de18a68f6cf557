// npm run bench:ratios -- FOLDER… [--against PROJECT] [--only REGEX] [--time S]
// Races this build against the built checkout PROJECT, job by job. Without one, it races two threads against one.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { jobsIn, printRow, timedSolve } from "./timed-solve.ts";

const SLOW_SECONDS = 1;
const SLOW_PROOF_SECONDS = 2;
const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { against: { type: "string" }, only: { type: "string" }, time: { type: "string" } },
});

function printMedian(what, ratios) {
  const sorted = ratios.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  if (sorted.length > 0) console.log(`${what}: median ${median.toFixed(2)} over ${sorted.length} jobs`);
}

function raceProjects(jobs) {
  const [sooner, shares] = [[], []];
  printRow("job", "theirs", "best, s", "end, s", "ours", "matched, s", "end, s");
  for (const { name, file, time } of jobs) {
    const theirs = timedSolve(file, { time, project: flags.against });
    const ours = timedSolve(file, { time });
    const sign = (JSON.parse(readFileSync(file, "utf8")).objective ?? "profit") === "profit" ? 1 : -1;
    const best = theirs.plans.at(-1)?.seconds;
    const matched = ours.plans.find(({ value }) => sign * (value - theirs.value) >= 0)?.seconds ?? Infinity;
    if (best > SLOW_SECONDS) sooner.push(best / matched);
    if (theirs.end < SLOW_SECONDS) shares.push(ours.end / theirs.end);
    const seconds = (...amounts) => amounts.map((amount) => amount?.toFixed(2));
    printRow(name, theirs.value, ...seconds(best, theirs.end), ours.value, ...seconds(matched, ours.end));
  }
  printMedian(`Times sooner to their final value, where they take over ${SLOW_SECONDS} s to it`, sooner);
  printMedian(`Our share of their time, where their whole solve takes under ${SLOW_SECONDS} s`, shares);
}

function raceThreads(jobs) {
  const ratios = [];
  printRow("job", "one, s", "two, s");
  for (const { name, file, time } of jobs) {
    const one = timedSolve(file, { time, threads: 1 }).proof;
    const two = one > SLOW_PROOF_SECONDS ? (timedSolve(file, { time, threads: 2 }).proof ?? Infinity) : undefined;
    if (two) ratios.push(one / two);
    printRow(name, one?.toFixed(2), two?.toFixed(2));
  }
  printMedian(`Times as fast on two threads, where one takes over ${SLOW_PROOF_SECONDS} s to a proof`, ratios);
}

const jobs = folders
  .flatMap((folder) => jobsIn(folder, flags.only))
  .map((job) => ({ ...job, time: Number(flags.time ?? job.time) }));
if (flags.against) raceProjects(jobs);
else raceThreads(jobs);
