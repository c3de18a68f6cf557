import { join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { logFile } from "./log.ts";

/** What the About box shows. The paths are on the computer that holds the shop. */
export interface About {
  version: string;
  dataFolder: string;
  backupFolder: string;
  logFile: string;
  /** `Electron 45.8.0` or `Node 24.21.0`. */
  runtime: string;
}

export function describeInstallation(dataDir: string): About {
  const dataFolder = resolve(dataDir);
  const { electron, node } = process.versions;
  return {
    version: manifest.version,
    dataFolder,
    backupFolder: join(dataFolder, "backups"),
    logFile: logFile(dataFolder),
    runtime: electron ? `Electron ${electron}` : `Node ${node}`,
  };
}
