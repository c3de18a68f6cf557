import fc from "fast-check";
import { expect, test } from "vitest";
import { openDatabase } from "../../../db/open.ts";
import { auditShop } from "../../../shop/audit/audit.ts";
import { ShopError } from "../../../shop/errors.ts";
import { setUpShop } from "../../../shop/settings/new-shop.ts";
import { ACTIONS, Model } from "./actions.ts";

const RUNS = Number(process.env.MODEL_RUNS ?? 15);
const names = [...Object.keys(ACTIONS), "receive", "order", "release", "cut", "cut", "cut", "undo", "undo", "undo"];
const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.noBias(fc.nat(99_999))), {
  minLength: 1,
  maxLength: 120,
  size: "max",
});

function checkAgainst(db, model) {
  const panels = db.all("SELECT id, state, cost FROM panels");
  expect(new Map(panels.map((panel) => [panel.id, panel.state]))).toEqual(model.states);

  const inTwoPlaces =
    "SELECT 1 FROM plan_panels WHERE state IN ('reserved', 'cut') GROUP BY panel_id HAVING count(*) > 1";
  expect(db.has(inTwoPlaces)).toBe(false);
  const wrongLines = db
    .all("SELECT id, quantity, planned, cut FROM order_lines")
    .filter(({ id, quantity, planned, cut }) => cut !== (model.cut.get(id) ?? 0) || planned + cut > quantity);
  expect(wrongLines).toEqual([]);

  const rebuilt = new Map(
    db.all("SELECT panel_id, state FROM movements WHERE panel_id AND state IS NOT NULL ORDER BY id").map(Object.values),
  );
  expect(rebuilt).toEqual(model.states);

  const sums = db.one(`
    SELECT total(bought_cost) AS bought, total(used_cost) AS used, total(lost_cost) AS lost, total(revenue) AS revenue,
      total(piece_area + remnant_area + kerf_area + waste_area) AS area FROM movements`);
  const held = db.one(`
    SELECT total(cost) FILTER (WHERE state IN ('available', 'reserved'))
        + (SELECT total(cost) FROM blocks WHERE state = 'whole') AS cost,
      total(area) FILTER (WHERE state = 'cut') AS cutArea FROM panels`);
  expect([sums.bought, sums.revenue, sums.area]).toEqual([
    held.cost + sums.used + sums.lost,
    model.revenue,
    held.cutArea,
  ]);
  expect(Math.min(sums.used, sums.lost)).toBeGreaterThanOrEqual(0);

  const mixedLots = `
    SELECT 1 FROM plan_pieces pieces JOIN plan_panels s ON s.id = plan_panel_id JOIN panels p ON p.id = s.panel_id
    JOIN order_lines l ON l.id = line_id JOIN orders o ON o.id = l.order_id
    WHERE o.one_lot AND s.state IN ('reserved', 'cut') AND pieces.quantity > broken
    GROUP BY o.id HAVING count(DISTINCT lot) > 1`;
  expect(db.has(mixedLots)).toBe(false);
}

test("random actions keep the stock, the orders and the money true", () => {
  const done = new Set();
  const property = fc.property(steps, (actions) => {
    const db = openDatabase(":memory:", { onCreate: setUpShop });
    const model = new Model();
    for (const [name, n] of actions) {
      try {
        ACTIONS[name](db, model, n);
        done.add(name);
      } catch (error) {
        // A refusal leaves the model as it was, so the shop must be too.
        if (!(error instanceof ShopError)) throw error;
      }
      checkAgainst(db, model);
    }
    expect(auditShop(db).faults).toEqual([]);
    db.close();
  });
  fc.assert(property, { seed: 4, numRuns: RUNS, endOnFailure: true });
  expect(done).toEqual(new Set(Object.keys(ACTIONS)));
});
