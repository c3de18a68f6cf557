import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { scratchFolder } from "../scratch-folder.ts";

const lock = (version: string) => JSON.stringify({ packages: { "node_modules/zod": { version } } });

/** Runs the `packages` script in a clone whose `node` says that it is the bundled one on Windows. Returns what ran, in order. */
function runAsOnWindows(installed: string) {
  const clone = scratchFolder();
  const pretence = `Object.defineProperty(process, "platform", { value: "win32" });
    process.execPath = process.cwd() + "/node_modules/node/bin/node.exe";`;
  const files = {
    "package.json": '{ "type": "module" }',
    "package-lock.json": lock("2"),
    "pretence.js": pretence,
    "node_modules/.package-lock.json": lock(installed),
    "node_modules/node/package.json": "{}",
    "node_modules/node/bin/node.exe": "",
    "path/node": `#!/bin/sh\necho node starts >> log; "${process.execPath}" --import ./pretence.js "$@"; s=$?; echo node ends >> log; exit $s`,
    "path/npm": "#!/bin/sh\necho npm $1 >> log; cp package-lock.json node_modules/.package-lock.json",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(clone, name)), { recursive: true });
    writeFileSync(join(clone, name), text, { mode: 0o755 });
  }
  for (const name of ["build/install-missing.js", "bin/newer-node.js"])
    cpSync(join(import.meta.dirname, "../..", name), join(clone, name));
  const env = { PATH: `${join(clone, "path")}:${process.env.PATH}` };
  const { status } = spawnSync(manifest.scripts.packages, { cwd: clone, env, shell: true });
  expect(status).toBe(0);
  return readFileSync(join(clone, "log"), "utf8").trim().split("\n");
}

test.skipIf(process.platform === "win32")(
  "after a pull, packages are installed only while the bundled Node is not running",
  () => {
    expect(runAsOnWindows("1")).toEqual(["node starts", "node ends", "npm ci", "node starts", "node ends"]);
    expect(runAsOnWindows("2")).toEqual(["node starts", "node ends"]);
  },
);
