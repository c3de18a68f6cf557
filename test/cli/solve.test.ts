import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { LANGUAGES } from "../../language/languages.ts";
import manifest from "../../package.json" with { type: "json" };
import { verify } from "../../solver/verify/verify.ts";
import { MARMARA } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { hardJob, smallJob } from "./jobs.ts";

let cwd: string;
const write = (name, content) => writeFileSync(join(cwd, name), content);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const marmara = (line: string) => spawnSync(process.execPath, [MARMARA, ...line.split(" ")], { cwd, encoding: "utf8" });

beforeEach(() => {
  cwd = scratchFolder();
  write("job.json", `\uFEFF${JSON.stringify(smallJob)}`);
});

test("solve writes the plan, the sheets and the drawings; check takes the plan, and refuses it once spoilt", () => {
  const solved = marmara("solve job.json --threads 1 --out plan.json --sheets sheets.html --dxf a/b");
  expect(solved.status).toBe(0);
  expect(solved.stdout).toMatch(
    /^Profit 220: the best possible \(proven\)\.\n4 of 5 pieces from 1 panel in 1 layout, yield 99\.1%\.\nNot cut:\n {2}1 x top: /,
  );
  expect(solved.stderr).toContain("profit 220");
  expect(read("sheets.html")).toContain("tread");
  expect(readdirSync(join(cwd, "a/b"))).toEqual([expect.stringMatching(/\.dxf$/)]);
  expect(marmara("check job.json plan.json")).toMatchObject({
    status: 0,
    stdout: "The plan is valid. Its profit is 220.\n",
  });

  const plan = JSON.parse(read("plan.json"));
  plan.layouts[0].pieces[1] = plan.layouts[0].pieces[0];
  write("plan.json", JSON.stringify(plan));
  expect(marmara("check job.json plan.json")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/plan.json is not valid:\n.*tread/),
  });
});

test("--language words the sheets, and an unknown one is refused with those there are", () => {
  expect(marmara("solve job.json --threads 1 --sheets sheets.html --language tr").status).toBe(0);
  expect(read("sheets.html")).toMatch(/<html lang="tr">[^]*Damar/);
  expect(marmara("solve job.json --sheets other.html --language xx")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(LANGUAGES.join(", ")),
  });
  expect(existsSync(join(cwd, "other.html"))).toBe(false);
});

test("a job with no plan exits with 1, names what falls short, and still writes the answer", () => {
  write("job.json", Buffer.from(`\uFEFF${JSON.stringify({ ...smallJob, objective: "cost" })}`, "utf16le"));
  const { status, stderr } = marmara("solve job.json --threads 1 --out plan.json");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/no plan can cut every required piece[^]*1 x top/)]);
  expect(JSON.parse(read("plan.json")).status).toBe("infeasible");
});

test("solve takes two spreadsheets", () => {
  write("pieces.csv", "label,length (mm),width (mm),quantity,price\ntread,1000,300,4,80\n");
  write("panels.csv", "number,length (mm),width (mm),cost\nB7,2004,604,100\n");
  expect(
    marmara("solve --pieces pieces.csv --panels panels.csv --kerf 4 --objective profit --threads 1").stdout,
  ).toMatch(/^Profit 220:/);
  expect(marmara("solve --pieces pieces.csv --panels panels.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--kerf"),
  });
});

test.skipIf(process.platform === "win32")("Ctrl-C keeps the best plan so far", async () => {
  write("job.json", JSON.stringify(hardJob));
  const child = spawn(
    process.execPath,
    [MARMARA, ..."solve job.json --time 600 --threads 1 --out plan.json".split(" ")],
    { cwd },
  );
  child.stderr.on("data", (text) => String(text).includes("profit") && child.kill("SIGINT"));
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(verify(hardJob, JSON.parse(read("plan.json")))).toEqual({ faults: [], value: expect.any(Number) });
});

test.each([
  ["solve none.json", /none.json: cannot be read: there is no such file/],
  ["solve broken.json", /broken.json: not JSON: .*line 2/],
  ["solve misspelt.json --out plan.json", /misspelt.json: .*kref/],
  ["solve job.json --out none/plan.json", /--out none\/plan.json: cannot be written: there is no such file or folder/],
  ["solve job.json --out ./job.json", /already uses that file/],
  ["solve job.json --out plan.json --dxf job.json/x", /--dxf job.json\/x: cannot be written/],
  ["solve job.json --out plan.json --method guesswork", /guesswork/],
  ["solve job.json --kerf 3", /--kerf is for spreadsheets/],
  ["solve job.json --blade 40", /from 150 to 2000 mm/],
  ["solve job.json --thickness 2", /from 4 to 500 mm/],
  ["solve job.json --effort 6", /from 1 to 5/],
  ["solve job.json --time soon", /number of seconds/],
  ["solve", /give a job file/],
  ["check job.json job.json", /job.json: /],
])("%s is bad input", (line, message) => {
  write("broken.json", '{ "panels": [],\n }');
  write("misspelt.json", JSON.stringify({ ...smallJob, rules: { kref: 3 } }));
  const { status, stdout, stderr } = marmara(line);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(join(cwd, "plan.json"))).toBe(false);
});

test("sheets and drawings follow --blade and --thickness", () => {
  const panels = [{ id: "slab", length: 1000, width: 504, cost: 1, quantity: 1 }];
  const pieces = [600, 700].map((length) => ({ id: `sill ${length}`, length, width: 250, quantity: 1, price: 9 }));
  write("job.json", JSON.stringify({ rules: { kerf: 4 }, panels, pieces }));
  marmara("solve job.json --threads 1 --effort 1 --sheets sheets.html --dxf dxf --blade 500 --thickness 2cm");
  expect(read("sheets.html")).toMatch(/Blade 500 mm<.*Slide 80 mm up/);
  expect(read("dxf/layout-01-mm.dxf")).toContain("Slide 80 mm up");
});

test("--version, --help and methods answer", () => {
  expect(marmara("--version").stdout).toBe(`${manifest.version}\n`);
  expect(marmara("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/\n {2}serve [^]*\n {2}solve /) });
  expect(marmara("methods").stdout).toMatch(/^default +\S[^]*\narc-flow +\S/);
});

test("sheets past their limit are refused with it, and the plan is still written", () => {
  const tiles = { id: "tile", length: 5, width: 5, quantity: 50_001, price: 1 };
  write(
    "job.json",
    JSON.stringify({ panels: [{ id: "slab", length: 2800, width: 1500, cost: 1, quantity: 1 }], pieces: [tiles] }),
  );
  const solved = marmara("solve job.json --threads 1 --effort 1 --out plan.json --sheets sheets.html");
  expect(solved).toMatchObject({ status: 2, stderr: expect.stringContaining("at most 50,000 pieces") });
  expect(JSON.parse(read("plan.json")).value).toBe(50_000);
  expect(existsSync(join(cwd, "sheets.html"))).toBe(false);
});
