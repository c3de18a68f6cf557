// Finds the Node 24 that the `node` package installs beside Marmara. Plain JavaScript, because an older Node runs it.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";

const LEAST_MAJOR_VERSION = 24;

export const NO_NEWER_NODE =
  `Marmara needs Node ${LEAST_MAJOR_VERSION} or later. This is Node ${process.versions.node}, and the newer one ` +
  'that comes with Marmara is not installed. Install a current Node, or allow the install script of the "node" package.';

export function isNewEnough() {
  return Number.parseInt(process.versions.node, 10) >= LEAST_MAJOR_VERSION;
}

/** @returns {string | undefined} */
export function findNewerNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
    const binary = join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** Hands this process's terminal, signals and exit status over to a newer Node. */
export function runOnNewerNode(nodeArguments) {
  const binary = findNewerNode();
  if (!binary) return fail(NO_NEWER_NODE);
  const child = spawn(binary, nodeArguments, { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    // On Windows the console tells the child itself, and `kill` would end it before it has saved its plan.
    process.on(signal, () => process.platform === "win32" || child.kill(signal));
  }
  child.on("error", (error) => fail(`${binary} did not start (${error.message}). Install Node 24 or later.`));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

function fail(message) {
  console.error(`marmara: ${message}`);
  process.exitCode = 1;
}
