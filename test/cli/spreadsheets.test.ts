import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { jobFromSpreadsheets } from "../../cli/spreadsheet-job.ts";
import { MARMARA } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";

function folderWith(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const marmara = (line: string) =>
    spawnSync(process.execPath, [MARMARA, ...line.split(" ")], { cwd, encoding: "utf8" });
  return { marmara, path: (name: string) => join(cwd, name) };
}

test("read names the flags that settle a file, and then prints its rows", () => {
  const { marmara } = folderWith({ "a.csv": "Length;Width;Due\n2.850;600;03/04/2026" });
  expect(marmara("read pieces a.csv")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/a\.csv.*--unit[^]*--decimal[^]*--dates/),
  });
  const { stdout } = marmara("read pieces a.csv --unit mm --decimal , --dates dmy");
  expect(JSON.parse(stdout).rows).toEqual([
    { id: "piece 1", length: 2850, width: 600, quantity: 1, due: "2026-04-03" },
  ]);
});

test("import starts a shop from sizes alone, and a refused file starts none", () => {
  const { marmara, path } = folderWith({
    "ok.csv": "Length (cm),Width (cm),Qty\n280,160,2",
    "bad.csv": "Length (cm),Width (cm)\n280,wide",
  });
  expect(marmara("import panels bad.csv --data shop")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"wide"'),
  });
  expect(existsSync(path("shop"))).toBe(false);
  expect(marmara("import panels ok.csv --data shop")).toMatchObject({
    status: 0,
    stdout: "Added 2 panels to stock.\n",
  });
  expect(marmara("export panels out.csv --data shop --decimal .").status).toBe(0);
  expect(readFileSync(path("out.csv"), "utf8").trim().split("\r\n").slice(1)).toEqual([
    expect.stringMatching(/^P-0001,.*,280,160,/),
    expect.stringMatching(/^P-0002,/),
  ]);
});

test("what the shop refuses of a list is bad input too, and so is a file given as the data folder", () => {
  const { marmara, path } = folderWith({ "z.csv": "Length (cm),Width (cm),Qty,Grade\n28,16,2,Z" });
  const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
  expect(marmara("import pieces z.csv --data shop")).toMatchObject(refusal('no grade "Z"'));
  expect(existsSync(path("shop"))).toBe(false);
  expect(marmara(`import panels z.csv --data shop --material ${"x".repeat(201)}`)).toMatchObject(refusal("z.csv: "));
  expect(marmara("import panels z.csv --data z.csv")).toMatchObject(refusal("must name a folder"));
});

test("audit fails on a database that has lost its content, and leaves it as it is", () => {
  const { marmara, path } = folderWith({ "shop.db": "" });
  expect(marmara("audit --data .")).toMatchObject({ status: 1, stderr: expect.stringContaining("damaged") });
  expect(readFileSync(path("shop.db"))).toHaveLength(0);
});

test("a job matches stone on what both lists state, and without prices uses the least of it", () => {
  const said = vi.spyOn(console, "error").mockReturnValue();
  const { path } = folderWith({
    "pieces.csv": "Name,Size (cm),Qty,Stone\nStep,120x30,4,AFYON\nStep,100x30,1,afyon",
    "panels.csv": "Slab,Size (cm),Stone\nB7,280x160x2,Afyon",
  });
  expect(jobFromSpreadsheets({ pieces: path("pieces.csv"), panels: path("panels.csv"), kerf: "1/8in" })).toMatchObject({
    objective: "cost",
    rules: { kerf: 3.175 },
    panels: [{ id: "B7", cost: 4.48, quantity: 1, material: "Afyon" }],
    pieces: [
      { id: "Step", length: 1200, material: "Afyon" },
      { id: "Step/2", material: "Afyon" },
    ],
  });
  expect(said.mock.calls.join()).toContain("Only the panels state a thickness");
  said.mockRestore();
});
