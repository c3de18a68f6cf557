import Database from "better-sqlite3";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { backupsFolder } from "../../shop/storage/backups.ts";
import { shopFile } from "../../shop/storage/database.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { CM, openScreen, press, startShop } from "./screens.ts";

const slab = { number: "B7-01", stone: "Afyon White", length: 280 * CM, width: 160 * CM };

test("a save that must wait says so, can be stopped, and otherwise goes through", async ({ page, app }) => {
  await startShop(page, app, "/settings");
  const other = new Database(shopFile(app.dataDir)).exec("BEGIN IMMEDIATE");
  const rename = async (name: string) => {
    await page.getByLabel("Shop name").fill(name);
    await page.keyboard.press("Enter");
    await expect(page.getByText("Waiting to save")).toBeVisible();
  };
  await rename("Never");
  await expectAccessible(page);
  await press(page, "Stop");
  await expect(page.getByText("Stopped. Nothing was changed.")).toBeVisible();
  await expect(page.getByText("Waiting to save")).toBeHidden();
  await rename("At last");
  other.close();
  await expect.poll(async () => (await app.api.settings.get()).shopName).toBe("At last");
});

test("an upgraded shop in forints shows what it showed, until the planner says otherwise", async ({ page, app }) => {
  const released = new Database(readFileSync(join(import.meta.dirname, "../db/fixtures/format-2.db")));
  released.exec(`UPDATE settings SET value = '"HUF"' WHERE name = 'currency'`);
  await app.api.backups.restore({ file: new Blob([released.serialize()]) });
  await page.goto("/#/stock/panel/1");
  await expect(page.getByText("Ft 100.01").first()).toBeVisible();
  await press(page, "Home");
  await page.getByRole("button", { name: "10,001" }).click();
  await press(page, "Yes, that is right");
  await expect(page.getByText("Check one amount")).toBeHidden();
  await openScreen(page, "/stock/panel/1");
  await expect(page.getByText("Ft 10,001").first()).toBeVisible();
});

test("a check that finds damage leads to the last sound backup", async ({ page, app }) => {
  await startShop(page, app, "/settings/backups");
  await app.api.panels.add({ panels: [slab] });
  await app.api.backups.make();
  truncateSync(join(backupsFolder(app.dataDir), (await app.api.backups.make()).name), 100_000);
  await press(page, "Check now");
  await expect(page.getByText("All is in order. Slabs and remnants checked: 1.")).toBeVisible();

  new Database(shopFile(app.dataDir)).exec("PRAGMA ignore_check_constraints = ON; UPDATE panels SET cost = -1").close();
  await press(page, "Check now");
  await expect(page.getByRole("row", { name: /Cannot be used/ })).toBeVisible();
  await page.getByRole("button", { name: /^Restore the backup of/ }).click();
  await press(page, "Stock");
  await expect(page.getByRole("link", { name: "B7-01" })).toBeVisible();
});
