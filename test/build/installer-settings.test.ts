import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { installerSettings } from "../../build/installer-settings.ts";

const { default: AppImageTarget } = createRequire(import.meta.url)(
  "app-builder-lib/out/targets/appimage/AppImageTarget.js",
);

/** The command that electron-builder would put in the AppImage's menu entry. Nothing is downloaded or packed. */
function launchCommand(config: object): Promise<string> {
  const packager = { config, platformSpecificBuildOptions: installerSettings.linux, appInfo: {} };
  const helper = { computeDesktopEntry: async (_options: object, command: string) => command };
  return new AppImageTarget("AppImage", packager, helper, "").desktopEntry.value;
}

test("the AppImage is not started with --no-sandbox, as it would be by default", async () => {
  expect(await launchCommand({})).toContain("--no-sandbox");
  expect(await launchCommand(installerSettings)).toBe("AppRun %U");
});
