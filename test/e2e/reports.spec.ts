import { expect, expectAccessible, test } from "./harness.ts";

test.use({ sample: true });

test("every report has its chart and table, follows the period, and prints with its total", async ({ page, app }) => {
  await page.goto("/#/reports");
  const tabs = page.getByRole("navigation", { name: "Reports" });
  for (const name of ["Yield", "Stock value", "Blocks", "Open orders", "Profit"]) {
    await tabs.getByRole("link", { name }).click();
    await expect(page.getByRole("table", { name }).getByRole("row").nth(1)).toBeVisible();
    await expect(page.locator(".recharts-bar-rectangle path").first()).toBeAttached();
  }
  await expectAccessible(page);

  const { total } = await app.api.reports.profit({ by: "month" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".printed-report .totals")).toContainText(
    (total.profit / 100).toLocaleString("en", { minimumFractionDigits: 2 }),
  );
  expect((await page.pdf({ format: "A4" })).toString("latin1")).toContain("/Count 1\n");

  await page.getByLabel("From", { exact: true }).fill("2001-01-01");
  await page.getByLabel("To", { exact: true }).fill("2001-12-31");
  await expect(page.getByText("Nothing in this period")).toBeVisible();
});
