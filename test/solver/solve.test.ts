import { expect, test } from "vitest";
import { solve, verify } from "../../solver/index.ts";
import { seededRandom } from "../../solver/runtime/random.ts";

const panel = (id, length, width, cost, quantity = null) => ({ id, length, width, cost, quantity });

/** An order book that is not proven in a moment. */
function orderBook(lines, places = 0) {
  const random = seededRandom(5);
  const size = (least, most) => Number((least + random() * (most - least)).toFixed(places));
  const pieces = Array.from({ length: lines }, (_, at) => {
    const [length, width] = [size(400, 1800), size(120, 700)];
    return {
      id: `L${at}`,
      length,
      width,
      quantity: 1 + (at % 7),
      price: Math.round((length * width) / 9000),
      rotate: at % 3 === 0,
    };
  });
  return {
    rules: { kerf: 3.2, trim: 15 },
    panels: [panel("A", 2850, 1620, 240, 40), panel("B", 3010, 1780, 300, 40)],
    pieces,
  };
}

test("the same job, seed, effort and threads give the same plan", async () => {
  const run = () => solve(orderBook(50), { effort: 1, seed: 9, threads: 2 });
  const [first, second] = [await run(), await run()];
  expect(first.status).toBe("feasible");
  expect(second).toEqual(first);
});

test("reports ever better verified plans, and keeps the best when stopped", async () => {
  const job = orderBook(80);
  const stop = new AbortController();
  const values = [];
  const onProgress = ({ plan }) => {
    if (!plan) return;
    expect(verify(job, plan).faults).toEqual([]);
    if (values.push(plan.value) === 2) stop.abort();
  };
  const plan = await solve(job, { effort: 5, signal: stop.signal, onProgress });
  expect(values[1]).toBeGreaterThan(values[0]);
  expect(plan.value).toBe(values.at(-1));
  expect(plan.bound).toBeGreaterThan(plan.value);
});

test("sizes with six decimals are cut exactly", async () => {
  const job = orderBook(20, 6);
  const plan = await solve(job, { effort: 1, threads: 1 });
  expect(verify(job, plan).faults).toEqual([]);
  expect(plan.value).toBeGreaterThan(0.9 * plan.bound);
});

test("a million tiles: 45 on a panel", async () => {
  const pieces = [{ id: "tile", length: 300, width: 300, quantity: 1e6 }];
  const plan = await solve({ objective: "cost", rules: { kerf: 3 }, panels: [panel("P", 3000, 1800, 1)], pieces });
  expect(plan).toMatchObject({ status: "optimal", value: 22_223 });
});

test("each material is planned apart, and the values add up", async () => {
  const ofStone = (material, cost) => ({
    panels: [{ ...panel(material, 100, 100, cost, 3), material }],
    pieces: [{ id: material, material, length: 50, width: 50, quantity: 6, price: 10 }],
  });
  const [white, black] = [ofStone("white", 15), ofStone("black", 25)];
  const plan = await solve({ panels: [...white.panels, ...black.panels], pieces: [...white.pieces, ...black.pieces] });
  // White: 60 - 30. Black: 40 - 25, as its last two pieces do not pay for a panel.
  expect(plan).toMatchObject({ status: "optimal", value: 45, uncut: [{ piece: "black", quantity: 2 }] });
});

test("too little stock is proven, though the areas would allow it", async () => {
  const pieces = [{ id: "top", length: 60, width: 60, quantity: 3 }];
  const plan = await solve({ objective: "cost", panels: [panel("P", 100, 100, 1, 2)], pieces });
  expect(plan).toMatchObject({ status: "infeasible", layouts: [], uncut: [{ piece: "top" }] });
});

test("at equal value, the waste gathers in one large remnant", async () => {
  const pieces = [40, 40, 30, 30].map((width, at) => ({ id: `p${at}`, length: 100, width, quantity: 1 }));
  const rules = { minRemnant: { length: 10, width: 10 } };
  const plan = await solve({ objective: "cost", rules, panels: [panel("P", 100, 100, 1)], pieces });
  expect(plan.layouts.flatMap((layout) => layout.remnants)).toEqual([{ x: 0, y: 40, length: 100, width: 60 }]);
});

test("with no remnants to keep, one layout is cut twice rather than two once", async () => {
  const pieces = [40, 30].map((width, at) => ({ id: `p${at}`, length: 100, width, quantity: 2 }));
  const plan = await solve({ objective: "cost", panels: [panel("P", 100, 100, 1)], pieces });
  expect(plan.layouts.map((layout) => layout.count)).toEqual([2]);
});

test.each([
  [{ effort: 6 }, "effort must be a whole number from 1 to 5"],
  [{ time: 0 }, "time must be above 0"],
  [{ method: "magic" }, 'there is no method "magic"'],
  [{ method: "model-2:reduction=off" }, 'model-2 has no option "reduction"'],
])("refuses the options %o", async (options, message) => {
  await expect(solve(orderBook(2), options)).rejects.toThrow(message);
});

test("refuses a panel that could hold more pieces than a plan can list", async () => {
  const pieces = [{ id: "grain", length: 1, width: 1, quantity: 1e6, price: 1 }];
  await expect(solve({ panels: [panel("P", 3000, 1800, 1)], pieces })).rejects.toThrow("limit of 200,000");
});

test("refuses too many lines times panels", async () => {
  const panels = Array.from({ length: 4000 }, (_, at) => panel(`P${at}`, 3000, 1800, 1));
  await expect(solve({ ...orderBook(2501), panels })).rejects.toThrow("limit of 10,000,000");
});
