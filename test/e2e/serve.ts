import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import type { RouterClient } from "@orpc/server";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { router } from "../../shop/api/router.ts";

export const MARMARA = join(import.meta.dirname, "../../bin/marmara.js");
/** As last built: a thread takes several times as long to start from the sources. */
export const CHORE_WORKER = join(import.meta.dirname, "../../dist/node/chore-worker.js");

async function start(flags: string[], region: string) {
  const env = { ...process.env, LC_ALL: region };
  const child = spawn(process.execPath, [MARMARA, "serve", ...flags], { env, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "close");
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once("data", (line) => resolve(/http:\S+/.exec(String(line))![0]));
    void exited.then(() => reject(new Error(`marmara serve ended: ${errors}`)));
  });
  const kill = () => child.kill();
  process.once("exit", kill);
  async function stop() {
    process.off("exit", kill);
    kill();
    await exited;
  }
  return { url, pid: child.pid!, stop };
}

/** Runs the built `marmara serve`. Without `dataDir` the shop is a temporary one, which `stop` removes. */
export async function serveShop({ sample = false, dataDir = "", region = "C" } = {}) {
  const folder = dataDir || mkdtempSync(join(tmpdir(), "marmara-"));
  const flags = ["--data", folder, ...(sample ? ["--sample"] : [])];
  let server = await start([...flags, "--port", "0"], region);
  const { url } = server;
  return {
    url,
    dataDir: folder,
    pid: () => server.pid,
    api: createORPCClient<RouterClient<typeof router>>(new RPCLink({ url: `${url}rpc` })),
    /** Comes back at the same address, so an open page can reload. */
    async restart() {
      await server.stop();
      server = await start([...flags, "--port", new URL(url).port], region);
    },
    async stop() {
      await server.stop();
      if (!dataDir) rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type ServedShop = Awaited<ReturnType<typeof serveShop>>;
