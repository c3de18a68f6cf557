import { homedir } from "node:os";
import { join } from "node:path";

/** The desktop app and the command line both take their folder from here, so they always mean the same shop. */
export function defaultDataDir(): string {
  return join(applicationDataDir(), "Marmara");
}

function applicationDataDir(): string {
  if (process.platform === "win32") return process.env.APPDATA || join(homedir(), "AppData", "Roaming");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
}
