import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { shopFile } from "../../shop/storage/database.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { CM, openScreen, press, startShop } from "./screens.ts";
import { serveShop } from "./serve.ts";

// A new shop: its saw has a kerf of 3.2 mm, and a remnant is worth what lies within its margins.
const marble = { stone: "Marble", thickness: 2 * CM };
const sized = (length, width) => ({ ...marble, length: length * CM, width: width * CM });
const line = (label, length, width, quantity, euros) => ({
  ...sized(length, width),
  label,
  quantity,
  price: euros * 100,
});
const slabs = { ...sized(280, 180), number: "K7", lot: "K7", cost: 2_100_000, quantity: 3 };
const stat = (page, name) => page.getByRole("group", { name, exact: true });
const verdict = (page) => stat(page, "How good the plan is");
const tick = (page) => verdict(page).locator(".tabler-icon-rosette-discount-check");

async function amount(page, name) {
  const text = await stat(page, name).locator(".stat-value").innerText();
  return Math.round(Number(text.replaceAll(/[^\d.-]/g, "")) * 100);
}

async function planNow(page) {
  await openScreen(page, "/plans");
  await press(page, "Plan now");
  await expect(verdict(page)).toBeVisible({ timeout: 60_000 });
}

test.beforeEach(async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({ panels: [slabs] });
});

test("a vanity from a dear slab pays, and the reports show the plan's profit to the cent", async ({ page, app }) => {
  await app.api.orders.save({ promised: false, lines: [line("Vanity", 120, 55, 1, 6270)] });
  await planNow(page);
  await expect(page.getByText("Every piece is in the plan.")).toBeVisible();
  await expect(stat(page, "Slabs opened")).toContainText("€21,000.00");
  await expect(stat(page, "Profit")).toContainText("Cash: -€14,730.00");
  const profit = await amount(page, "Profit");
  expect(profit).toBeGreaterThan(0);
  expect(profit).toBe((await amount(page, "Remnants made")) - 1_473_000);
  await expect(verdict(page)).toContainText(/^The best possible\./);
  await expect(tick(page)).toBeVisible();
  const shown = await stat(page, "Profit").locator(".stat-value").innerText();
  const card = page.getByRole("region", { name: "Layout 1", exact: true });
  await expect(card).toContainText("Lot K7");
  await expect(card).toContainText(shown);
  await expectAccessible(page);

  await press(page, "Release to the saw");
  await press(page, "Mark cut: K7-01");
  await expect(page.getByText("1 of 1 cut")).toBeVisible();
  await openScreen(page, "/plans");
  await expect(page.getByRole("row", { name: /Plan 1/ })).toContainText(shown);
  await openScreen(page, "/reports/profit");
  await expect(stat(page, "Profit")).toContainText(shown);
});

test("a small shelf breaks even at the stone that it uses up, not at a whole slab", async ({ page, app }) => {
  await app.api.orders.save({ state: "quote", lines: [line("Shelf", 60, 20, 1, 1200)] });
  async function breakEven() {
    await openScreen(page, "/advice/quote");
    await press(page, "Work out its price");
    await expect(page.getByText("Exact", { exact: true })).toBeVisible({ timeout: 60_000 });
    return amount(page, "Break-even price");
  }
  // Its own area costs 500. Opening a slab also costs the margins of what is left.
  const fromSlab = await breakEven();
  expect(fromSlab).toBeGreaterThan(50_000);
  expect(fromSlab).toBeLessThan(2_100_000 / 4);

  await app.api.panels.add({ panels: [{ ...sized(70, 22), kind: "remnant", trim: 0, cost: 64_000 }] });
  await page.reload();
  expect(await breakEven()).toBeLessThanOrEqual(64_000);
  await expect(page.getByRole("row", { name: /Remnant 70 × 22/ })).toBeVisible();
});

test("seven sills come from the remnants in the rack, and no slab is opened", async ({ page, app }) => {
  // Each at its area's share of a slab's cost: together, seven are dearer by area than the strip of a slab.
  const remnants = { ...sized(280, 25), kind: "remnant", trim: 0, lot: "K7", cost: 291_667, quantity: 8 };
  await app.api.panels.add({ panels: [remnants] });
  await app.api.orders.save({ oneLot: true, lines: [line("Sill", 240, 20, 7, 4500)] });
  await planNow(page);
  await expect(stat(page, "Slabs opened")).toContainText("None");
  await expect(stat(page, "Remnants used")).toContainText("7 remnants");
  await expect(page.getByText("Every piece is in the plan.")).toBeVisible();
});

test("a loss and uncut promises come before “the best possible”, which then has no tick", async ({ page, app }) => {
  await app.api.orders.save({ promised: true, lines: [line("Top", 280, 180, 4, 20_000)] });
  await planNow(page);
  await expect(verdict(page)).toContainText(/^1 promised piece is left uncut\. This plan loses €3,000\.00\. The best/);
  await expect(tick(page)).toHaveCount(0);
  await openScreen(page, "/advice/compare");
  await expect(page.getByRole("row", { name: /How good/ })).toContainText("left uncut. This plan loses");
});

test("another saw that saves a slab is named, and one click plans on it", async ({ page, app }) => {
  await app.api.saws.save({ name: "Turntable", layout: "three-stage", kerf: 0.32 * CM, trim: 0 });
  await app.api.orders.save({
    promised: true,
    lines: [line("Top", 140, 180, 1, 30_000), line("Side", 139, 89, 2, 15_000)],
  });
  await planNow(page);
  await expect(stat(page, "Slabs opened")).toContainText("2 slabs");
  await expect(page.getByText("“Turntable” would cut the same pieces from one slab fewer.")).toBeVisible({
    timeout: 60_000,
  });
  await expectAccessible(page);
  await press(page, "Plan on that saw");
  await expect(stat(page, "Slabs opened")).toContainText("1 slab ", { timeout: 60_000 });
});

test("for one large batch, whole slabs can be charged", async ({ page, app }) => {
  await app.api.orders.save({ lines: [line("Top", 280, 100, 1, 25_000)] });
  await openScreen(page, "/plans/new");
  await page.getByText("More choices").click();
  await page.getByLabel("Charge whole slabs").check();
  await press(page, "Plan");
  await expect(verdict(page)).toContainText(
    "The best possible, with whole slabs charged. Counted so, it earns €4,000.00.",
    { timeout: 60_000 },
  );
  expect(await amount(page, "Profit")).toBe(400_000 + (await amount(page, "Remnants made")));
});

test("after a breakage, a plan that is done shows the reports' profit", async ({ page, app }) => {
  const { lines } = await app.api.orders.save({ lines: [line("Top", 280, 60, 2, 12_000)] });
  await planNow(page);
  const planned = await stat(page, "Profit").locator(".stat-value").innerText();
  await app.api.plans.release({ id: 1 });
  await app.api.plans.cut({ planId: 1, position: 1 });
  await app.api.plans.breakPiece({ planId: 1, position: 1, lineId: lines[0].id, reason: "Chipped" });
  await expect(stat(page, "Profit")).toContainText(`Planned: ${planned}`);
  expect(await amount(page, "Profit")).toBe((await app.api.reports.profit({ by: "plan" })).total.profit);
  await expect(verdict(page)).toContainText(/^This plan loses/);
});

test("a plan from before remnants counted keeps its profit, and names the reports'", async ({ page }, info) => {
  const dataDir = info.outputPath("shop");
  mkdirSync(dataDir);
  copyFileSync(join(import.meta.dirname, "../db/fixtures/format-3.db"), shopFile(dataDir));
  const older = await serveShop({ dataDir });
  const { api, url } = older;
  try {
    await api.settings.update({ language: "en" });
    const { id, revenue, cost, remnantValue, panels } = await api.plans.get({ id: 3 });
    expect(remnantValue).toBeGreaterThan(0);
    await page.goto(`${url}#/plans/${id}`);
    await expect(stat(page, "Profit")).toContainText("Whole slabs charged");
    await press(page, "Release to the saw");
    for (const { number } of panels) await press(page, `Mark cut: ${number}`);
    await expect(page.getByText("Done", { exact: true })).toBeVisible();
    expect(await amount(page, "Profit")).toBe(revenue - cost);
    const { rows } = await api.reports.profit({ by: "plan" });
    const reported = (rows.find(({ key }) => key === id)!.profit / 100).toFixed(2);
    await expect(page.getByText("The reports count them")).toContainText(reported);
  } finally {
    await page.close();
    await older.stop();
  }
});
