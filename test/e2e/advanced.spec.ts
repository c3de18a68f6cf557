import { expect, expectAccessible, test } from "./harness.ts";

test.use({ sample: true });

test("compares the ticked methods on the open orders, and runs one that cannot take them on an example", async ({
  page,
  app,
}) => {
  const plansBefore = (await app.api.plans.list({})).total;
  await page.goto("/#/advanced");
  const boxes = page.getByRole("table", { name: "Methods" }).getByRole("checkbox");
  await expect(boxes).toHaveCount(13);
  for (const box of await boxes.all()) await box.uncheck();
  await expect(page.getByRole("button", { name: "Compare" })).toBeDisabled();
  for (const name of ["panel-unit", "stacks-1"]) await page.getByRole("checkbox", { name, exact: true }).check();
  await page.getByLabel("Time for each").selectOption("2");
  await page.getByRole("button", { name: "Compare" }).click();

  await expect(page.getByText("stacks-1: it plans for least cost only")).toBeVisible({ timeout: 30_000 });
  const result = page.getByRole("table", { name: "Results" }).getByRole("row", { name: /panel-unit/ });
  await expect(result).toContainText(/Not proven|First fit/);
  await expect(page.getByRole("region", { name: "Profit as each method runs" })).toContainText("panel-unit");
  const example = page.getByRole("region", { name: "Example: only two crates open" });
  await expect(example).toContainText("Made-up job, nothing is saved");
  await expect(example.getByRole("row", { name: /stacks-1/ })).toContainText(
    /(Proven best|Not proven|First fit).*\d,\d00/,
  );
  await expectAccessible(page);

  await page.reload();
  await expect(result).toBeVisible();
  expect((await app.api.plans.list({})).total).toBe(plansBefore);
});

test("refuses to compare when nothing remains to be cut", async ({ app }) => {
  const methods = [{ name: "default", options: {} }];
  const comparison = app.api.methods.compare({ request: { orderIds: [] }, methods, secondsEach: 1 });
  await expect(comparison).rejects.toThrow("nothing to plan");
});
