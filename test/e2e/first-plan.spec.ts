import { expect, expectAccessible, test } from "./harness.ts";
import { cell, choose, openScreen, press, typeCells } from "./screens.ts";

test.use({ sample: true });

test("change a sample order, plan, see the diagrams, print, restart, and find it all there", async ({ page, app }) => {
  await page.goto("/#/orders");
  await press(page, "S-0014");
  await typeCells(page, "Label", 1, ["Landing, Şişli"]);
  await typeCells(page, "Quantity", 1, ["12"]);
  await press(page, "Save");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  const orderAddress = page.url();

  await openScreen(page, "/plans");
  await press(page, "Choose what to plan");
  await page.getByText("Choose orders").click();
  await page.getByLabel("Select S-0014").check();
  await choose(page, "Search", "A glance");
  await page.getByText("More choices").click();
  await page.getByLabel("Charge whole slabs").check();
  await press(page, "Plan");

  const diagram = page.getByRole("region", { name: "Layout 1", exact: true }).getByRole("img", { name: /^Layout 1/ });
  await expect(diagram).toContainText("Vein", { timeout: 60_000 });
  await expect(page.getByText(/^(The best possible|At most [\d.]+% below the best possible)/)).toBeVisible();
  const planAddress = page.url();
  const detail = await app.api.plans.get({ id: Number(planAddress.split("/").at(-1)) });
  expect(detail.references).toEqual(["S-0014"]);
  expect(detail.lines[0]).toMatchObject({ label: "Landing, Şişli", quantity: 12 });
  const profit = (detail.profit / 100).toLocaleString("en", { minimumFractionDigits: 2 });
  await expect(page.getByRole("group", { name: "Profit" })).toContainText(profit);
  await expectAccessible(page);

  // Only the layouts near the window are drawn.
  const last = page.getByRole("region", { name: `Layout ${detail.plan.layouts.length}`, exact: true });
  await expect(last).toHaveCount(0);
  await page.getByRole("main").evaluate((main) => main.scrollTo(0, main.scrollHeight));
  await expect(last).toBeInViewport();

  await press(page, "Print or PDF");
  await expect(page.locator(".sheet").getByText("Landing, Şişli").first()).toBeVisible();
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(detail.plan.layouts.length);

  await app.restart();
  await page.goto(planAddress);
  await page.reload();
  await expect(page.getByRole("group", { name: "Profit" })).toContainText(profit);
  await expect(diagram).toBeVisible();
  expect(await app.api.plans.get({ id: detail.id })).toEqual(detail);
  await page.goto(orderAddress);
  await expect(cell(page, "Quantity", 1)).toHaveValue("12");
});

test("Stop keeps the best plan so far", async ({ page, app }) => {
  // Turned pieces and any number of stages leave a gap that no search closes in the moment that this takes.
  const [saw] = await app.api.saws.list();
  await app.api.saws.save({ ...saw, layout: "guillotine" });
  await app.api.planning.start({ sawId: saw.id, allowRotation: true, effort: 5 });
  await page.goto("/#/plans");
  await press(page, "Watch it");
  await expect(page.getByRole("group", { name: "Best plan so far" })).toContainText(/\$[1-9]/, { timeout: 60_000 });
  await press(page, "Stop");
  await expect(page.getByRole("group", { name: "Profit" })).toContainText(/\$[1-9]/);
  expect(await app.api.tasks.running()).toEqual([]);

  await press(page, "Release to the saw");
  await expect(page.getByRole("dialog")).toContainText("turns pieces across the vein");
});
