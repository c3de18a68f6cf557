import { expect, test } from "./harness.ts";
import { CM, fillFields, openScreen, press, startShop, submitDialog } from "./screens.ts";

const WARNING = "A: chosen for order Villa (Ada).";

test("every way of losing a chosen slab names its customer first, and the order says so afterwards", async ({
  page,
  app,
}) => {
  await startShop(page, app);
  const { ids } = await app.api.panels.add({ panels: [{ number: "A", length: 280 * CM, width: 160 * CM, cost: 100 }] });
  const piece = { length: 100 * CM, width: 50 * CM, quantity: 1, price: 9000 };
  const lines = [{ ...piece, chosenSlabs: ["A"] }];
  const quote = await app.api.orders.save({ reference: "Villa", customer: "Ada", state: "quote", lines });
  await app.api.orders.save({ lines: [piece] });
  const dialog = page.getByRole("dialog");
  const expectWarning = async () => {
    await expect(dialog.getByRole("alert")).toContainText(WARNING);
    await press(dialog, "Cancel");
    await dialog.waitFor({ state: "hidden" });
  };
  const more = async (name: string) => {
    await press(page, "More");
    await page.getByRole("menuitem", { name }).click();
  };

  await openScreen(page, "/plans");
  await press(page, "Plan now");
  await press(page, "Release to the saw");
  await expectWarning();

  await openScreen(page, "/stock/stocktake");
  await press(page, "Count the whole shop");
  await press(page, "Finish");
  await expectWarning();

  await openScreen(page, `/stock/panel/${ids[0]}`);
  await expect(page.getByRole("link", { name: "Villa" })).toBeVisible();
  for (const action of ["Write off", "Record a breakage"]) {
    await more(action);
    await expectWarning();
  }
  await press(page, "Undo: Receipt, A");
  await expectWarning();
  await press(page, "Edit");
  await fillFields(dialog, { Finish: "Honed" });
  await expectWarning();

  await more("Sell whole");
  await expect(dialog.getByRole("alert")).toContainText(WARNING);
  await submitDialog(page, "Sell all the same", { Price: "350" });
  await openScreen(page, `/orders/${quote.id}`);
  await expect(page.getByText("The chosen slab A is no longer available.")).toBeVisible();
});
