import { textsCutShort } from "./cut-short.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { CM, openScreen, press, startShop, submitDialog } from "./screens.ts";

const piece = (label, length, width, quantity = 1) => ({
  label,
  length: length * CM,
  width: width * CM,
  quantity,
  price: 60_000,
});

test("a released plan takes a rush order and a move by hand, and only what changed is printed again", async ({
  page,
  app,
}) => {
  const { api } = app;
  const expectSound = async () => expect((await api.backups.audit()).faults).toEqual([]);
  const expectTidy = async () => {
    await expectAccessible(page);
    expect(await textsCutShort(page)).toEqual([]);
  };
  await startShop(page, app);
  const size = { length: 280 * CM, width: 160 * CM, cost: 40_000 };
  await api.panels.add({ panels: [{ ...size, number: "K7", lot: "K7", quantity: 5 }] });
  const lines = [piece("Island", 270, 150), piece("Table", 260, 145), piece("Counter", 270, 95)];
  await api.orders.save({ reference: "Villa", customer: "Ada", lines });

  await test.step("release a plan", async () => {
    await openScreen(page, "/plans");
    await press(page, "Plan now");
    await press(page, "Release to the saw");
    await expect(page.getByRole("link", { name: "Saw view" })).toBeVisible();
    await expectSound();
  });
  const released = await api.plans.get({ id: 1 });
  const slabOf = (label) => {
    const { piece: id } = released.lines.find((line) => line.label === label);
    return released.panels.find(({ layout }) => released.plan.layouts[layout].pieces[0].piece === id);
  };
  const [island, table, counter] = ["Island", "Table", "Counter"].map(slabOf);
  const [remnant] = counter.remnantNumbers;

  await test.step("cut one slab", async () => {
    await page.getByRole("tab", { name: /^Panels/ }).click();
    await press(page, `Mark cut: ${island.number}`);
    await expect(page.getByText("1 of 3 cut")).toBeVisible();
    await expectSound();
  });

  await test.step("add a rush order, which comes from a remnant not yet cut", async () => {
    await api.orders.save({ reference: "Rush", customer: "Bo", lines: [piece("Vanity", 120, 55)] });
    await press(page, "Change the plan");
    await page.getByRole("row", { name: /Rush/ }).getByRole("checkbox").check();
    await expectTidy();
    await press(page, "Show the differences");
    await expect(page.getByText(`Remnant ${remnant} is used once ${counter.number} has been cut.`)).toBeVisible();
    await expect(page.getByRole("group", { name: "Layouts to print" })).toContainText("13 stay as printed");
    await expectTidy();
    expect((await api.plans.get({ id: 1 })).revision).toBe(1);
    await press(page, "Apply the change");
    await expect(page.getByText("The plan is now at revision 2")).toBeVisible();
    await expectSound();
  });

  await test.step("move a piece by hand", async () => {
    await press(page, "Change the plan");
    await press(page, "Move pieces by hand");
    await page.getByRole("option", { name: new RegExp(table.number) }).click();
    await page.getByRole("option", { name: /^Table/ }).click();
    for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expect(page.getByRole("status", { name: "What happened" })).toContainText("Table laid");
    await press(page, "Done");
    await expect(page.getByText(`Throw away the old sheet of layout ${table.layout + 1}.`)).toBeVisible();
    await expectSound();
    await press(page, "Apply the change");
    await expect(page.getByText("The plan is now at revision 3")).toBeVisible();
    await expectTidy();
    await expectSound();
  });

  await test.step("print only what changed", async () => {
    const printedLayouts = async () => {
      await expect(page.getByRole("checkbox", { name: /^Only what changed/ })).toBeChecked();
      return (await page.getByText(/^Layout \d · Revision \d$/).allTextContents()).sort();
    };
    const moved = `Layout ${table.layout + 1} · Revision 3`;
    await press(page, "Print what changed");
    await expect.poll(printedLayouts).toEqual([moved]);
    await openScreen(page, "/plans/1");
    await page.getByRole("tab", { name: "Revisions" }).click();
    await press(page.getByRole("region", { name: "Revision 2" }), "Print what changed");
    await expect.poll(printedLayouts).toEqual([moved, "Layout 4 · Revision 2"]);
    await expectSound();
  });

  await test.step("scan an outdated sheet, and one that is still good", async () => {
    const scan = async (code) => {
      await openScreen(page, "/plans");
      await page.keyboard.press("ControlOrMeta+k");
      await page.getByRole("combobox", { name: "Search" }).fill(code);
      await page.keyboard.press("Enter");
    };
    await scan(released.sheets[table.layout].code);
    await expect(page.getByRole("alert")).toContainText("Do not cut from this sheet.");
    await scan(released.sheets[counter.layout].code);
    await expect(page.getByRole("heading", { level: 1 })).toContainText(counter.number);
  });

  await test.step("finish", async () => {
    await openScreen(page, "/plans/1");
    const { profit } = await api.plans.get({ id: 1 });
    await press(page, "Mark several cut");
    await page.getByRole("dialog").getByRole("checkbox").first().check();
    await expectTidy();
    await submitDialog(page, "Mark 3 cut");
    await expect(page.getByText("4 of 4 cut")).toBeVisible();
    await expectSound();
    expect((await api.orders.list({})).rows.map(({ state }) => state)).toEqual(["done", "done"]);
    expect((await api.reports.profit({ by: "plan" })).total.profit).toBe(profit);
  });
});
