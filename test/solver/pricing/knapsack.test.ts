import fc from "fast-check";
import { expect, test } from "vitest";
import { Rows } from "../../../solver/pricing/knapsack.ts";

test("a row holds the best values with each item, whether it is filled in place or from another", () => {
  const rows = new Rows();
  const items = fc.array(fc.tuple(fc.nat(9), fc.nat(50), fc.nat(12)), { maxLength: 5 });
  const property = fc.property(fc.integer({ min: 1, max: 24 }), items, fc.boolean(), (size, some, inPlace) => {
    rows.reset(some.length + 1, size);
    let expected = Array(size).fill(0);
    some.forEach(([weight, value, copies], at) => {
      const [source, target] = inPlace ? [0, 0] : [at * size, (at + 1) * size];
      rows.addItem(source, target, weight, value, copies);
      const counts = [...Array(copies + 1).keys()];
      expected = expected.map((_, room, before) =>
        Math.max(...counts.filter((n) => n * weight <= room).map((n) => before[room - n * weight] + n * value)),
      );
      expect([...rows.cells.subarray(target, target + size)]).toEqual(expected);
    });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
