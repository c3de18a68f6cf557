import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MARMARA } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { AS_NODE_20 } from "./old-node.ts";

test("an old Node hands over to the newer one, with its output and exit status", () => {
  const { status, stderr } = spawnSync(process.execPath, [...AS_NODE_20, MARMARA, "check", "none.json", "none.json"], {
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, "marmara: none.json: cannot be read: there is no such file or folder\n"]);
});

test.skipIf(process.platform === "win32")("an old Node passes a signal on, and the server ends cleanly", async () => {
  const child = spawn(process.execPath, [...AS_NODE_20, MARMARA, "serve", "--port", "0", "--data", scratchFolder()]);
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "close")).toEqual([0, null]);
});

test("with no build, or no newer Node, it says so in one line", () => {
  const folder = scratchFolder();
  cpSync(dirname(MARMARA), join(folder, "bin"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const run = () => spawnSync(process.execPath, [...AS_NODE_20, "bin/marmara.js"], { cwd: folder, encoding: "utf8" });
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^marmara: the command is not built.*\n$/) });

  mkdirSync(join(folder, "dist/node"), { recursive: true });
  writeFileSync(join(folder, "dist/node/cli.js"), "");
  expect(run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^marmara: Marmara needs Node 24.*This is Node 20.*\n$/),
  });
});
