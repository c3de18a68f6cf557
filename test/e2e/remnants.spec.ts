import type { Page } from "@playwright/test";
import Database from "better-sqlite3";
import { shopFile } from "../../shop/storage/database.ts";
import { cm, line, slab } from "../shop/records/inputs.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { fillFields, openScreen, press, startShop, submitDialog } from "./screens.ts";
import type { ServedShop } from "./serve.ts";

/** Its area cost 50.00 as new stone. */
const remnant = (number: string, facts = {}) => slab(number, { kind: "remnant", width: cm(50), cost: 5000, ...facts });

/** A shop that has never stored margins, with one remnant. */
async function startUpgradedShop(page: Page, app: ServedShop) {
  await app.api.app.open({ sample: false, settings: { language: "en", unit: "cm", currency: "EUR" } });
  new Database(shopFile(app.dataDir))
    .exec("DELETE FROM settings WHERE name IN ('remnantMargins', 'mayOfferMargins')")
    .close();
  await app.api.panels.add({ panels: [remnant("R1")] });
  await page.goto(app.url);
}

test("the picture follows the margins as they are typed, and new ones show their effect first", async ({
  page,
  app,
}) => {
  await startShop(page, app, "/settings/remnants");
  await app.api.panels.add({ panels: [remnant("R1")] });
  await fillFields(page, { "Length margin": "-5", "Width margin": "10" });
  await press(page, "See the effect");
  await expect(page.getByLabel("Length margin")).toHaveAccessibleDescription(/cannot be less than zero/);

  await fillFields(page, { "Length margin": "50" });
  await expect(page.getByRole("figure")).toContainText("100 × 40 cm counts");
  await expect(page.getByRole("figure")).toContainText("is worth 53.3%");
  await press(page, "See the effect");
  await expect(page.getByRole("dialog")).toContainText("Value afterwards€30.00");
  await expectAccessible(page);
  await submitDialog(page, "Accept");
  expect((await app.api.settings.get()).remnantMargins).toEqual({ lengthMargin: cm(50), widthMargin: cm(10) });
  await expect(page.getByRole("region", { name: "Last revaluation" })).toContainText("Margins of 50 × 10 cm");

  await fillFields(page, { "Smallest remnant: long side": "90" });
  await press(page, "Save");
  await expect.poll(async () => (await app.api.settings.get()).minRemnant?.length).toBe(cm(90));
});

test("an upgraded shop is offered a revaluation, sees it apart from profit, and undoes it", async ({ page, app }) => {
  await startUpgradedShop(page, app);
  await press(page, "See the effect");
  await expect(page.getByRole("dialog")).toContainText("Rack’s value now€50.00");
  expect((await app.api.settings.get()).remnantMargins).toBeNull();
  await submitDialog(page, "Accept");
  await expect(page.getByText("Plans can now count")).toHaveCount(0);

  const { cost } = await app.api.remnants.rack({});
  await openScreen(page, "/reports/profit");
  await expect(page.getByRole("group", { name: "Profit", exact: true })).toContainText(
    `€0.00Apart from -€${((5000 - cost) / 100).toFixed(2)} of revaluation`,
  );

  await openScreen(page, "/stock/ledger");
  await press(page, "Undo: Revaluation, R1");
  await submitDialog(page, "Undo");
  await openScreen(page, "/settings/remnants");
  await expect(page.getByLabel("Its share of the slab, by area")).toBeChecked();
  expect((await app.api.remnants.rack({})).cost).toBe(5000);
});

test("the rack shows what each remnant could give, and the old ones go in one step", async ({ page, app }) => {
  await startShop(page, app, "/orders/new");
  await expect(page.getByLabel("All from one lot")).toBeChecked();
  const old = { receivedOn: "2020-01-01" };
  await app.api.panels.add({
    panels: [remnant("Useful", old), remnant("Short", { ...old, length: cm(80) }), remnant("New", { length: cm(80) })],
  });
  await app.api.orders.save({ reference: "A", lines: [line({ label: "Sill", width: cm(20), quantity: 9 })] });
  await openScreen(page, "/stock/remnants");
  await expect(page.getByRole("group", { name: "Over a year" })).toContainText("2 remnants");
  await expect(page.getByRole("row", { name: /Useful/ })).toContainText("A/1: 2 × Sill");

  await press(page, "Write off old remnants");
  await expect(page.getByRole("dialog")).toContainText("1 old remnant is kept for open lines.");
  await page.keyboard.press("Enter");
  await expectAccessible(page);
  expect((await app.api.remnants.rack({})).total).toBe(3);
  await submitDialog(page, "Write off 1 remnant");
  await expect(page.getByRole("table", { name: "Remnants" }).getByRole("row")).toHaveText([/Number/, /Useful/, /New/]);

  await press(page, "Useful");
  await expect(page.getByRole("table", { name: "Could give" })).toContainText("Sill");
});
