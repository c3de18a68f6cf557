// npm run bench -- [FOLDER | --largest] [--only REGEX] [--time S] [--effort N] [--threads N] [--stop-after S]
// With no folder, the jobs are made on the spot.
// Solves each job in a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { LARGEST_JOBS, SHOP_JOBS } from "./made-jobs.ts";

const USUAL_SECONDS = 10;
const names = ["only", "time", "effort", "threads", "stop-after", "job"];
const {
  values: { largest, ...flags },
  positionals,
} = parseArgs({
  allowPositionals: true,
  options: { largest: { type: "boolean" }, ...Object.fromEntries(names.map((name) => [name, { type: "string" }])) },
});
const numberOf = (flag) => (flags[flag] === undefined ? undefined : Number(flags[flag]));

async function measure(file) {
  const { solve } = await import("marmara");
  const stop = new AbortController();
  let first;
  let best;
  let stopped;
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  if (flags["stop-after"]) {
    stopped = numberOf("stop-after");
    setTimeout(() => stop.abort(), stopped * 1000).unref();
  }
  const plan = await solve(JSON.parse(readFileSync(file, "utf8")), {
    time: numberOf("time"),
    effort: numberOf("effort"),
    threads: numberOf("threads"),
    signal: stop.signal,
    onProgress: (progress) => {
      if (!progress.plan) return;
      best = seconds();
      first ??= best;
    },
  });
  const end = seconds();
  return {
    value: plan.value,
    bound: plan.bound,
    first,
    best,
    proof: plan.status === "optimal" ? end : undefined,
    end,
    stop: stop.signal.aborted ? end - stopped : undefined,
    megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

/** The seconds that a folder's reference.csv allows each job. */
function allowances(folder) {
  const file = join(folder, "reference.csv");
  const rows = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
  return new Map(rows.map((row) => row.split(",")).map((cells) => [cells[0], cells[3]]));
}

function runFolder(folder) {
  const allowed = allowances(folder);
  const print = (name, ...cells) =>
    console.log(name.padEnd(26), ...cells.map((cell) => String(cell ?? "-").padStart(11)));
  print("job", "value", "bound", "first, s", "best, s", "proof, s", "end, s", "stop, s", "peak MB");
  const jobs = readdirSync(folder).flatMap((file) => (file.endsWith(".json") ? [file.slice(0, -5)] : []));
  for (const name of jobs.toSorted(new Intl.Collator("en", { numeric: true }).compare)) {
    if (!new RegExp(flags.only ?? "").test(name)) continue;
    const time = flags.effort ? undefined : (allowed.get(name) ?? USUAL_SECONDS);
    const passed = Object.entries({ time, ...flags, job: join(folder, `${name}.json`) });
    const args = passed.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, `${value as string}`]));
    const row = JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...args], { encoding: "utf8" }));
    print(
      name,
      row.value,
      row.bound,
      ...[row.first, row.best, row.proof, row.end, row.stop].map((s) => s?.toFixed(2)),
      row.megabytes,
    );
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

if (flags.job) console.log(JSON.stringify(await measure(flags.job)));
else if (positionals.length > 0) positionals.forEach(runFolder);
else runMade(largest ? LARGEST_JOBS : SHOP_JOBS);
