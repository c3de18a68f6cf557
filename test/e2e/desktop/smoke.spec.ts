import { _electron, expect, test } from "@playwright/test";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { planAndSavePdf } from "./plan-to-pdf.ts";

const executablePath = [
  "win-unpacked/Marmara.exe",
  `mac${process.arch === "arm64" ? "-arm64" : ""}/Marmara.app/Contents/MacOS/Marmara`,
  `linux${process.arch === "arm64" ? "-arm64" : ""}-unpacked/marmara-desktop`,
]
  .map((path) => join(import.meta.dirname, "../../../release/smoke", path))
  .find(existsSync);

test("the real Electron app plans the sample shop and saves a PDF", async () => {
  // Under `npm run smoke` a missing app is a failure, or the workflow could pass without having launched it.
  test.skip(!executablePath && process.env.npm_lifecycle_event !== "smoke", "needs Electron's binary: npm run smoke");
  expect(executablePath).toBeDefined();
  const folder = test.info().outputPath("shop");
  mkdirSync(folder, { recursive: true });
  const app = await _electron.launch({ executablePath, args: ["--sample", `--data=${folder}`] });
  try {
    // A test cannot press a native dialog's buttons.
    await app.evaluate(
      ({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
      },
      join(folder, "sheets.pdf"),
    );
    const page = await app.firstWindow();
    await page.getByRole("navigation").getByRole("link", { name: "Plans" }).click();
    expect(await page.evaluate(() => [location.origin, typeof require])).toEqual(["marmara://app", "undefined"]);
    await planAndSavePdf(page, folder);
  } finally {
    await app.close();
  }
});
