import { extractAll } from "@electron/asar";
import { build, Platform } from "electron-builder";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installerSettings } from "../../../build/installer-settings.ts";

/** The mark by which tools find the fuses in Electron's binary, then the format's version and the number of fuses. */
export const FUSE_HEADER = "dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08";

/**
 * Packs the app with the real settings. In place of Electron's binary is a file that holds only its default fuses.
 * Node cannot read an archive, so `app.asar` is then replaced by a folder of that name with the same files.
 */
export async function packApp(folder: string) {
  const electronDist = join(folder, "electron");
  mkdirSync(join(electronDist, "resources"), { recursive: true });
  writeFileSync(join(electronDist, "electron"), `${FUSE_HEADER}10110001`);
  await build({
    projectDir: join(import.meta.dirname, "../../.."),
    targets: Platform.LINUX.createTarget("dir"),
    publish: "never",
    config: {
      ...installerSettings,
      electronDist,
      directories: { ...installerSettings.directories, output: folder },
    },
  });
  const resources = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith("-unpacked"))!,
    "resources",
  );
  const archive = join(resources, "app.asar");
  extractAll(archive, `${archive}.files`);
  rmSync(archive);
  renameSync(`${archive}.files`, archive);
  return resources;
}
