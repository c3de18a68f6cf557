import { expect, test } from "vitest";
import { cm, line, slab, WHITE } from "./inputs.ts";
import { connect, workshop } from "./workshop.ts";

const BLOCK = { number: "K7", stone: "White", length: cm(285), width: cm(150), height: cm(170), price: 100_000 };
const numbers = (page) => page.rows.map((row) => row.number);

test("a block costs its stone, by volume or weight, with freight and sawing", async () => {
  const { api } = await workshop();
  // 2.85 × 1.5 × 1.7 = 7.2675 m³, which at 2,700 kg/m³ is 19,622 kg.
  const byVolume = await api.blocks.save({ ...BLOCK, freight: 30_000, sawing: 50_001 });
  expect(byVolume).toMatchObject({ kilograms: 19_622, cost: 726_750 + 80_001 });
  const byWeight = await api.blocks.save({
    ...BLOCK,
    number: "",
    priceBasis: "tonne",
    price: 30_000,
    kilograms: 20_500,
  });
  expect(byWeight).toMatchObject({ number: "B-0001", cost: 615_000 });
  await expect(api.blocks.save({ ...BLOCK, number: "k7" })).rejects.toThrow("There is already a block k7.");
});

test("sawing predicts the slabs, takes the real count, and spreads the cost to the cent", async () => {
  const { api, accounts } = await workshop();
  const { id } = await api.blocks.save({ ...BLOCK, freight: 1 });
  expect(await api.blocks.forecast({ id, thickness: cm(2) })).toMatchObject({
    count: 55,
    length: cm(285),
    width: cm(170),
  });
  expect(await api.blocks.forecast({ id, thickness: cm(3), direction: "height" })).toMatchObject({
    count: 46,
    width: cm(150),
  });
  await expect(api.blocks.saw({ id, thickness: cm(2), count: 530 })).rejects.toThrow("cannot give 530 slabs");
  await expect(api.blocks.saw({ id, thickness: cm(2), count: 53, length: cm(286) })).rejects.toThrow(
    "larger than block",
  );

  await api.blocks.saw({ id, thickness: cm(2), count: 53 });
  const slabs = await api.panels.list({ blockId: id });
  expect(slabs).toMatchObject({ total: 53, cost: 726_751 });
  expect(new Set(slabs.rows.map((each) => each.cost))).toEqual(new Set([13_712, 13_713]));
  expect(slabs.rows[8]).toMatchObject({ number: "K7-09", lot: "K7", blockNumber: "K7", state: "available" });
  expect(accounts()).toMatchObject({ bought: 726_751, stock: 726_751 });
  await expect(api.blocks.saw({ id, thickness: cm(2), count: 53 })).rejects.toThrow("has been sawn");
});

test("a sawing that is undone can be entered again, after the block's cost is corrected", async () => {
  const { api, accounts } = await workshop();
  const { id } = await api.blocks.save(BLOCK);
  const { entryId } = await api.blocks.saw({ id, thickness: cm(2), count: 50 });
  const save = async (facts) =>
    api.blocks.save({ ...BLOCK, id, version: (await api.blocks.get({ id })).version, ...facts });
  await expect(save({ freight: 500 })).rejects.toThrow("undo the sawing first");
  expect(await save({ supplier: "Quarry" })).toMatchObject({ supplier: "Quarry", slabs: 50 });

  await api.ledger.undo({ entryId });
  await save({ freight: 500 });
  await api.blocks.saw({ id, thickness: cm(2), count: 49 });
  expect(await api.panels.list({})).toMatchObject({ total: 49, cost: 727_250 });
  expect(accounts()).toMatchObject({ bought: 727_250, stock: 727_250 });
});

test("panels are numbered singly, within a bundle, or by the shop", async () => {
  const { api, stock } = await workshop();
  await stock(slab("", { quantity: 2 }), slab("007"), slab("B9", { quantity: 2 }), slab("P-0001"));
  expect(numbers(await api.panels.list({}))).toEqual(["007", "B9-01", "B9-02", "P-0001", "P-0002", "P-0003"]);
});

test("a bad row is named, and none of the rows is added", async () => {
  const { api, stock } = await workshop();
  await expect(stock(slab("İ1"), slab("i1"))).rejects.toMatchObject({
    message: "The number i1 is already taken by another panel.",
    data: { row: 1, field: "number" },
  });
  await expect(stock(slab("A"), slab("B", { width: -5 }))).rejects.toMatchObject({
    message: "Row 2, Width: must be more than zero.",
    data: { row: 1, field: "width" },
  });
  await expect(stock(slab("A", { lenght: 5 }))).rejects.toThrow("Row 1, lenght: is not a known field.");
  await api.settings.update({ language: "tr" });
  await expect(stock(slab("A", { cost: -1 }))).rejects.toThrow("1. satır, Maliyet: eksi olamaz.");
  expect((await api.panels.list({})).total).toBe(0);
  expect((await api.ledger.list({})).total).toBe(0);
});

test("search ignores case and accents in either language, and takes every character as text", async () => {
  const { api, stock } = await workshop();
  await stock(slab("1", { stone: "IŞIKLI Şişli" }), slab("2", { stone: "İZMİR", note: "50% off'; --" }), slab("3"));
  const find = async (text) => numbers(await api.panels.list({ text }));
  expect(await find("ışıklı")).toEqual(["1"]);
  expect(await find("SISLI isikli")).toEqual(["1"]);
  expect(await find("izmir")).toEqual(["2"]);
  expect(await find("%")).toEqual(["2"]);
  expect(await find("'; --")).toEqual(["2"]);
  expect(await find("_")).toEqual([]);
});

test("lists are ordered by the shop's language, count naturally, and come in pages", async () => {
  const { api, stock } = await workshop();
  await stock(slab("B10", { rack: "Çam" }), slab("B2", { rack: "Cuma", cost: 5 }), slab("b1", { rack: "Dere" }));
  expect(numbers(await api.panels.list({}))).toEqual(["b1", "B2", "B10"]);
  expect(numbers(await api.panels.list({ sort: "rack" }))).toEqual(["B10", "B2", "b1"]);
  await api.settings.update({ language: "tr" });
  expect(numbers(await api.panels.list({ sort: "rack" }))).toEqual(["B2", "B10", "b1"]);
  const page = await api.panels.list({ sort: "cost", descending: true, offset: 1, limit: 1 });
  expect(page).toMatchObject({ rows: [{ number: "B10" }], total: 3, area: 6, cost: 20_005 });
});

test("many panels are edited at once, in the ledger, and that can be undone", async () => {
  const { api, stock, panel, accounts } = await workshop();
  const ids = await stock(slab("A", { quantity: 2, rack: "R1" }));
  const panels = ids.map((id) => ({ id, version: 1 }));
  const { entryId } = await api.panels.edit({ panels, changes: { rack: "R2", cost: 12_000 } });
  expect(accounts()).toMatchObject({ bought: 24_000, stock: 24_000 });
  expect((await api.panels.history({ id: ids[0] })).at(-1)).toMatchObject({
    kind: "corrected",
    changes: { rack: ["R1", "R2"], cost: [10_000, 12_000] },
  });
  await api.ledger.undo({ entryId });
  expect(await panel(ids[1])).toMatchObject({ rack: "R1", cost: 10_000 });
  await expect(api.ledger.undo({ entryId })).rejects.toThrow("already been undone");
});

test("a second window cannot overwrite an edit unnoticed, and can tell that something changed", async () => {
  const { api, stock, dataDir, edit, panel } = await workshop();
  const [id] = await stock(slab("A"));
  const other = connect({ dataDir }).api;
  const seen = await other.panels.get({ id });
  const revision = await other.app.revision();
  await edit(id, { rack: "R1" });
  expect(await other.app.revision()).not.toBe(revision);
  const late = other.panels.edit({ panels: [{ id, version: seen.version }], changes: { rack: "R2" } });
  await expect(late).rejects.toMatchObject({ code: "CONFLICT" });
  expect((await panel(id)).rack).toBe("R1");
  await api.settings.update({ version: 1, unit: "mm" });
  await expect(other.settings.update({ version: 1, unit: "in" })).rejects.toMatchObject({ code: "CONFLICT" });
});

test("a defect must lie on its panel, also after the panel is measured again", async () => {
  const { stock, edit } = await workshop();
  const [id] = await stock(slab("A", { defects: [{ x: cm(190), y: 0, length: cm(10), width: cm(5) }] }));
  await expect(edit(id, { length: cm(199) })).rejects.toThrow("A defect lies partly outside panel A");
});

test("salvage keeps its slab's defects: exactly if its place is given, else wherever they could lie", async () => {
  const { api, stock, panel } = await workshop();
  const [id] = await stock(slab("A", { defects: [{ x: cm(10), y: cm(20), length: cm(5), width: cm(5) }] }));
  const size = { length: cm(60), width: cm(90) };
  const breakInto = (...salvage) => api.panels.break({ id, reason: "Dropped", salvage });
  await expect(breakInto({ ...size, x: cm(141) })).rejects.toThrow("past the edge");

  const { remnantIds } = await breakInto({ ...size, x: cm(2), y: cm(10) }, { ...size, x: cm(100), y: 0 }, size);
  expect(await Promise.all(remnantIds.map(panel))).toMatchObject([
    { defects: [{ x: cm(8), y: cm(10), length: cm(5), width: cm(5) }], note: "" },
    { defects: [], note: "" },
    // Its corner may have been up to 140 cm along the slab, and 10 cm across.
    { defects: [{ x: 0, y: cm(10), length: cm(15), width: cm(15) }], note: expect.stringContaining("Check the stone") },
  ]);
});

test("a sale is shared by area, and a write-off is a loss", async () => {
  const { api, stock, accounts } = await workshop();
  const [large, small, spoilt] = await stock(slab("A"), slab("B", { length: cm(100) }), slab("C"));
  const { entryId } = await api.panels.sell({ ids: [large, small], price: 30_001, customer: "Mason" });
  const { rows } = await api.ledger.list({ entryId, descending: false });
  expect(rows.map((row) => [row.revenue, row.customer])).toEqual([
    [20_001, "Mason"],
    [10_000, "Mason"],
  ]);
  await expect(api.panels.writeOff({ ids: [spoilt, large], reason: "Stained" })).rejects.toThrow(
    "Panel A has been sold.",
  );
  await api.panels.writeOff({ ids: [spoilt], reason: "Stained" });
  expect(accounts()).toEqual({ bought: 30_000, stock: 0, used: 20_000, lost: 10_000, revenue: 30_001 });
});

test("a stocktake records its differences as movements", async () => {
  const { api, stock, accounts } = await workshop();
  const [gone, strayed, broken] = await stock(slab("A"), slab("B"), slab("C"));
  const added = [slab("D", { cost: 700 })];
  const { entryId } = await api.panels.stocktake({ missing: [gone], moved: [{ id: strayed, rack: "Z" }], added });
  const { rows } = await api.ledger.list({ entryId, descending: false });
  expect(rows.map((row) => `${row.panelNumber} ${row.kind}`)).toEqual(["B moved", "A missing", "D found"]);
  expect(accounts()).toMatchObject({ bought: 30_700, stock: 20_700, lost: 10_000 });

  await api.panels.stocktake({ found: [gone] });
  expect(accounts()).toMatchObject({ stock: 30_700, lost: 0 });
  await expect(api.ledger.undo({ entryId })).rejects.toThrow("A has been found in a stocktake since");
  await api.panels.break({ id: broken, reason: "Dropped" });
  await expect(api.panels.stocktake({ found: [broken] })).rejects.toThrow("recorded as broken");
});

test("undoing a receipt frees its numbers, and leaves no corrected cost behind", async () => {
  const { api, stock, edit, accounts } = await workshop();
  const { entryId, ids } = await api.panels.add({ panels: [slab("A"), slab("B")] });
  await edit(ids[0], { cost: 12_345, rack: "R9" });
  const sale = await api.panels.sell({ ids: [ids[1]], price: 1 });
  await expect(api.ledger.undo({ entryId })).rejects.toThrow("B has been sold since");
  await api.ledger.undo({ entryId: sale.entryId });
  await api.ledger.undo({ entryId });
  expect(accounts()).toEqual({ bought: 0, stock: 0, used: 0, lost: 0, revenue: 0 });
  expect(await stock(slab("A"))).toHaveLength(1);
});

test("the ledger can only be added to", async () => {
  const { shop, stock } = await workshop();
  await stock(slab("A"));
  for (const sql of [
    "UPDATE movements SET revenue = 1",
    "DELETE FROM movements",
    "UPDATE entries SET day = ''",
    "DELETE FROM entries",
  ]) {
    expect(() => shop.db.run(sql)).toThrow("the ledger is only added to");
  }
});

test("spellings of a stone are one material, and its name can be mended", async () => {
  const { api, stock, order } = await workshop();
  await stock(slab("A", { stone: "Mugla" }), slab("B", { stone: " MUĞLA " }), slab("C"));
  const { id } = await order([line({ stone: "muğla" })]);
  await api.materials.rename({ from: "Mugla", to: "Muğla Beyazı" });
  expect(await api.materials.list()).toMatchObject([{ stone: "Muğla Beyazı", panels: 2, area: 4 }, WHITE]);
  expect((await api.orders.get({ id })).lines[0].stone).toBe("Muğla Beyazı");
  expect(numbers(await api.panels.list({ text: "beyazi" }))).toEqual(["A", "B"]);
  await expect(api.materials.rename({ from: "Muğla Beyazı", to: "white" })).rejects.toThrow("already a stone");
});
