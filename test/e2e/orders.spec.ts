import { expect, test } from "./harness.ts";
import { cell, CM, fillFields, goToCell, press, startShop, typeCells } from "./screens.ts";

const line = { label: "Sill", length: 100 * CM, width: 25 * CM, quantity: 4 };

test("an order is typed by keyboard in inches, and priced by area", async ({ page, app }) => {
  await startShop(page, app, "/orders/new");
  const slab = { length: 280 * CM, width: 160 * CM, thickness: 19_050_000, finish: "Honed" };
  await app.api.panels.add({
    panels: [
      { ...slab, stone: "Travertine" },
      { ...slab, stone: "Onyx" },
    ],
  });
  await app.api.settings.update({ unit: "in" });
  await page.reload();
  await fillFields(page, { Customer: "Sample Hotel", Due: "3.2.27", "Least billed area": "2" });
  await typeCells(page, "Label", 1, ["Top", `3' 4"`, "25 1/2", "2", "tra", "", "", "12", "f"]);
  await page.keyboard.press("Space");
  await typeCells(page, "Label", 2, ["Tile", "12", "12", "", "", "", "", "10"]);
  // 2 × 7.0833 ft² at 12, and one square foot billed as two at 10.
  await expect(page.getByText("3 pieces · 15.17 ft² · €190.00")).toBeVisible();
  await page.keyboard.press("Control+s");

  await expect(page.getByRole("heading", { name: "Order S-0001" })).toBeVisible();
  await expect(cell(page, "Width", 1)).toHaveValue("25 1/2");
  const material = { stone: "Travertine", thickness: 19_050_000, finish: "Honed", priceBasis: "ft2" };
  expect(await app.api.orders.get({ id: 1 })).toMatchObject({
    dueOn: "2027-02-03",
    value: 19_000,
    lines: [
      { ...material, length: 1_016_000_000, mayTurn: true },
      { ...material, quantity: 1, mayTurn: false },
    ],
  });
});

test("edits are neither lost by leaving nor written over another window's unnoticed", async ({ page, app }) => {
  await startShop(page, app);
  const { id, version } = await app.api.orders.save({ reference: "A1", lines: [line] });
  await page.goto(`/#/orders/${id}`);
  await typeCells(page, "Quantity", 1, ["9"]);
  await goToCell(page, "Label", 1);
  await page.keyboard.type("Oops");
  await page.keyboard.press("Escape");
  await expect(cell(page, "Label", 1)).toHaveValue("Sill");
  await page.keyboard.press("Delete");
  await expect(cell(page, "Label", 1)).toHaveValue("");
  await page.keyboard.press("Control+z");
  await expect(cell(page, "Label", 1)).toHaveValue("Sill");

  await press(page, "Stock");
  await press(page, "Keep editing");
  await page.goBack();
  await press(page, "Keep editing");
  await expect(cell(page, "Quantity", 1)).toHaveValue("9");

  await app.api.orders.save({ id, version, reference: "A1", lines: [{ ...line, quantity: 5 }] });
  await app.api.settings.update({ unit: "in" });
  await page.keyboard.press("Control+s");
  await expect(page.getByText("This order was changed in another window")).toBeVisible();
  expect((await app.api.orders.get({ id })).quantity).toBe(5);
  await press(page, "Save mine over it");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  // The 100 that was on screen was centimetres, whatever the other window made of the unit.
  expect((await app.api.orders.get({ id })).lines).toMatchObject([{ quantity: 9, length: 100 * CM }]);
});
