// `npm start [-- --data DIR --sample --port N]`: the Electron window where it can open, and the browser host elsewhere.
import { join } from "node:path";
import { electronBinary, openWindow, whyNoWindow } from "./window-start.ts";

const root = join(import.meta.dirname, "..");
const flags = process.argv.slice(2);

async function tryWindow(): Promise<string | undefined> {
  const reason = whyNoWindow(process.platform, process.env, flags);
  if (reason) return reason;
  const binary = electronBinary(join(root, "node_modules/electron"));
  if (!binary) return "Electron could not be downloaded";
  return openWindow(binary, [join(root, "dist/desktop/main.js"), ...flags]);
}

const reason = await tryWindow();
if (reason) {
  console.log(`Marmara opens in your browser instead of its own window, because ${reason}.`);
  // When npm is told to end, its shell ends without passing the signal on, and the server would run for ever.
  const { ppid } = process;
  setInterval(() => process.ppid !== ppid && process.kill(process.pid), 500).unref();
  process.argv.splice(2, 0, "serve");
  await import(new URL("../dist/node/cli.js", import.meta.url).href);
}
