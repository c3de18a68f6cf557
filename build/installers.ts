// Usage: node build/installers.ts [--smoke]. Builds this system's installers into release/.
// With --smoke it builds the app alone into release/smoke/, with the one fuse changed that lets a test drive it.
import { build } from "electron-builder";
import { installerSettings } from "./installer-settings.ts";

if (process.argv.includes("--smoke")) {
  const { directories, electronFuses } = installerSettings;
  await build({
    dir: true,
    publish: "never",
    config: {
      ...installerSettings,
      directories: { ...directories, output: "release/smoke" },
      electronFuses: { ...electronFuses, enableNodeCliInspectArguments: true },
    },
  });
} else {
  await build({ config: installerSettings, publish: "never" });
}
