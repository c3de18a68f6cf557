#!/usr/bin/env node
// Any Node may start this file, so it uses nothing new. The command itself needs Node 24: SQLite crashes older ones.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isNewEnough, runOnNewerNode } from "./newer-node.js";

const command = new URL("../dist/node/cli.js", import.meta.url);

if (!existsSync(command)) {
  console.error("marmara: the command is not built. Run `npm ci` in the project's folder.");
  process.exitCode = 1;
} else if (isNewEnough()) {
  await import(command.href);
} else {
  runOnNewerNode([fileURLToPath(command), ...process.argv.slice(2)]);
}
