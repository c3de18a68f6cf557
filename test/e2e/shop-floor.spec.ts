import { expect, test } from "./harness.ts";
import { CM, openScreen, press, startShop, submitDialog } from "./screens.ts";

const slab = { stone: "Carrara", length: 200 * CM, width: 100 * CM, cost: 10_000 };

test("a long list is printed whole, and a stocktake outlasts a reload", async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({ panels: [{ ...slab, number: "A", quantity: 150 }] });
  await openScreen(page, "/stock");
  await page.evaluate(() => (window.print = () => void dispatchEvent(new Event("beforeprint"))));
  await page.keyboard.press("ControlOrMeta+p");
  await expect(page.locator(".printed-table tbody tr")).toHaveCount(150);

  await openScreen(page, "/stock/stocktake");
  await press(page, "Count the whole shop");
  await page.getByLabel("Select A-002").check();
  await page.reload();
  await expect(page.getByText("1 of 150 seen")).toBeVisible();
  await expect(page.getByLabel("Select A-002")).toBeChecked();
});

test("a piece that breaks during the cutting is recorded and undone at the saw", async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({ panels: [slab] });
  const line = { stone: "Carrara", label: "Sill", length: 90 * CM, width: 90 * CM, quantity: 2, price: 20_000 };
  const { id } = await app.api.orders.save({ lines: [line] });
  const cut = async () => (await app.api.orders.get({ id })).lines[0].cut;
  await openScreen(page, "/plans");
  await press(page, "Plan now");
  await press(page, "Release to the saw");
  await press(page, "Saw view");

  await press(page, "Broken");
  await page.getByText("Only a piece").click();
  await submitDialog(page, "Write off", { "What happened": "Chipped" });
  expect(await cut()).toBe(1);
  await press(page, "Undo");
  await submitDialog(page, "Undo the broken piece");
  await expect.poll(cut).toBe(2);
});
