import { expect } from "vitest";
import { auditShop } from "../../../shop/audit/audit.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { editingShop } from "../editing/editing-shop.ts";
import { cm, line, slab } from "../records/inputs.ts";

/**
 * Slabs A to E are 200 × 100 and cost 100.00. The released plan cuts a top of 200 × 100 from A, a counter of 200 × 90
 * from B, and a sill of 200 × 60 from C, which leaves remnant R-0001 of 200 × 40.
 */
export async function shopAtTheSaw(options = {}) {
  const shop = await editingShop(options);
  const { api } = shop;
  const ids = await shop.stock(...["A", "B", "C", "D", "E"].map((number) => slab(number)));
  const piece = (label, width) => line({ label, length: cm(200), width: cm(width), quantity: 1, price: 30_000 });
  const lobby = await shop.order([piece("Top", 100), piece("Counter", 90), piece("Sill", 60)], { reference: "Lobby" });
  const planId = await shop.release();
  const plan = () => api.plans.get({ id: planId });

  async function checked() {
    const detail = await plan();
    expect(verify(detail.job, detail.plan).faults).toEqual([]);
    expect(auditShop(shop.shop.db).faults).toEqual([]);
    return detail;
  }
  const prepare = (request) => shop.draftOf(api.revisions.start({ planId, request }));
  async function apply({ id, version }) {
    const differences = await api.revisions.apply({ id, version });
    await checked();
    return differences;
  }
  const rushOrder = (facts = {}) =>
    shop.order([line({ label: "Shelf", length: cm(120), width: cm(30), quantity: 1, price: 5000, ...facts })], {
      reference: "Rush",
    });
  const panelOf = async (number) => (await plan()).panels.find((panel) => panel.number === number);
  return {
    ...shop,
    ids,
    lobby,
    planId,
    plan,
    checked,
    prepare,
    apply,
    rushOrder,
    panelOf,
    change: async (request) => apply(await prepare(request)),
    cut: async (number, facts = {}) => api.plans.cut({ planId, position: (await panelOf(number)).position, ...facts }),
    resized: (index, changes) => {
      const { id: lineId, length, width, quantity } = lobby.lines[index];
      return { lines: [{ lineId, length, width, quantity, ...changes }] };
    },
    scan: async (text) => (await api.search.find({ text })).find((hit) => hit.exact),
  };
}

/** The same, once a shelf has joined the plan on R-0001. */
export async function shopAwaitingRemnant(options = {}) {
  const shop = await shopAtTheSaw(options);
  const rush = await shop.rushOrder();
  const differences = await shop.change({ addOrderIds: [rush.id] });
  return { ...shop, rush, differences };
}
