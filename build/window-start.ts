import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const DOWNLOAD_LIMIT_MS = 10 * 60_000;
/** A failure sooner than this is a failure to start, such as a missing library or a sandbox that is not allowed. */
const START_LIMIT_MS = 10_000;

/** What can be told without Electron's binary, so that it is never downloaded in vain. */
export function whyNoWindow(platform: string, env: NodeJS.ProcessEnv, flags: string[]): string | undefined {
  if (flags.some((flag) => /^--port\b/.test(flag))) return "a port was asked for";
  const hasDisplay = platform === "win32" || platform === "darwin" || env.DISPLAY || env.WAYLAND_DISPLAY;
  return hasDisplay ? undefined : "there is no display";
}

/** Downloads the binary if need be. Importing `electron` would too, but it prints a stack trace when that fails. */
export function electronBinary(packageFolder: string): string | undefined {
  const pathFile = join(packageFolder, "path.txt");
  function installed(): string | undefined {
    const binary = existsSync(pathFile) && join(packageFolder, "dist", readFileSync(pathFile, "utf8"));
    return binary && existsSync(binary) ? binary : undefined;
  }
  if (!installed()) {
    console.log("Downloading Electron. This happens once.");
    spawnSync(process.execPath, [join(packageFolder, "install.js")], { stdio: "ignore", timeout: DOWNLOAD_LIMIT_MS });
  }
  return installed();
}

/** Resolves when Electron ends: to nothing if it ran, or else to the reason why it did not start. */
export function openWindow(binary: string, electronArguments: string[]): Promise<string | undefined> {
  const started = Date.now();
  // An editor that is itself built on Electron leaves this set in its terminal.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, electronArguments, { env, stdio: ["ignore", "inherit", "pipe"] });
  let lastWords = "";
  child.stderr.on("data", (text: Buffer) => (lastWords = text.toString().trim().split("\n").at(-1) || lastWords));
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(`Electron did not start (${error.message})`));
    child.on("close", (code, signal) => {
      if (code !== 0 && Date.now() - started < START_LIMIT_MS) {
        return resolve(`Electron did not start (${lastWords || (signal ?? `exit code ${code}`)})`);
      }
      process.exitCode = code ?? 1;
      resolve(undefined);
    });
  });
}
