import DxfParser from "dxf-parser";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { textFaults } from "../sheets/text-faults.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import type { ServedShop } from "./serve.ts";

const CM = 10_000_000;
const stone = { stone: "Marmara White", thickness: 2 * CM, finish: "polished" };

/** Two slabs of different sizes, with one top on each and a remnant beside it. */
async function plannedShop({ api }: ServedShop) {
  await api.app.open({ sample: false, settings: { language: "en", unit: "cm" } });
  const slabs = [200, 210].map((length, n) => ({
    ...stone,
    number: `S-${n + 1}`,
    rack: `A${n + 1}`,
    length: length * CM,
    width: 100 * CM,
    cost: 10_000,
  }));
  await api.panels.add({ panels: slabs });
  const lines = [{ ...stone, label: "<img src=x>Şişli", length: 120 * CM, width: 90 * CM, quantity: 2, price: 50_000 }];
  await api.orders.save({ reference: "SO-1", customer: "Sample Hotel", lines });
  const { taskId } = await api.planning.start({ effort: 1, trim: CM });
  await expect.poll(async () => (await api.planning.status({ taskId })).state, { timeout: 60_000 }).toBe("done");
  return (await api.planning.status({ taskId })).result!.planId;
}

test("a plan is previewed, printed, labelled and saved as DXF", async ({ app, page }) => {
  const id = await plannedShop(app);
  await page.goto(`/#/print/plan/${id}`);
  await expect(page.locator(".sheet")).toHaveCount(3);
  await expect(page.getByText("DRAFT: DO NOT CUT")).toHaveCount(3);

  await app.api.plans.release({ id });
  await page.reload();
  await expect(page.locator(".sheet").nth(1)).toContainText("A: <img src=x>Şişli");
  await expect(page.getByText("DRAFT")).toHaveCount(0);
  expect(await textFaults(page)).toEqual([]);
  await expectAccessible(page);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);

  await page.goto(`/#/print/plan/${id}/labels`);
  await expect(page.locator(".label")).toHaveCount(4);
  const code = await page.locator(".label text").first().textContent();
  expect(await app.api.search.find({ text: code! })).toMatchObject([{ kind: "piece", exact: true }]);

  await page.goto(`/#/plans/${id}`);
  await page.getByRole("button", { name: "More", exact: true }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: /DXF/ }).click();
  const files = unzipSync(readFileSync(await (await download).path()));
  expect(Object.keys(files)).toEqual([`PLAN-${id}-layout-01-mm.dxf`, `PLAN-${id}-layout-02-mm.dxf`]);
  expect(new DxfParser().parseSync(strFromU8(Object.values(files)[0]))!.header.$INSUNITS).toBe(4);
});

test("the sawyer steps through a panel's cuts, marks it cut, and can take that back", async ({ app, page }) => {
  const id = await plannedShop(app);
  await app.api.plans.release({ id });
  const [first, second] = (await app.api.plans.get({ id })).panels;
  const heading = page.getByRole("heading", { level: 1 });
  const step = page.locator(".saw-step");

  await page.goto("/#/saw");
  await page.getByRole("link", { name: "Start cutting" }).click();
  await expect(heading).toHaveText(`Panel ${first.number}`);
  await expect(step).toContainText(`Rack ${first.rack}`);
  await page.getByRole("button", { name: "Next", exact: true }).click();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowRight");
  await page.reload();
  await expect(step).toContainText(/Cut 5 of 6.*120 cm.*KEEP/);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Cut", exact: true }).click();
  await page.getByLabel("Rack for the remnants").fill("C9");
  await page.keyboard.press("Enter");
  await expect(heading).toHaveText(`Panel ${second.number}`);
  const remnants = await app.api.panels.list({ kind: "remnant" });
  expect(remnants.rows).toMatchObject([{ number: first.remnantNumbers[0], rack: "C9" }]);

  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("ArrowUp");
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("button", { name: "Cut", exact: true })).toBeEnabled();
  expect((await app.api.plans.get({ id })).panelsCut).toBe(0);
});

/** One slab with three strips of sills, whose crosscuts line up, under a strip that is a remnant. */
async function releasedSills({ api }: ServedShop) {
  await api.app.open({ sample: false, settings: { language: "en", unit: "cm" } });
  await api.panels.add({ panels: [{ ...stone, lot: "K7", length: 201 * CM, width: 160 * CM, cost: 10_000 }] });
  const lines = [{ ...stone, label: "Sill", length: 100 * CM, width: 30 * CM, quantity: 6, price: 50_000 }];
  await api.orders.save({ reference: "SO-1", dueOn: "2031-03-20", note: "Drip groove <b>below</b>", lines });
  const { taskId } = await api.planning.start({ effort: 1, trim: 0, kerf: CM });
  await expect.poll(async () => (await api.planning.status({ taskId })).state, { timeout: 60_000 }).toBe("done");
  const id = (await api.planning.status({ taskId })).result!.planId;
  await api.plans.release({ id });
  return id;
}

test("the sheet and the saw view say what to slide, for the blade that is fitted now", async ({ app, page }) => {
  const id = await releasedSills(app);
  await page.goto(`/#/plans/${id}`);
  await expect(page.getByText("Saw time about 14 min · Cut length 7 m · 4 cuts · 1 slide")).toBeVisible();
  await page.getByRole("tab", { name: "Crates" }).click();
  await expect(page.getByRole("cell", { name: "127", exact: true })).toBeVisible();

  await page.goto(`/#/print/plan/${id}`);
  const [first, second] = [0, 1].map((n) => page.locator(".sheet").nth(n));
  await expect(first).toContainText(/4 cuts · 1 slide.*Due .*2031 · Crate about 127 kg.*Drip groove <b>below<\/b>/);
  await expect(second).toContainText(/Lot K7.*2031.*Drip groove.*Slide 6 cm up: R1.*all above cut 3.*through 3 parts/);
  expect(await textFaults(page)).toEqual([]);
  await page.goto(`/#/print/plan/${id}/labels`);
  await expect(page.locator(".label").first()).toContainText(/Due .*2031/);

  await page.goto("/#/settings/cutting");
  await page.getByRole("button", { name: "Edit Bridge saw" }).click();
  await page.getByLabel("Blade diameter").fill("4");
  await page.keyboard.press("Enter");
  await expect(page.getByText("A blade’s diameter is from 150 to 2000 mm.")).toBeVisible();
  await page.getByLabel("Blade diameter").fill("500 mm");
  await expect(page.getByText("runs 7.1 cm past the end of a cut in 2 cm stone")).toBeVisible();
  await page.getByText("Speed and handling").click();
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await page.goto(`/#/saw/${id}`);
  const step = page.locator(".saw-step");
  await expect(step).toContainText("Leave the table free for 7 cm above the panel.");
  for (let presses = 0; presses < 4; presses++) await page.getByRole("button", { name: "Next", exact: true }).click();
  await page.reload();
  await expect(step).toContainText(/Before cut 4.*7 cm.*all above cut 3.*R1/);
  await expect(page.locator(".saw-bar .mantine-Badge-root")).toHaveText("On the saw");
  await expectAccessible(page);
  await page.keyboard.press("ArrowRight");
  await expect(step).toContainText(/Cut 4 of 4.*through 3 parts.*100 cm.*6 pieces/);

  await page.goto(`/#/saw/${id}?panel=9&cut=2`);
  await expect(page.getByText("That panel is no longer in this plan")).toBeVisible();
});

test("a remnant that the plan has yet to make waits for its slab, and giving it up is warned of", async ({
  app,
  page,
}) => {
  const { api } = app;
  const id = await releasedSills(app);
  const lines = [{ ...stone, label: "Shelf", length: 150 * CM, width: 50 * CM, quantity: 1, price: 50_000 }];
  const rush = await api.orders.save({ reference: "Rush", lines });
  const { taskId } = await api.revisions.start({ planId: id, request: { addOrderIds: [rush.id] } });
  await expect.poll(async () => (await api.planning.status({ taskId })).state, { timeout: 60_000 }).toBe("done");
  const change = await api.plans.get({ id: (await api.planning.status({ taskId })).result!.planId });
  await api.revisions.apply({ id: change.id, version: change.version });
  const [slab] = (await api.plans.get({ id })).panels;

  await page.goto(`/#/print/plan/${id}/labels?since=1`);
  await expect(page.locator(".label", { hasText: "Shelf" })).toHaveCount(1);
  await expect(page.locator(".label", { hasText: "Sill" })).toHaveCount(0);

  await page.goto(`/#/saw/${id}`);
  await page.getByRole("button", { name: "Next panel" }).click();
  await expect(page.locator(".saw-step")).toContainText(`Remnant of ${slab.number}: cut that first`);
  await expect(page.getByRole("button", { name: "Cut", exact: true })).toBeDisabled();
  await page.getByRole("button", { name: "Previous panel" }).click();
  await page.getByRole("button", { name: "Cut", exact: true }).click();
  await page.getByRole("checkbox", { name: /^R1/ }).uncheck();
  await expect(page.getByText("Layout 2 is to be cut from R1.")).toBeVisible();
});
