// npm run bench -- [FOLDER | --largest] [--only REGEX] [--time S] [--effort N] [--threads N] [--stop-after S]
// With no folder, the jobs are made on the spot.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { LARGEST_JOBS, SHOP_JOBS } from "./made-jobs.ts";
import { jobsIn, printRow, timedSolve } from "./timed-solve.ts";

const names = ["only", "time", "effort", "threads", "stop-after"];
const {
  values: { largest, ...flags },
  positionals,
} = parseArgs({
  allowPositionals: true,
  options: { largest: { type: "boolean" }, ...Object.fromEntries(names.map((name) => [name, { type: "string" }])) },
});
const numberOf = (flag) => (flags[flag] === undefined ? undefined : Number(flags[flag]));

function runFolder(folder) {
  printRow("job", "value", "bound", "first, s", "best, s", "proof, s", "end, s", "stop, s", "peak MB");
  for (const { name, file, time } of jobsIn(folder, flags.only)) {
    const { value, bound, plans, proof, end, stop, megabytes } = timedSolve(file, {
      time: numberOf("time") ?? (flags.effort ? undefined : time),
      effort: numberOf("effort"),
      threads: numberOf("threads"),
      stopAfter: numberOf("stop-after"),
    });
    const seconds = [plans[0]?.seconds, plans.at(-1)?.seconds, proof, end, stop];
    printRow(name, value, bound, ...seconds.map((amount) => amount?.toFixed(2)), megabytes);
  }
}

function runMade(jobs) {
  const folder = mkdtempSync(join(tmpdir(), "marmara-bench-"));
  try {
    for (const [name, make] of Object.entries(jobs))
      writeFileSync(join(folder, `${name}.json`), JSON.stringify(make()));
    runFolder(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (positionals.length > 0) positionals.forEach(runFolder);
else runMade(largest ? LARGEST_JOBS : SHOP_JOBS);
