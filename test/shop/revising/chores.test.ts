import { expect, test } from "vitest";
import { line } from "../records/inputs.ts";
import { shopAtTheSaw } from "./shop.ts";

test("several panels are marked cut together or not at all, and are undone one by one", async () => {
  const { api, planId, cut, checked, panel } = await shopAtTheSaw();
  await cut("B");
  await expect(api.plans.cutMany({ planId, positions: [1, 2, 3] })).rejects.toThrow("Panel B is no longer waiting");
  expect((await checked()).panelsCut).toBe(1);
  const [first, third] = await api.plans.cutMany({ planId, positions: [3, 1, 3], rack: "Z" });
  expect((await checked()).state).toBe("done");
  expect((await panel(third.remnantIds[0])).rack).toBe("Z");
  await api.ledger.undo({ entryId: first.entryId });
  expect((await checked()).panels.map(({ state }) => state)).toEqual(["reserved", "cut", "cut"]);
});

test("only the drafts that can no longer be released are cleared", async () => {
  const { api, planId, order, draft, ids } = await shopAtTheSaw();
  await order([line()]);
  const quote = await order([line()], { state: "quote" });
  const onD = draft({ panelIds: [ids[3]] });
  const onE = draft({ panelIds: [ids[4]] });
  const withQuote = draft({ panelIds: [ids[4]], quoteIds: [quote.id] });
  const { planId: change } = await api.revisions.open({ id: planId });
  expect(await api.plans.stale()).toEqual([]);

  await api.panels.writeOff({ ids: [ids[3]], reason: "Cracked" });
  await api.plans.cutMany({ planId, positions: [1, 2, 3] });
  expect((await api.plans.stale()).map(({ id }) => id)).toEqual([onD, change]);
  expect(await api.plans.discardStale({ ids: [planId, onD, onE, change, 99] })).toBe(2);
  expect((await api.plans.list({ withChanges: true })).rows.map(({ id }) => id)).toEqual([withQuote, onE, planId]);
});
