// Runs the published methods on the papers' jobs, and writes the table in docs/methods.md.
// Usage: node test/bench/methods.ts FOLDER [--time S] [--only REGEX]
// FOLDER holds the job sets papers, macedo, stacks and bars. With --only, the rows are printed and not written.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { solve } from "../../solver/index.ts";

const DOCUMENT = new URL("../../docs/methods.md", import.meta.url);
const TABLE = /(<!-- figures -->\n)[^]*(<!-- end of figures -->)/;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { time: { type: "string", default: "12" }, only: { type: "string" } },
});
const [folder] = positionals;
if (!folder || !existsSync(folder)) {
  console.error("Usage: node test/bench/methods.ts FOLDER [--time S] [--only REGEX]");
  process.exit(2);
}

/** `value` and `root` are the paper's. `mustReach` fails the benchmark when a run misses the paper's value. */
const rows = (job, methods, paper = {}) =>
  methods.map((method) => ({ job, label: method, methods: [method], ...paper }));
const pairings = (overlap, root) => ({
  job: "papers/sp1",
  label: `disjunctive:overlap=${overlap},sheets=1..6`,
  methods: [1, 2, 3, 4, 5, 6].map((sheets) => `disjunctive:overlap=${overlap},sheets=${sheets}`),
  value: 277,
  root,
  mustReach: true,
});
const MACEDO = ["arc-flow:cuts=off", "branch-and-price:cuts=off"];

const ROWS = [
  ...rows("papers/decomposition-example", ["model-1", "model-2"]),
  ...rows("papers/decomposition-example", ["panel-type"], { value: 482, mustReach: true }),
  ...rows("papers/decomposition-example", ["heuristic-2"], { value: 562, mustReach: true }),
  ...rows("papers/marble-1", ["heuristic-2"], { value: 11_729 }),
  ...rows("papers/marble-2", ["heuristic-2"], { value: 17_586 }),
  ...rows("papers/marble-2", ["panel-type:gap=1", "arc-flow"]),
  ...rows("papers/arc-flow-example", ["arc-flow", "branch-and-price"], { value: 3, mustReach: true }),
  ...rows("macedo/A-5", MACEDO, { value: 13, root: 12.525 }),
  ...rows("macedo/A-11", ["branch-and-price:cuts=off"], { value: 46, root: 45.758 }),
  ...rows("macedo/A-11", ["arc-flow"], { value: 46, root: 45.79 }),
  ...rows("stacks/C1_4-stacks2", ["stacks-1", "stacks-2"], { value: 187 }),
  ...rows("stacks/C3_1-stacks3", ["stacks-1", "stacks-2"], { value: 369 }),
  pairings(1, 100),
  ...[2, 3, 4].map((overlap) => pairings(overlap, 82)),
  ...rows("papers/sp1-strip", ["disjunctive"], { value: 272, root: 82 }),
  ...rows("papers/sp2", ["disjunctive"], { value: 525, root: 100 }),
  ...rows("bars/uniform-120", ["column-generation"]),
];

async function timed(job, method) {
  const started = performance.now();
  const input = JSON.parse(readFileSync(join(folder, `${job}.json`), "utf8"));
  const plan = await solve(input, { method, time: Number(flags.time) });
  return { plan, seconds: (performance.now() - started) / 1000 };
}

const figure = (number, digits = 3) => number?.toLocaleString("en", { maximumFractionDigits: digits }) ?? "–";

function range(numbers, digits) {
  if (numbers.some((number) => number == null)) return "–";
  return [...new Set([Math.min(...numbers), Math.max(...numbers)].map((number) => figure(number, digits)))].join(
    " to ",
  );
}

function result(runs) {
  const star = runs.every(({ plan }) => plan.status === "optimal") ? "\\*" : "";
  const dagger = runs.some(({ plan }) => plan.warnings?.some(({ code }) => code === "first-fit")) ? "†" : "";
  return [
    range(runs.map(({ plan }) => plan.value)) + star + dagger,
    range(
      runs.map(({ seconds }) => seconds),
      1,
    ),
  ];
}

const byDefault = new Map();
const lines = [
  "| Job | Method | Paper | Ours | Seconds | Paper's root bound | Ours | Variables | Default method | Seconds |",
  "| --- | --- | --: | --: | --: | --: | --: | --: | --: | --: |",
];
for (const row of ROWS.filter(({ job, label }) => new RegExp(flags.only ?? "").test(`${job} ${label}`))) {
  const runs = [];
  for (const method of row.methods) runs.push(await timed(row.job, method));
  if (!byDefault.has(row.job)) byDefault.set(row.job, await timed(row.job, "default"));
  if (row.mustReach && runs.some(({ plan }) => plan.value !== row.value)) process.exitCode = 1;
  const model = [
    range(runs.map(({ plan }) => plan.model?.rootBound)),
    range(runs.map(({ plan }) => plan.model?.variables)),
  ];
  const cells = [
    row.job.split("/")[1],
    `\`${row.label}\``,
    figure(row.value),
    ...result(runs),
    figure(row.root),
    ...model,
  ];
  lines.push(`| ${[...cells, ...result([byDefault.get(row.job)])].join(" | ")} |`);
  console.log(lines.at(-1));
}

if (!flags.only) {
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
  const method = `Each run had at most ${flags.time} s, start-up included, on ${machine}. A star marks a proven optimum, and a dagger a fall back on first fit.`;
  const text = readFileSync(DOCUMENT, "utf8");
  const table = `\n<!-- prettier-ignore -->\n${lines.join("\n")}\n\n${method}\n\n`;
  writeFileSync(
    DOCUMENT,
    text.replace(TABLE, (_, start, end) => `${start}${table}${end}`),
  );
}
if (process.exitCode) console.error("A method missed its paper's value on a worked example.");
