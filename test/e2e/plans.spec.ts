import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness.ts";
import { CM, openScreen, press, startShop, submitDialog, typeCells } from "./screens.ts";

const marble = { stone: "Marble", thickness: 2 * CM };
const line = (label, length, width, quantity, euros) => ({
  ...marble,
  label,
  length: length * CM,
  width: width * CM,
  quantity,
  price: euros * 100,
});
const stat = (page, name) => page.getByRole("group", { name, exact: true });
const profit = (page) => stat(page, "Profit").locator(".stat-value");

async function fromMenu(page, menu, item) {
  await press(page, menu);
  await page.getByRole("menuitem", { name: item }).click();
}

/**
 * Three slabs at 100, 110 and 120, each 200 × 100 after a trim of 2. A top (300) and a landing (200) take one each,
 * so the plan earns 290 from the two cheapest. A sill (30) would need the third, and the long step fits none. A remnant
 * must be 20 wide, and is worth what lies within margins of 24 and 4.
 */
test.beforeEach(async ({ page, app }) => {
  await startShop(page, app, "/plans");
  const [saw] = await app.api.saws.list();
  await app.api.saws.save({ ...saw, kerf: 0, trim: 2 * CM });
  await app.api.remnants.revalue({
    minRemnant: { length: 70 * CM, width: 20 * CM },
    remnantMargins: { lengthMargin: 24 * CM, widthMargin: 4 * CM },
    shown: { changed: 0, gain: 0 },
  });
  const slab = { ...marble, length: 204 * CM, width: 104 * CM };
  await app.api.panels.add({
    panels: ["A", "B", "C"].map((number, index) => ({ ...slab, number, cost: 10_000 + 1000 * index })),
  });
  const lines = [
    line("Top", 200, 100, 1, 300),
    line("Landing", 200, 90, 1, 200),
    line("Sill", 200, 40, 1, 30),
    line("Step", 204, 30, 1, 50),
  ];
  await app.api.orders.save({ reference: "HALL", lines });
  await press(page, "Plan now");
  await expect(profit(page)).toHaveText("€290.00", { timeout: 60_000 });
});

test("the life of a plan: lock and leave out, a stale draft, release, cut, undo, breakage, cancel", async ({
  page,
  app,
}) => {
  await expect(page.getByText("The best possible.")).toBeVisible();
  const [a] = (await app.api.plans.get({ id: 1 })).panels.filter(({ number }) => number === "A");
  await press(page, `Lock layout ${a.layout + 1}`);
  await page.getByLabel("Leave out B").check();
  await expect(page.getByRole("button", { name: "Release to the saw" })).toBeDisabled();
  await press(page, "Plan the rest again");
  await expect(profit(page)).toHaveText("€280.00");
  await expect(page.getByRole("button", { pressed: true })).toHaveText("Locked");

  const { version } = await app.api.panels.get({ id: a.id });
  await app.api.panels.edit({ panels: [{ id: a.id, version }], changes: { cost: 9000 } });
  await expect(page.getByText("cannot be released")).toBeVisible();
  await press(page, "Plan again");
  await expect(profit(page)).toHaveText("€290.00");

  const saved = page.waitForEvent("download");
  await fromMenu(page, "More", "Save the job");
  expect(JSON.parse(readFileSync(await (await saved).path(), "utf8")).panels.map(({ id }) => id)).toEqual(["A", "C"]);

  await press(page, "Release to the saw");
  await page.getByRole("tab", { name: "Panels" }).click();
  await press(page, "Mark cut: A");
  await expect(page.getByText("1 of 2 cut")).toBeVisible();
  await fromMenu(page, "More for A", "Undo the cut");
  await submitDialog(page, "Undo the cut");
  await expect(page.getByText("0 of 2 cut")).toBeVisible();

  await fromMenu(page, "More for C", "The panel broke");
  await typeCells(page, "Length", 1, ["120", "80"]);
  await submitDialog(page, "Write off", { "What happened": "Fell" });
  await expect(page.getByRole("row", { name: /Broken/ })).toContainText("C");
  await expectAccessible(page);
  await fromMenu(page, "More", "Cancel the plan");
  await submitDialog(page, "Cancel the plan");
  await expect(page.getByText("Back in stock")).toBeVisible();
  const { rows } = await app.api.panels.list({ states: ["available"] });
  expect(rows.map(({ length }) => length / CM).toSorted()).toEqual([120, 204, 204]);
});

test("the owner's answers", async ({ page, app }) => {
  await press(page, "See why");
  await expect(stat(page, "Step")).toContainText("the trim of 2 cm");
  await expect(stat(page, "Sill")).toContainText("It does not pay");
  // The third slab, less the 200 × 60 that is left: 176 × 56 of its 204 × 104.
  await press(page, "At what price? Sill");
  await expect(stat(page, "Sill")).toContainText(
    "From €64.26 each (€80.33/m²), it would pay. That takes one more panel.",
  );

  // Two slabs: the spare one, 120, and the landing's, 200.
  await app.api.orders.save({ state: "quote", lines: [line("Counter", 200, 100, 2, 250)] });
  await openScreen(page, "/advice/quote");
  await press(page, "Work out its price");
  await expect(stat(page, "Break-even price")).toContainText("€320.00");
  await expect(page.getByRole("row", { name: /HALL Landing -1/ })).toBeVisible();

  await openScreen(page, "/advice/buy");
  await page.getByLabel("Length, size 1").fill("250");
  await press(page, "Find what is short");
  await expect(page.getByText("The cheapest cover takes €120.00 of new stone, for pieces worth €50.00.")).toBeVisible();
  await expectAccessible(page);

  await openScreen(page, "/advice/panels");
  await press(page, "Draw the curve");
  await expect(page.getByRole("row")).toContainText(["Panels used", "€0.00", "€200.00", "€290.00"]);

  // A wider trim leaves no slab long enough for anything.
  await openScreen(page, "/advice/compare");
  await press(page, "Try a variation");
  await submitDialog(page, "Plan it", { Trim: "3" });
  await expect(page.getByRole("row", { name: /against the first/ })).toContainText("-€290.00");
});
