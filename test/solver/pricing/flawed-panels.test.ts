import fc from "fast-check";
import { expect, test } from "vitest";
import { alongStrips, hitsDefect } from "../../../solver/model/geometry.ts";
import { itemsOfPiece } from "../../../solver/model/items.ts";
import { isWithin, layoutOf, worthAt } from "../../../solver/model/pattern.ts";
import { stripDirections } from "../../../solver/model/traits.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { StripPricer } from "../../../solver/pricing/strips/strip-pricer.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { searchOn } from "../brute-force.ts";

const between = (min, max) => fc.integer({ min, max });
const piece = fc.record({
  length: between(2, 8),
  width: between(1, 5),
  quantity: between(1, 3),
  price: between(1, 30),
  rotate: fc.boolean(),
});
const defect = fc.record({ x: between(0, 11), y: between(0, 7), length: between(1, 3), width: between(1, 2) });
const flawedJobs = fc
  .record({
    layout: fc.constantFrom("two-stage", "two-stage", "two-stage-exact"),
    firstCut: fc.constantFrom("length", "width", "either"),
    kerf: fc.constantFrom(0, 0, 1, 2),
    pieces: fc.array(piece, { minLength: 3, maxLength: 4 }),
    defects: fc.array(defect, { minLength: 1, maxLength: 4 }),
  })
  .map(({ pieces, defects, ...rules }) => ({
    rules,
    pieces: pieces.map((one, at) => ({ ...one, id: `p${at}` })),
    panels: [{ id: "P", length: 14, width: 9, cost: 1, quantity: 1, defects }],
  }));

/** The best layout in strips, by trying every strip, and in it every piece at every place. */
function bestInStrips({ pieces, panels, layout }, turned, values) {
  const { length, width, defects } = alongStrips(panels[0], turned);
  const items = pieces.flatMap((one, at) => itemsOfPiece(one, at, turned));
  const left = pieces.map(({ max }) => max);
  const known = new Map();
  function from(bottom, top, x) {
    if (x === length) return above(top);
    const key = [bottom, top, x, ...left].reduce((sum, part) => 20 * sum + part);
    if (known.has(key)) return known.get(key);
    let best = from(bottom, top, x + 1);
    for (const item of items) {
      const [at] = item.pieces;
      if (left[at] === 0 || x + item.length > length) continue;
      if (layout === "two-stage-exact" && item.width !== top - bottom) continue;
      let y = bottom;
      while (defects.some((one) => hitsDefect(one, x, y, item.length, item.width))) y++;
      if (y + item.width > top) continue;
      left[at]--;
      best = Math.max(best, values[at] + from(bottom, top, x + item.length));
      left[at]++;
    }
    known.set(key, best);
    return best;
  }
  function above(bottom) {
    const key = -[bottom, ...left].reduce((sum, part) => 20 * sum + part) - 1;
    if (known.has(key)) return known.get(key);
    let best = 0;
    for (let top = bottom + 1; top <= width; top++) best = Math.max(best, from(bottom, top, 0));
    known.set(key, best);
    return best;
  }
  return above(0);
}

function priced(job) {
  const { problem, search } = searchOn(job);
  const values = Float64Array.from(problem.pieces, ({ price }) => price);
  const limits = Float64Array.from(problem.pieces, ({ max }) => max);
  const price = new StripPricer(problem, search).at(values, limits);
  function worthOf({ patterns }) {
    if (patterns.length === 0) return 0;
    expect(isWithin(patterns[0], limits)).toBe(true);
    expect(verify(job, new PlanWriter(job, problem).write([layoutOf(patterns[0], 1)])).faults).toEqual([]);
    return worthAt(patterns[0], values);
  }
  return { problem, values, price, worthOf };
}

test("on a flawed panel, proving finds the best two-stage layout and shows that it is", () => {
  const property = fc.property(flawedJobs, (job) => {
    const { problem, values, price, worthOf } = priced(job);
    const best = Math.max(...stripDirections(problem).map((turned) => bestInStrips(problem, turned, values)));
    for (const care of ["quick", "careful"]) expect(worthOf(price(0, 0.5, care))).toBeLessThanOrEqual(best);
    for (const threshold of [0.5, Math.max(0.5, best - 0.5)]) {
      const answer = price(0, threshold, "proving");
      expect(worthOf(answer)).toBe(best);
      expect(answer.upperBound).toBeGreaterThanOrEqual(best);
      expect(answer.upperBound).toBeLessThan(best + 1);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 25 });
});

test("a mosaic is laid around a defect, a stretch at a time", () => {
  const { price, worthOf } = priced({
    pieces: [{ id: "tile", length: 1, width: 5, quantity: 1000, price: 1 }],
    panels: [{ id: "P", length: 100, width: 20, cost: 1, defects: [{ x: 40, y: 6, length: 10, width: 2 }] }],
  });
  for (const care of ["quick", "careful", "proving"]) expect(worthOf(price(0, 0.5, care))).toBe(390);
});
