import { expect, expectAccessible, test } from "./harness.ts";
import { cell, goToCell, pasteCells, press, startShop } from "./screens.ts";

test("a grid tells a screen reader where it is, what a cell holds and what is wrong, by the keyboard alone", async ({
  page,
  app,
}) => {
  await startShop(page, app, "/stock/add");
  const grid = page.getByRole("grid", { name: "Panels" });
  const focused = page.locator(":focus");
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const expectAt = async (row: number, column: number) => {
    await expect(
      grid.locator(`[role=row][aria-rowindex="${row + 1}"] [role=gridcell][aria-colindex="${column + 1}"]`),
    ).toBeFocused();
  };
  await expect(grid).toHaveAttribute("aria-rowcount", "7");
  await expect(grid.getByRole("row").first().getByRole("columnheader")).toContainText(["Row", "Number", "Length (cm)"]);
  await expect(grid.getByRole("rowheader")).toHaveText(["1", "2", "3", "4", "5", "6"]);

  await page.getByRole("main").getByRole("link", { name: "Stock" }).focus();
  await keys("Tab");
  await expectAt(1, 1);
  await expect(focused).toHaveAccessibleDescription("Empty, taken as Automatic");
  await keys("Tab");
  await page.keyboard.type("280");
  await keys("Tab");
  await page.keyboard.type("wide");
  await keys("Enter");
  await expectAt(2, 3);
  await keys("ArrowUp");
  await expect(focused).toHaveAccessibleName("wide");
  await expect(focused).toHaveAttribute("aria-invalid", "true");
  await expect(focused).toHaveAccessibleDescription(/^“wide” is not a length/);
  await keys("Shift+ArrowLeft");
  await expect(grid.getByRole("gridcell", { selected: true })).toHaveCount(2);
  await expectAccessible(page);

  await keys("Control+ArrowRight", "Space");
  await expect(cell(page, "Sawn edges", 1)).toBeFocused();
  await expect(focused).toBeChecked();

  await keys("Escape", "Tab");
  await expect(focused).toHaveText("Go to the cell");
  await keys("Enter");
  await expectAt(1, 3);
  await page.keyboard.type("160");
  await keys("Enter", "Escape", "Tab");
  await expect(page.getByLabel("Received")).toBeFocused();
});

test("a row far down a long grid knows its place, and takes the grade, lot and rack of the first", async ({
  page,
  app,
}) => {
  await startShop(page, app, "/stock/add");
  const first = ["", "280", "160", "", "White", "2", "", "90", "B", "K4", "R2"];
  await pasteCells(page, "Number", 1, [first, ...Array.from({ length: 99 }, () => ["", "250", "150"])]);
  await goToCell(page, "Lot", 2);
  await page.keyboard.press("Control+ArrowDown");
  await page.keyboard.press("ArrowUp");
  await expect(page.locator("[role=row]:has(:focus)")).toHaveAttribute("aria-rowindex", "101");
  await expect(page.locator(":focus")).toHaveAccessibleDescription("Empty, taken as K4");
  await press(page, "Add to stock");
  await expect.poll(async () => (await app.api.panels.list({ grade: "B", lot: "K4", rack: "R2" })).total).toBe(100);
});
