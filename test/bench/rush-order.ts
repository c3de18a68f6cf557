// Times a change to a released plan of 50 slabs, from the request to the applied revision, through the built app.
// Usage: node test/bench/rush-order.ts
import { setTimeout } from "node:timers/promises";
import { serveShop } from "../e2e/serve.ts";
import { cm, line, slab } from "../shop/records/inputs.ts";

const TARGET_SECONDS = 5;
const SLABS = 50;

const app = await serveShop();
const { api } = app;

async function draftOf({ taskId }) {
  for (;;) {
    const { result, error } = await api.planning.status({ taskId });
    if (error) throw new Error(error);
    if (result) return api.plans.get({ id: result.planId });
    await setTimeout(20);
  }
}

const piece = (length, width, quantity) =>
  line({ length: cm(length), width: cm(width), quantity, price: 30_000, priceBasis: "m2" });

/** Orders of four sizes each, until they need about this many slabs. */
async function releasedPlan() {
  await api.app.open({ sample: false });
  const size = { length: cm(280), width: cm(160), cost: 40_000 };
  await api.panels.add({ panels: [slab("K", { ...size, quantity: 2 * SLABS, lot: "K" })] });
  for (let n = 0, area = 0; area < 0.9 * SLABS * 280 * 160;) {
    const sizes = [++n, ++n, ++n, ++n].map((k) => [50 + ((k * 37) % 190), 20 + ((k * 23) % 55), 2 + (k % 5)]);
    for (const [length, width, quantity] of sizes) area += length * width * quantity;
    await api.orders.save({
      lines: sizes.map(([length, width, quantity]) => piece(length, width, quantity)),
      promised: true,
    });
  }
  const { id } = await draftOf(await api.planning.start({ effort: 1 }));
  await api.plans.release({ id });
  await api.plans.cutMany({ planId: id, positions: [1, 2, 3, 4, 5] });
  return api.plans.get({ id });
}

const rush = async (...lines) => ({ addOrderIds: [(await api.orders.save({ lines })).id] });
const plan = await releasedPlan();
console.log(`${plan.panelCount} slabs, ${plan.sheets.length} layouts, ${plan.pieceCount} pieces; 5 slabs are cut.`);
const CHANGES = {
  "a rush order of one sill": () => rush(piece(90, 15, 1)),
  "a rush order of a kitchen, 9 pieces": () => rush(piece(240, 62, 2), piece(180, 62, 1), piece(120, 10, 6)),
  "a rush order of a stair, 36 pieces": () => rush(piece(120, 33, 18), piece(120, 16, 18)),
  "a slab replaced": async () => ({ replacePanelIds: [plan.panels[20].id] }),
};

const rows = [];
for (const [change, requestOf] of Object.entries(CHANGES)) {
  const request = await requestOf();
  const start = performance.now();
  const { id, version } = await draftOf(await api.revisions.start({ planId: plan.id, request }));
  const { sheets, sheetsKept, panelsTaken, lines } = await api.revisions.apply({ id, version });
  const seconds = Number(((performance.now() - start) / 1000).toFixed(2));
  rows.push({
    change,
    seconds,
    "sheets printed": sheets.filter(({ isPrinted }) => isPrinted).length,
    "sheets kept": sheetsKept,
    "new slabs": panelsTaken.filter(({ kind }) => kind === "slab").length,
    "all cut": lines.every(({ left }) => left === 0),
    [`within ${TARGET_SECONDS} s`]: seconds <= TARGET_SECONDS,
  });
}
console.table(rows);
await app.stop();
