import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { auditShop } from "../../../shop/audit/audit.ts";
import { solve } from "../../../solver/index.ts";
import { slab } from "./inputs.ts";
import { connect } from "./workshop.ts";

test("the sample has history that agrees with its ledger, and the marble case still to plan", async () => {
  const { shop, api } = connect({ sample: true });
  expect(auditShop(shop.db).faults).toEqual([]);
  const home = await api.home.summary();
  expect(home).toMatchObject({ quotes: 1, plansAtSaw: [{ panelsCut: 3 }], shortStones: [{ stone: "Afyon Violet" }] });
  expect(Math.min(home.thisMonth.profit, home.lastMonth.profit)).toBeGreaterThan(0);
  // The thesis's orders have 289 and 482 pieces, and its 26 kinds of panel number 913.
  expect(await api.planning.preview({})).toMatchObject({ orders: 2, lines: 32, pieces: 289 + 482, panels: 913 });
  expect((await api.planning.job({})).panels).toHaveLength(26);
});

test("planning the sample shows progress, and Stop keeps a plan that can be released", async () => {
  const { api } = connect({ sample: true, solve: (job, options) => solve(job, { ...options, threads: 1 }) });
  const task = await api.planning.start({ effort: 5 });
  const when = (isThere) => vi.waitUntil(async () => isThere(await api.planning.status(task)), { timeout: 100_000 });
  await when(({ progress }) => progress?.profit > 0);
  await api.tasks.stop(task);
  const { planId } = await when(({ result }) => result);
  const { profit, bound } = await api.plans.get({ id: planId });
  // The optima of the two orders are 12,345 and 19,464.
  expect(profit).toBeLessThanOrEqual(3_180_900);
  expect(bound ?? Infinity).toBeGreaterThanOrEqual(3_180_900);
  await api.plans.release({ id: planId });
});

test("the first run offers a choice, and the sample never mixes with the real shop", async () => {
  const { shop, api, dataDir } = connect();
  expect(await api.app.status()).toMatchObject({ state: "first-run", hasShop: false });
  await expect(api.panels.list({})).rejects.toThrow("No shop is open.");
  await api.app.open({ sample: true, settings: { language: "tr" } });
  await api.panels.add({ panels: [slab("Deneme")] });
  expect((await api.search.find({ text: "ornek otel" }))[0]).toMatchObject({ kind: "order" });
  expect(existsSync(join(dataDir, "shop.db"))).toBe(false);

  const status = await api.app.open({ sample: false, settings: { unit: "in" } });
  expect(status).toMatchObject({ state: "ready", sample: false, settings: { language: "tr", paper: "Letter" } });
  expect(await api.saws.list()).toMatchObject([{ name: "Köprü kesim", kerf: 3_175_000 }]);
  expect((await api.panels.list({})).total).toBe(0);

  await api.app.open({ sample: true });
  expect((await api.panels.list({ text: "Deneme" })).total).toBe(1);
  await shop.close();
  writeFileSync(join(dataDir, "sample.db"), "no longer a database, and not worth a question");
  const again = connect({ dataDir }).api;
  expect(await again.app.status()).toMatchObject({ state: "ready", sample: true, hasShop: true });
  expect((await again.panels.list({ text: "Deneme" })).total).toBe(0);
});
