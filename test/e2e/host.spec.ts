import { readFileSync } from "node:fs";
import { expect, test } from "./harness.ts";
import { CM, press, startShop } from "./screens.ts";

test.describe("with English menus on a computer set to Turkey", () => {
  test.skip(process.platform === "win32", "the region is set through the environment");
  test.use({ locale: "en-US", region: "tr_TR.UTF-8" });

  test("a new shop is offered centimetres and lira, and a CSV has semicolons and decimal commas", async ({
    page,
    app,
  }) => {
    await page.goto("/");
    await press(page, "Start my shop");
    await page.getByRole("navigation").waitFor();
    expect(await app.api.settings.get()).toMatchObject({ language: "en", unit: "cm", currency: "TRY" });
    await app.api.panels.add({ panels: [{ length: 280.5 * CM, width: 160 * CM }] });
    await page.goto("/#/stock");
    await press(page, "Export");
    const download = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: "CSV" }).click();
    expect(readFileSync(await (await download).path(), "utf8")).toContain(";280,5;160;");
  });
});

test("a failure is told and frees its button, even if the shop then stops answering", async ({ page, app }) => {
  await startShop(page, app, "/settings/backups");
  const button = page.getByRole("button", { name: "Back up now" });
  await button.waitFor();
  await page.route("**/rpc/**", (route) =>
    route.request().url().includes("backups/make") ? route.abort() : undefined,
  );
  await button.click();
  await expect(page.getByText("That was not done")).toBeVisible();
  await expect(button).toBeEnabled();
});

test("a print from the keyboard that fails says so", async ({ page, app }) => {
  await startShop(page, app, "/stock");
  await page.getByRole("heading", { name: "Stock", exact: true }).waitFor();
  await page.evaluate(() => {
    window.print = () => {
      throw new Error("No printer");
    };
  });
  await page.keyboard.press("Control+p");
  await expect(page.getByText("No printer")).toBeVisible();
});
