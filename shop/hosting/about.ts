import { join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { logFile } from "./log.ts";
import { regionalLocale, systemLocaleName } from "./region.ts";

/** The computer that holds the shop, and where the shop is on it. */
export interface About {
  version: string;
  dataFolder: string;
  backupFolder: string;
  logFile: string;
  /** `Electron 45.8.0` or `Node 24.21.0`. */
  runtime: string;
  /** The system's regional format, which Excel follows whatever the language. `null` if it has none. */
  regionalLocale: string | null;
}

export function describeInstallation(dataDir: string, systemLocale: string = systemLocaleName()): About {
  const dataFolder = resolve(dataDir);
  const { electron, node } = process.versions;
  return {
    version: manifest.version,
    dataFolder,
    backupFolder: join(dataFolder, "backups"),
    logFile: logFile(dataFolder),
    runtime: electron ? `Electron ${electron}` : `Node ${node}`,
    regionalLocale: regionalLocale(systemLocale),
  };
}
