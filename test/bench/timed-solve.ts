// One solve in a process of its own, so that its start-up and its peak memory are its own.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const USUAL_SECONDS = 10;
const THIS_PROJECT = join(import.meta.dirname, "../..");

async function measure({ file, project, stopAfter, ...options }) {
  const { solve } = await import(pathToFileURL(resolve(project, "dist/node/index.js")).href);
  const job = JSON.parse(readFileSync(file, "utf8"));
  const stop = new AbortController();
  const plans = [];
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  if (stopAfter) setTimeout(() => stop.abort(), stopAfter * 1000).unref();
  const onProgress = ({ plan }) => plan && plans.push({ value: plan.value, seconds: seconds() });
  const { value, bound, status } = await solve(job, { ...options, signal: stop.signal, onProgress });
  const end = seconds();
  return {
    value,
    bound,
    plans,
    proof: status === "optimal" ? end : undefined,
    end,
    stop: stop.signal.aborted ? end - stopAfter : undefined,
    megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

/** `project` is the folder of a built checkout. The other settings are those of `solve`, and `stopAfter` in seconds. */
export function timedSolve(file, { project = THIS_PROJECT, ...settings }) {
  const request = JSON.stringify({ file, project, ...settings });
  return JSON.parse(execFileSync(process.execPath, [import.meta.filename, request], { encoding: "utf8" }));
}

/** A folder's jobs whose names match, each with the seconds that its reference.csv allows. */
export function jobsIn(folder, only = "") {
  const references = join(folder, "reference.csv");
  const rows = existsSync(references) ? readFileSync(references, "utf8").trim().split("\n") : [];
  const allowed = new Map(rows.map((row) => row.split(",")).map((cells) => [cells[0], Number(cells[3])]));
  return readdirSync(folder)
    .flatMap((file) => (file.endsWith(".json") ? [file.slice(0, -5)] : []))
    .filter((name) => new RegExp(only).test(name))
    .toSorted(new Intl.Collator("en", { numeric: true }).compare)
    .map((name) => ({ name, file: join(folder, `${name}.json`), time: allowed.get(name) ?? USUAL_SECONDS }));
}

export function printRow(name, ...cells) {
  console.log(name.padEnd(26), ...cells.map((cell) => String(cell ?? "-").padStart(11)));
}

if (import.meta.main) console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]))));
