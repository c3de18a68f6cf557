import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

export const VIEWPORT = { width: 1366, height: 768 };

const INSTALLED_BROWSERS = [
  ...[process.env["ProgramFiles(x86)"], process.env.ProgramFiles, process.env.LOCALAPPDATA].flatMap((folder) =>
    folder
      ? [join(folder, "Microsoft/Edge/Application/msedge.exe"), join(folder, "Google/Chrome/Application/chrome.exe")]
      : [],
  ),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "/usr/bin/chromium",
  "/usr/bin/google-chrome",
];

async function findBrowser() {
  if (process.env.MARMARA_TEST_BROWSER) return process.env.MARMARA_TEST_BROWSER;
  if (process.platform === "linux" && process.arch === "x64") {
    const { default: packed } = await import("@sparticuz/chromium");
    return packed.executablePath();
  }
  const installed = [...INSTALLED_BROWSERS, chromium.executablePath()].find(existsSync);
  if (installed) return installed;
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  execFileSync(process.execPath, [playwright, "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}

/** On Linux the Chromium inside an npm package; elsewhere the installed Edge or Chrome, or Playwright's download. */
export async function browserOptions() {
  return { executablePath: await findBrowser(), args: ["--font-render-hinting=none", "--disable-gpu"] };
}

export async function launchBrowser() {
  return chromium.launch(await browserOptions());
}
