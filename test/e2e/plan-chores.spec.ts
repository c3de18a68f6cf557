import { expect, test } from "./harness.ts";
import { CM, openScreen, press, startShop, submitDialog } from "./screens.ts";

test("a line is resized, a chosen slab is named before it is marked cut, and outdated drafts are cleared", async ({
  page,
  app,
}) => {
  const { api } = app;
  const dialog = page.getByRole("dialog");
  await startShop(page, app);
  await api.panels.add({
    panels: ["A", "B"].map((number) => ({ number, length: 200 * CM, width: 100 * CM, cost: 100 })),
  });
  const top = { label: "Top", length: 190 * CM, width: 90 * CM, quantity: 2, price: 9000 };
  const { id } = await api.orders.save({ reference: "Lobby", lines: [top], oneLot: false });
  for (const number of [1, 2]) {
    await openScreen(page, "/plans");
    await expect(page.getByRole("button", { name: /outdated/ })).toBeHidden();
    await press(page, "Plan now");
    await expect(page.getByRole("heading", { name: `Plan ${number}` })).toBeVisible();
  }
  await press(page, "Release to the saw");

  await press(page, "Change the plan");
  await press(page, "Resize: Lobby · Top");
  await submitDialog(page, "OK", { Width: "80" });
  await press(page, "Show the differences");
  await expect(
    page.getByText("Lobby · Top: 2 of 190 × 80 cm in place of 2 of 190 × 90 cm. The order changes too."),
  ).toBeVisible();
  await press(page, "Apply the change");
  await expect(page.getByText("The plan is now at revision 2")).toBeVisible();
  expect((await api.orders.get({ id })).lines[0].width).toBe(80 * CM);

  await api.orders.save({
    reference: "Villa",
    customer: "Ada",
    state: "quote",
    lines: [{ ...top, chosenSlabs: ["A"] }],
  });
  await press(page, "Mark cut: A");
  await expect(dialog.getByRole("alert")).toContainText("A: chosen for order Villa (Ada).");
  await press(dialog, "Cancel");
  await dialog.waitFor({ state: "hidden" });
  await press(page, "Mark several cut");
  await dialog.getByRole("checkbox").first().check();
  await expect(dialog.getByRole("alert")).toContainText("A: chosen for order Villa (Ada).");
  await submitDialog(page, "Mark 2 cut");

  await openScreen(page, "/plans");
  await press(page, "Clear 1 outdated draft");
  await submitDialog(page, "Clear 1 outdated draft");
  await expect(page.getByRole("link", { name: /^Plan \d/ })).toHaveText(["Plan 2 · Revision 2"]);
});
