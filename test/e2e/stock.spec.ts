import { expect, test } from "./harness.ts";
import { cell, CM, choose, openScreen, pasteCells, press, startShop, submitDialog, typeCells } from "./screens.ts";

const slab = { stone: "Afyon White", length: 280 * CM, width: 160 * CM, cost: 20_000 };

test("panels pasted in uneven rows keep their good cells, and a bad one is marked where it stands", async ({
  page,
  app,
}) => {
  await startShop(page, app, "/stock/add");
  await pasteCells(page, "Number", 1, [
    ["B7", "280", "159,5", "3", "<b>Şişli</b>", "2", "Polished", "120.50"],
    ["B7-02", "2.4 m", "wide", "", "", "", "", "80", "B"],
    ["X2", "100", "50"],
  ]);
  await expect(cell(page, "Width", 2)).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByText("Row 2, Width (cm): “wide” is not a length.")).toBeVisible();
  await press(page, "Add to stock");
  expect((await app.api.panels.list({})).total).toBe(0);

  await typeCells(page, "Width", 2, ['25 1/2"']);
  await press(page, "Add to stock");
  await expect(cell(page, "Number", 2)).toHaveAttribute("aria-invalid", "true");
  await expect(cell(page, "Length", 2)).toHaveValue("2.4 m");

  await typeCells(page, "Number", 2, ["X1"]);
  await page.keyboard.press("Control+s");
  await expect(page.getByText("5 panels · 15.45 m² · €441.50")).toBeVisible();
  await expect(page.getByRole("row", { name: "X1 <b>Şişli</b> 2 Polished 240 64.77 B" })).toBeVisible();
});

test("panels are filtered, edited together, sold, broken, and put right from the ledger", async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({
    panels: [
      { ...slab, number: "A", quantity: 150 },
      { ...slab, number: "T", quantity: 2, stone: "Travertine" },
    ],
  });
  await openScreen(page, "/stock");
  await choose(page, "Stone", "Afyon White");
  await expect(page.getByText(/^150 panels/)).toBeVisible();
  await page.getByLabel("Select all").click();
  await press(page, "Edit");
  await submitDialog(page, "Save", { Rack: "R9" });
  expect((await app.api.panels.list({ rack: "R9" })).total).toBe(150);

  await press(page, "Clear");
  await page.getByPlaceholder("Number, stone, lot or rack").pressSequentially("trav");
  await page.getByLabel("Select T-01").check();
  await press(page, "Sell whole");
  await press(page.getByRole("dialog"), "Sell whole");
  await expect(page.getByText("This is needed.")).toBeVisible();
  await submitDialog(page, "Sell whole", { Price: "350" });

  await press(page, "T-02");
  await press(page, "More");
  await page.getByRole("menuitem", { name: "Record a breakage" }).click();
  await typeCells(page, "Length", 1, ["140", "160"]);
  await submitDialog(page, "Record the breakage", { Reason: "Fell" });
  await page.getByRole("main").getByRole("link", { name: "Stock" }).click();
  // Within the margins, 110 × 154 of the slab's 280 × 160 cm is left.
  await expect(page.getByText("1 panel · 2.24 m² · €75.63")).toBeVisible();

  await press(page, "Ledger");
  await press(page, "Undo: Sale, T-01");
  await submitDialog(page, "Undo");
  await expect(page.getByRole("row", { name: /Undo: Sold whole T-01.* €200.00 -€350.00/ })).toBeVisible();
});

test("a stocktake writes off what is missing and moves what has strayed", async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({
    panels: [
      { ...slab, number: "A", quantity: 3, rack: "R1" },
      { ...slab, number: "B", rack: "R2" },
    ],
  });
  await openScreen(page, "/stock/stocktake");
  await choose(page, "Rack", "R1");
  for (const number of ["a-01", "B"]) {
    await page.getByLabel("Scan a label").fill(number);
    await page.keyboard.press("Enter");
  }
  await expect(page.getByText("2 of 4 seen")).toBeVisible();
  await page.getByLabel("Select A-02").check();
  await press(page, "Finish");
  await expect(page.getByText("1 not seen, to be written off (€200.00): A-03")).toBeVisible();
  await submitDialog(page, "Record the stocktake");
  const { rows } = await app.api.panels.list({});
  expect(rows.map(({ number, rack }) => `${number} ${rack}`)).toEqual(["A-01 R1", "A-02 R1", "B R1"]);
});

test("a stone is renamed and the grades are put in another order", async ({ page, app }) => {
  await startShop(page, app);
  await app.api.panels.add({ panels: [{ ...slab, stone: "Afyon Whte" }] });
  await openScreen(page, "/settings/stones");
  await press(page, "Rename Afyon Whte");
  await submitDialog(page, "Rename", { Stone: "Afyon White" });
  expect((await app.api.panels.list({})).rows[0].stone).toBe("Afyon White");
  await press(page, "Move C up");
  await press(page, "Save");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect((await app.api.grades.list()).map(({ name }) => name)).toEqual(["A", "C", "B"]);
});
