import Sqlite from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { Db } from "../../../db/db.ts";
import { applyMigrations, MIGRATIONS } from "../../../db/migrations/index.ts";
import { remnantCosts } from "../../../measure/remnant-cost.ts";
import { auditShop } from "../../../shop/audit/audit.ts";
import { cm, line, slab } from "./inputs.ts";
import { connect, workshop } from "./workshop.ts";

const MARGINS = { lengthMargin: cm(30), widthMargin: cm(6) };
const SMALLEST = { length: cm(60), width: cm(20) };
const BY_MARGINS = { minRemnant: SMALLEST, remnantMargins: MARGINS };
const BY_AREA = { minRemnant: SMALLEST, remnantMargins: null };
const size = (length, width) => ({ length: cm(length), width: cm(width) });

/** A slab of 200 × 100 at 100.00 gives two pieces at 80.00, and a remnant of 200 × 50: 50.00 by area, 37.40 by margins. */
async function shopWithRemnant(options = {}) {
  const shop = await workshop(options);
  const { api, stock, order, release } = shop;
  async function sendSlabToSaw() {
    const panelIds = await stock(slab(""));
    return release({ panelIds, orderIds: [(await order([line()])).id] });
  }
  async function revalue(rule) {
    const { changed, gain } = await api.remnants.preview(rule);
    return api.remnants.revalue({ ...rule, shown: { changed, gain } });
  }
  const planId = await sendSlabToSaw();
  const cut = await api.plans.cut({ planId, position: 1 });
  return { ...shop, sendSlabToSaw, revalue, planId, cutId: cut.entryId, remnantId: cut.remnantIds[0] };
}

describe("a remnant's cost", () => {
  const panel = { ...size(200, 100), cost: 10_001 };

  test("is the stone within the margins, at the price of new stone, to the nearest cent", () => {
    expect(remnantCosts(panel, [size(200, 50), size(30, 50), size(50, 30)], MARGINS)).toEqual([3740, 0, 240]);
    expect(remnantCosts({ ...panel, cost: 7990, fullCost: 20_000 }, [size(200, 50)], MARGINS)).toEqual([7480]);
    expect(remnantCosts(panel, [size(200, 50)], null)).toEqual([5001]);
  });

  test("is never more than its panel cost", () => {
    const cheap = { ...panel, cost: 1001, fullCost: 20_000 };
    expect(remnantCosts(cheap, [size(200, 40), size(200, 40)], MARGINS)).toEqual([501, 500]);
  });

  test("keeps to the price of new stone from one remnant to the next, and in salvage", async () => {
    const { api, panel: read, order, release, remnantId, planId } = await shopWithRemnant({ remnantMargins: MARGINS });
    expect(await read(remnantId)).toMatchObject({ cost: 3740, fullCost: 5000 });
    await order([line({ quantity: 1 })]);
    const [next] = (await api.plans.cut({ planId: await release(), position: 1 })).remnantIds;
    expect(await read(next)).toMatchObject({ ...size(100, 50), cost: 1540, fullCost: 2500 });

    const salvage = [size(80, 26)];
    const [ofPanel] = (await api.panels.break({ id: next, reason: "Dropped", salvage })).remnantIds;
    const { lineId } = (await api.plans.get({ id: planId })).lines[0];
    const [ofPiece] = (await api.plans.breakPiece({ planId, position: 1, lineId, reason: "Chip", salvage })).remnantIds;
    for (const id of [ofPanel, ofPiece]) expect(await read(id)).toMatchObject({ cost: 500, fullCost: 1040 });
  });

  test("is its worth from the moment that it is added by hand, and undoing that leaves nothing behind", async () => {
    const { api, panel: read, accounts } = await workshop({ remnantMargins: MARGINS });
    const { entryId, ids } = await api.panels.add({
      panels: [slab("", { kind: "remnant", width: cm(50), cost: 5000 })],
    });
    expect(await read(ids[0])).toMatchObject({ cost: 3740, fullCost: 5000 });
    expect((await api.reports.profit({ by: "month" })).total).toMatchObject({
      revalued: -1260,
      profit: 0,
      cashProfit: 0,
    });
    await api.ledger.undo({ entryId });
    expect(accounts()).toEqual({ bought: 0, stock: 0, used: 0, lost: 0, revenue: 0 });
  });

  test("stands as it is typed, and its full cost follows", async () => {
    const { api, panel: read, edit, stock, remnantId } = await shopWithRemnant({ remnantMargins: MARGINS });
    const { entryId } = await edit(remnantId, { cost: 1870 });
    expect(await read(remnantId)).toMatchObject({ cost: 1870, fullCost: 2500 });
    expect((await api.remnants.valuation()).outOfLine).toBe(0);
    await api.ledger.undo({ entryId });
    expect(await read(remnantId)).toMatchObject({ cost: 3740, fullCost: 5000 });

    await edit(remnantId, { length: cm(60) });
    expect(await api.remnants.preview(BY_MARGINS)).toMatchObject({ before: 3740, after: 2200 });

    const [slabId] = await stock(slab(""));
    await edit(slabId, { cost: 7 });
    expect(await read(slabId)).toMatchObject({ cost: 7, fullCost: 7 });
  });
});

describe("a revaluation", () => {
  test("shows its effect, is one entry apart from profit, and its undo brings back the rule", async () => {
    const { api, panel, revalue, remnantId, accounts } = await shopWithRemnant();
    const before = accounts();
    const rule = { ...BY_MARGINS, minRemnant: size(70, 10) };
    expect(await api.remnants.preview(rule)).toMatchObject({ changed: 1, before: 5000, after: 3740, gain: -1260 });
    expect(accounts()).toEqual(before);

    const { entryId } = await revalue(rule);
    expect(await api.settings.get()).toMatchObject(rule);
    expect(await panel(remnantId)).toMatchObject({ cost: 3740, fullCost: 5000 });
    expect((await api.ledger.list({ entryId })).rows).toMatchObject([{ kind: "revalued", stockCost: -1260 }]);
    expect((await api.reports.profit({ by: "plan" })).rows).toMatchObject([
      { key: 1, profit: 11_000, revalued: 0 },
      { key: null, profit: 0, cashProfit: 0, writtenOff: 0, revalued: -1260 },
    ]);
    expect((await api.reports.stock({})).flow).toEqual({
      opening: 0,
      bought: 10_000,
      used: 5000,
      writtenOff: 0,
      revalued: -1260,
    });

    await api.ledger.undo({ entryId });
    expect(await api.settings.get()).toMatchObject(BY_AREA);
    expect(await panel(remnantId)).toMatchObject({ cost: 5000, fullCost: 5000 });
    expect(accounts()).toEqual(before);
  });

  test("leaves the saw alone, so each plan earns what it said, and takes up later what comes back", async () => {
    const { api, panel, order, release, revalue, sendSlabToSaw, remnantId } = await shopWithRemnant();
    await order([line({ quantity: 1 })]);
    const planIds = [await release(), await sendSlabToSaw()];
    expect(await api.remnants.preview(BY_MARGINS)).toMatchObject({ changed: 0, plansAtSaw: 2, reserved: 1 });
    await revalue(BY_MARGINS);
    expect((await panel(remnantId)).cost).toBe(5000);

    for (const planId of planIds) await api.plans.cut({ planId, position: 1 });
    const profits = async () => (await api.reports.profit({ by: "plan" })).rows.slice(1, 3).map(({ profit }) => profit);
    expect(await profits()).toEqual([5500, 11_000]);
    expect((await api.remnants.valuation()).outOfLine).toBe(2);
    expect(await api.remnants.preview(BY_MARGINS)).toMatchObject({ before: 7500, after: 1540 + 3740 });
    await revalue(BY_MARGINS);
    expect(await profits()).toEqual([5500, 11_000]);
    await expect(revalue(BY_MARGINS)).rejects.toThrow("already valued by this rule");
  });

  test("to other margins or to none starts from the full cost, and is undone last first", async () => {
    const { api, panel, revalue, remnantId } = await shopWithRemnant({ remnantMargins: MARGINS });
    const first = await revalue({ ...BY_MARGINS, remnantMargins: { lengthMargin: 0, widthMargin: cm(50) } });
    expect((await panel(remnantId)).cost).toBe(0);
    const second = await revalue({ minRemnant: null, remnantMargins: null });
    expect((await panel(remnantId)).cost).toBe(5000);
    await expect(api.ledger.undo(first)).rejects.toThrow("revalued again since");
    await api.ledger.undo(second);
    await api.ledger.undo(first);
    expect(await api.settings.get()).toMatchObject(BY_MARGINS);
    expect((await panel(remnantId)).cost).toBe(3740);
  });

  test("is not undone once a remnant has gone at its new value", async () => {
    const { api, revalue, remnantId } = await shopWithRemnant();
    const revaluation = await revalue(BY_MARGINS);
    await api.panels.sell({ ids: [remnantId], price: 100 });
    await expect(api.ledger.undo(revaluation)).rejects.toThrow("R-0001 has been sold since");
    expect(await api.settings.get()).toMatchObject(BY_MARGINS);
  });

  test("does not stand in the way of undoing the cut that made a remnant", async () => {
    const { api, revalue, cutId, accounts } = await shopWithRemnant();
    const revaluation = await revalue(BY_MARGINS);
    await api.ledger.undo({ entryId: cutId });
    const untouched = { bought: 10_000, stock: 10_000, used: 0, lost: 0, revenue: 0 };
    expect(accounts()).toEqual(untouched);
    await api.ledger.undo(revaluation);
    expect(accounts()).toEqual(untouched);
    expect((await api.reports.profit({ by: "plan" })).rows).toEqual([]);
  });

  test("is refused if the rack is no longer as it was shown", async () => {
    const { api, edit, remnantId } = await shopWithRemnant();
    const { changed, gain } = await api.remnants.preview(BY_MARGINS);
    await edit(remnantId, { cost: 4000 });
    await expect(api.remnants.revalue({ ...BY_MARGINS, shown: { changed, gain } })).rejects.toThrow("rack has changed");
    expect(await api.settings.get()).toMatchObject(BY_AREA);
  });

  test("is the only way to change the margins, and the audit notices another", async () => {
    const { api, shop, revalue } = await shopWithRemnant({ audited: false });
    await expect(api.settings.update(BY_MARGINS)).rejects.toThrow("remnantMargins: is not a known field");
    const { entryId } = await revalue(BY_MARGINS);
    shop.db.run("UPDATE settings SET value = 'null' WHERE name = 'remnantMargins'");
    expect(auditShop(shop.db).faults).toEqual([
      `The margins of remnants are not those of the last revaluation, entry ${entryId}.`,
    ]);
  });
});

test("negative margins, and margins with no smallest remnant, are refused with the field and the cause", async () => {
  const { api } = await workshop({ remnantMargins: MARGINS });
  const shown = { changed: 0, gain: 0 };
  await expect(
    api.remnants.revalue({ ...BY_MARGINS, remnantMargins: { ...MARGINS, widthMargin: -1 }, shown }),
  ).rejects.toMatchObject({ message: "Width margin: must not be negative.", data: { field: "widthMargin" } });
  const refusal = {
    message: expect.stringContaining("Smallest remnant: margins need one"),
    data: { field: "minRemnant" },
  };
  await expect(api.remnants.revalue({ ...BY_MARGINS, minRemnant: null, shown })).rejects.toMatchObject(refusal);
  await expect(api.settings.update({ minRemnant: null })).rejects.toMatchObject(refusal);
});

test("a new shop has margins; an older one keeps its rule, and is offered them until it answers", async () => {
  const { api, shop } = connect();
  await api.app.open({ sample: false });
  const { rule, usual, isOffered } = await api.remnants.valuation();
  expect([rule, isOffered]).toEqual([usual, false]);

  shop.db.run("DELETE FROM settings WHERE name IN ('minRemnant', 'remnantMargins', 'mayOfferMargins')");
  expect(await api.remnants.valuation()).toMatchObject({ rule: BY_AREA, isOffered: true });
  await api.remnants.declineMargins();
  expect(await api.remnants.valuation()).toMatchObject({ rule: BY_AREA, isOffered: false });
});

test("the upgrade finds the full cost of what was saved from a broken piece, and of what was cut from that", () => {
  const db = new Db(new Sqlite(":memory:"));
  applyMigrations(db, MIGRATIONS.slice(0, 3));
  db.run("INSERT INTO materials VALUES (1, '', 0, '', '', '')");
  const amounts =
    "bought_cost, stock_cost, used_cost, lost_cost, revenue, pieces, piece_area, remnant_area, kerf_area, waste_area";
  function record(panelId, action, kind, changes = null) {
    const entryId = db.insert("entries", { at: "", day: "", action, reason: "" });
    const sql = `INSERT INTO movements (entry_id, panel_id, kind, changes, ${amounts}) VALUES (?, ?, ?, ?${", 0".repeat(10)})`;
    db.run(sql, entryId, panelId, kind, changes);
  }
  function add(number, parentId, length, cost) {
    const texts = { kind: "", lot: "", rack: "", state: "", received_on: "", note: "", sort: "", search: "" };
    const facts = { number, key: number, material_id: 1, parent_id: parentId, area: 0, defects: "[]", cost };
    return db.insert("panels", { ...texts, ...facts, ...size(length, 100) });
  }
  const slabId = add("slab", null, 200, 10_000);
  record(add("of the slab", slabId, 50, 2500), "cut", "remnant");
  const [saved, typed] = [add("saved", slabId, 60, 4500), add("typed", slabId, 60, 999)];
  for (const id of [saved, typed]) record(id, "break-piece", "salvaged");
  record(typed, "edit", "corrected", '{"cost":[4500,999]}');
  record(add("of the saved", saved, 20, 1500), "cut", "remnant");

  applyMigrations(db, [MIGRATIONS[3]]);
  expect(db.column("SELECT coalesce(full_cost, cost) FROM panels ORDER BY id")).toEqual([
    10_000, 2500, 3000, 999, 1000,
  ]);
  db.close();
});
