import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { smallJob } from "./cli/jobs.ts";
import { AS_NODE_20 } from "./cli/old-node.ts";
import { scratchFolder } from "./scratch-folder.ts";

const USE = `
  import * as marmara from "marmara";
  const job = ${JSON.stringify(smallJob)};
  const plan = await marmara.solve(job, { threads: 1 });
  console.log(JSON.stringify({
    exports: Object.keys(marmara),
    verdict: marmara.verify(job, plan),
    refusal: await marmara.solve({ ...job, panels: [{ ...job.panels[0], quantity: NaN }] }).catch((error) => error.name),
    inside: await import("marmara/dist/node/cli.js").catch((error) => error.code),
  }));
`;

test.each([
  ["this Node", []],
  ["an old Node", AS_NODE_20],
])("the built package exports solve and verify, and nothing else, under %s", (_, flags) => {
  const output = execFileSync(process.execPath, [...flags, "--input-type=module", "-e", USE], {
    cwd: import.meta.dirname,
  });
  expect(JSON.parse(String(output))).toEqual({
    exports: ["solve", "verify"],
    verdict: { faults: [], value: 220 },
    refusal: "InputError",
    inside: "ERR_PACKAGE_PATH_NOT_EXPORTED",
  });
});

test("the declarations stand alone, and catch a misspelt rule", () => {
  const cwd = scratchFolder();
  const root = join(import.meta.dirname, "..");
  const tsc = (...flags) =>
    spawnSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...flags], { cwd, encoding: "utf8" });
  tsc("-p", join(root, "build/tsconfig.types.json"), "--outDir", cwd);
  const use = `import { solve, type Plan } from "./index.js";
    export const plan: Promise<Plan> = solve({ panels: [], pieces: [], rules: { kref: 3 } });`;
  writeFileSync(join(cwd, "use.ts"), use);
  expect(tsc("--noEmit", "--strict", "use.ts").stdout).toMatch(/^use\.ts\(2,\d+\): error .*'kref'.*\n$/);
});
