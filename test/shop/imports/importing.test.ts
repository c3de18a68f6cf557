import { expect, test } from "vitest";
import { cm } from "../records/inputs.ts";
import { workshop } from "../records/workshop.ts";

const SLABS = "Block;Slab;Size (cm);Cost\n0412;01;285x162x2;310,40\n;02;285x160x2;306";
const ORDER = "Name,Length (cm),Width (cm),Qty\nStep,120,30,4\nSill,95,20,2";

async function importer() {
  const shop = await workshop();
  const { imports } = shop.api;
  async function open(kind, text: string) {
    const request = { kind, ...(await imports.open({ file: new Blob([text]), name: "list.csv" })) };
    return {
      preview: (more = {}) => imports.preview({ ...request, ...more }),
      commit: (more = {}) => imports.commit({ ...request, ...more }),
      warnings: async () =>
        (await imports.preview(request)).remarks
          .filter(({ level }) => level === "warning")
          .map(({ message }) => message)
          .join("\n"),
    };
  }
  const numbers = async () => (await shop.api.panels.list({})).rows.map(({ number }) => number);
  return { ...shop, imports, open, numbers };
}

test("a preview stores nothing; the import stores all, once", async () => {
  const { api, open, numbers } = await importer();
  const list = await open("panels", SLABS);
  expect(await list.preview()).toMatchObject({
    isReady: true,
    totals: { quantity: 2, area: expect.closeTo(9.177), value: 616.4 },
  });
  expect(await numbers()).toEqual([]);

  await list.commit({ choices: { material: "Carrara" } });
  expect((await api.panels.list({})).rows).toMatchObject([
    { number: "0412-01", lot: "0412", stone: "Carrara", thickness: cm(2), length: cm(285), cost: 31_040 },
    { number: "0412-02", lot: "0412", cost: 30_600 },
  ]);
  await expect(list.commit()).rejects.toThrow("no longer open");
});

test("one bad row stops the whole list, until it is corrected or left out", async () => {
  const { open, numbers } = await importer();
  const list = await open("panels", `${SLABS}\n;03;28Sx160;1\n;04;285x160;lots`);
  expect((await list.preview({ filter: "attention" })).rows).toMatchObject([
    { row: 4, problems: [{ column: 2 }] },
    { row: 5 },
  ]);
  await expect(list.commit()).rejects.toThrow('Nothing was imported. Row 4, column C (Size (cm)): "28Sx160"');
  expect(await numbers()).toEqual([]);

  await list.commit({ choices: { corrections: [{ row: 4, column: 2, text: "285x160" }], leaveOut: [5] } });
  expect(await numbers()).toEqual(["0412-01", "0412-02", "0412-03"]);
});

test("a list that was imported before, and numbers that the shop has, are pointed out", async () => {
  const { open, numbers } = await importer();
  await (await open("panels", SLABS)).commit();
  expect(await (await open("panels", SLABS.replaceAll(";", "\t"))).warnings()).toContain("imported before");

  const longer = await open("panels", `${SLABS}\n;03;280x160x2;300`);
  await expect(longer.commit()).rejects.toThrow("2 panel numbers are already in the shop's records: 0412-01, 0412-02");
  await longer.commit({ details: { takenNumbers: "skip" } });
  await (await open("panels", SLABS)).commit({ details: { takenNumbers: "renumber" } });
  expect(await numbers()).toEqual(["0412-01", "0412-01/2", "0412-02", "0412-02/2", "0412-03"]);
});

test("a bundle is numbered within its number, and a count of rows is no number", async () => {
  const { api, open, numbers } = await importer();
  await (await open("panels", "ID,Size (cm),Qty\nB7,280x160,2")).commit();
  await (await open("panels", "No,Size (cm)\n1,280x160\n2,280x160")).commit();
  expect(await numbers()).toEqual(["B7-01", "B7-02", "P-0001", "P-0002"]);
  expect((await api.panels.list({ lot: "B7" })).total).toBe(2);
});

test("an undone import frees its numbers; one whose panel was sold stays whole", async () => {
  const { api, imports, open, numbers } = await importer();
  await imports.undo({ id: (await (await open("panels", SLABS)).commit()).importId });
  expect(await numbers()).toEqual([]);

  const again = await open("panels", SLABS);
  expect(await again.warnings()).toBe("");
  const { importId } = await again.commit();
  await api.panels.sell({ ids: [(await api.panels.list({})).rows[0].id], price: 1 });
  await expect(imports.undo({ id: importId })).rejects.toThrow("0412-01");
  expect(await numbers()).toEqual(["0412-02"]);
  expect((await imports.list()).map(({ isUndone }) => isUndone)).toEqual([false, true]);
});

test("pieces become one order, or those that a column names", async () => {
  const { api, imports, open } = await importer();
  const { orderIds } = await (
    await open("pieces", ORDER)
  ).commit({ details: { reference: "A", customer: "Sample Hotel", dueOn: "2026-05-04" } });
  expect(await api.orders.get({ id: orderIds[0] })).toMatchObject({
    reference: "A",
    customer: "Sample Hotel",
    dueOn: "2026-05-04",
    quantity: 6,
  });

  const named = await open("pieces", "Order,Size (cm),Qty,Price/m²\nA,100x50,1,80\nB,60x30,2,80\nA,90x30,3,80");
  expect(await named.warnings()).toContain("already in use");
  const { importId } = await named.commit();
  expect((await api.orders.list({ sort: "reference" })).rows).toMatchObject([
    { reference: "A" },
    { reference: "A/2", quantity: 4, value: 4000 + 3 * 2160 },
    { reference: "B", quantity: 2 },
  ]);
  await imports.undo({ id: importId });
  expect((await api.orders.list({})).total).toBe(1);
});

test("an order that is at the saw keeps its import from being undone", async () => {
  const { api, imports, open, stock, release } = await importer();
  await stock({ length: cm(280), width: cm(160) });
  const { importId } = await (await open("pieces", ORDER)).commit();
  await release();
  await expect(imports.undo({ id: importId })).rejects.toThrow("S-0001");
  expect((await api.orders.list({})).total).toBe(1);
});

test("another currency, an unknown grade and a stone that is not stocked are pointed out", async () => {
  const { open, stock } = await importer();
  await stock({ stone: "Afyon", thickness: cm(2), length: cm(280), width: cm(160) });
  const list = await open("pieces", "Size (cm),Qty,Stone,Grade,Price\n60x30x2,1,AFYON,A,€5\n60x30x3,1,Afyon,Z,€5");
  expect(await list.warnings()).toMatch(/marked €, but the shop's currency is USD[^]*yet: "Afyon, 30 mm"\./);
  await expect(list.commit()).rejects.toThrow('Row 3: the shop has no grade "Z"');
});

test("the user's matching is remembered for that header", async () => {
  const { open } = await importer();
  const file = (row: string) => `Dim A (cm),Dim B (cm),Howmany\n${row}`;
  const first = await open("pieces", file("30,120,4"));
  expect((await first.preview()).isReady).toBe(false);
  await first.commit({ choices: { fields: ["width", "length", "quantity"] } });
  const { rows } = await (await open("pieces", file("20,95,2"))).preview();
  expect(rows).toMatchObject([{ items: [{ length: cm(95), width: cm(20), quantity: 2 }] }]);
});

test("a Turkish shop is answered in Turkish", async () => {
  const { api, open } = await importer();
  await api.settings.update({ language: "tr" });
  await expect(open("pieces", "")).rejects.toThrow("Dosya boş.");
  await expect((await open("pieces", `${ORDER}\nTop,x,1,1`)).commit()).rejects.toThrow(
    'Satır 4, sütun B (Length (cm)): "x" bir uzunluk değil.',
  );
});

test("a large file is read and stored in another thread, with the same refusals, and only once", async () => {
  const { shop, api, open } = await importer();
  await api.settings.update({ language: "tr" });
  const rows = Array.from({ length: 3000 }, (_, row) => `L${row},280,160,310\n`);
  const list = await open("panels", `Number,Length (cm),Width (cm),Cost\n${rows.join("")}L,28O,160,1`);
  expect(await list.preview()).toMatchObject({ isReady: false, counts: { all: 3001, bad: 1 } });
  await expect(list.commit()).rejects.toMatchObject({
    code: "REFUSED",
    message: expect.stringContaining("Satır 3002"),
  });

  const ownWrites = () => shop.db.column("SELECT total_changes()")[0];
  const [writes, revision] = [ownWrites(), await api.app.revision()];
  const clicks = await Promise.allSettled([1, 2].map(() => list.commit({ choices: { leaveOut: [3002] } })));
  expect(clicks).toMatchObject([{ value: { quantity: 3000 } }, { reason: { code: "NOT_FOUND" } }]);
  expect(await api.panels.list({ limit: 0 })).toMatchObject({ total: 3000, cost: 93_000_000 });
  expect(ownWrites()).toBe(writes);
  expect(await api.app.revision()).not.toBe(revision);
  await expect(open("panels", `%PDF${rows.join("")}`)).rejects.toMatchObject({ code: "REFUSED" });
});

test("the preview says what an order cannot hold, and marks a price that could not be stored", async () => {
  const { open } = await importer();
  const rows = ["yes", "no", "no"].map((promised) => `\n120,30,4,${promised},${"x".repeat(1500)}`);
  const warnings = await (await open("pieces", `Length (cm),Width (cm),Qty,Promised,Note${rows.join("")}`)).warnings();
  expect(warnings).toContain("it is not promised");
  expect(warnings).toContain("the last of them are left out");
  const dear = await open("panels", "Length (cm),Width (cm),Cost/m2\n280,160,900000000");
  expect(await dear.preview()).toMatchObject({ isReady: false, rows: [{ row: 2, problems: [{ column: 2 }] }] });
});

test("a range gives each slab its own number", async () => {
  const { open, numbers } = await importer();
  await (await open("panels", "Block;Slab;Size (cm)\n77;08-10;280x160\n77;11;270x160")).commit();
  expect(await numbers()).toEqual(["77-08", "77-09", "77-10", "77-11"]);
});

test("of two tables in one row, only the slab whose number is taken is left out", async () => {
  const { open, numbers } = await importer();
  await (await open("panels", "Slab;Size (cm)\nA1;280x160")).commit();
  const list = await open("panels", "Slab;Size (cm);;Slab;Size (cm)\nA1;280x160;;B1;270x150");
  const details = { takenNumbers: "skip" };
  expect((await list.preview({ details })).rows).toMatchObject([
    { row: 2, cells: ["A1", "280x160", "", "B1", "270x150"], items: [{ number: "B1" }] },
  ]);
  await list.commit({ details });
  expect(await numbers()).toEqual(["A1", "B1"]);
});

test("a matching that was remembered for one row of a header holds when both rows are read", async () => {
  const { shop, open } = await importer();
  const titles = JSON.stringify(["item", "length", "width", "no. of"]);
  shop.db.run("INSERT INTO column_matches VALUES ('pieces', ?, ?)", titles, '["label","width","length",null]');
  const list = await open("pieces", "Item,Length,Width,No. of\nname,of piece (mm),of piece (mm),pieces\nA,300,900,2");
  expect((await list.preview()).rows).toMatchObject([{ items: [{ length: cm(90), width: cm(30) }] }]);
});
