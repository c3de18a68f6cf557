import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { MARMARA } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { smallJob } from "./jobs.ts";

let cwd: string;

/** `blocks` limits the size of every file that the command writes, in units of 512 bytes. */
function marmara(line: string, blocks: number | "unlimited" = "unlimited") {
  const script = `ulimit -f ${blocks}; "$0" "$1" ${line}`;
  return spawnSync("sh", ["-c", script, process.execPath, MARMARA], { cwd, encoding: "utf8" });
}

function outputs() {
  const names = readdirSync(join(cwd, "out"));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, "out", name), "base64")]));
}

function expectKept(line: string, blocks: number, status: number) {
  expect(marmara(line).status).toBe(0);
  const before = outputs();
  expect(marmara(line, blocks)).toMatchObject({ status, stderr: expect.stringMatching(/marmara: .*writ/) });
  expect(outputs()).toEqual(before);
}

describe.skipIf(process.platform === "win32")("a write that fails half way", () => {
  beforeEach(() => {
    cwd = scratchFolder();
    mkdirSync(join(cwd, "out"));
    writeFileSync(join(cwd, "job.json"), JSON.stringify(smallJob));
  });

  test.each(["--out out/plan.json", "--sheets out/sheets.html", "--dxf out"])(
    "keeps the old file: solve %s",
    (flag) => {
      expectKept(`solve job.json --threads 1 --effort 1 ${flag}`, 1, 1);
    },
  );

  test("keeps the old export and the old backup", () => {
    writeFileSync(join(cwd, "panels.csv"), "stone,length (mm),width (mm),quantity\nCarrara,2800,1500,2500\n");
    expect(marmara("import panels panels.csv --data shop").status).toBe(0);
    expectKept("export panels out/panels.csv --data shop", 100, 2);
    expectKept("export panels out/panels.xlsx --data shop", 100, 2);
    expectKept("backup out/copy.db --data shop", 100, 1);
  });

  test("a pipe is written to, not replaced", () => {
    const { stdout } = marmara("solve job.json --threads 1 --effort 1 --out /dev/stdout | cat");
    expect(stdout).toMatch(/^\{\n {2}"status": "optimal"[^]*\nProfit 220/);
  });
});
