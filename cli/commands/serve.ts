import type { Command } from "commander";
import { once } from "node:events";
import { join } from "node:path";
import { openShop } from "../../shop/app/open.ts";
import { describeInstallation } from "../../shop/hosting/about.ts";
import { logUncaught, openLog } from "../../shop/hosting/log.ts";
import { childSolver } from "../../shop/solving/child-solver.ts";
import { solveInProcess } from "../../shop/solving/solve-in-process.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { startBrowserHost, type BrowserHost, type BrowserHostOptions } from "../browser-host/server.ts";
import { interruptSignal } from "../interrupt.ts";
import { dataOption, wholeNumber } from "../options.ts";

/** The same address each day keeps a bookmark working. */
const USUAL_PORT = 4627;

interface ServeFlags {
  data: string;
  port?: number;
  sample?: boolean;
}

export function define(command: Command): void {
  command
    .description("run the whole app in a browser on this computer")
    .addOption(dataOption())
    .option("--port <N>", `0 takes any free port (default: ${USUAL_PORT} if it is free)`, wholeNumber(0, 65535))
    .option("--sample", "open the sample shop, which is kept apart from your own")
    .action(serve);
}

async function listen(options: Omit<BrowserHostOptions, "port">, port: number | undefined): Promise<BrowserHost> {
  try {
    return await startBrowserHost({ ...options, port: port ?? USUAL_PORT });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return startBrowserHost({ ...options, port: 0 });
    throw new InputError(`--port: ${port} is ${code === "EACCES" ? "not allowed" : "in use"}. Choose another.`);
  }
}

async function serve({ data: dataDir, port, sample }: ServeFlags): Promise<void> {
  const interrupted = once(interruptSignal(), "abort");
  const log = openLog(dataDir);
  logUncaught(log);
  const about = describeInstallation(dataDir);
  const shop = openShop({ dataDir, sample, solve: solveInProcess(childSolver()) });
  try {
    const host = await listen({ shop, about, log, rendererFolder: join(import.meta.dirname, "../renderer") }, port);
    log(`Marmara ${about.version} on ${about.runtime} serves ${host.address}`);
    console.log(`Marmara is running at ${host.address}`);
    console.error(`The data is in ${about.dataFolder}. Press Ctrl-C to stop.`);
    await interrupted;
    host.close();
  } finally {
    await shop.close();
  }
}
