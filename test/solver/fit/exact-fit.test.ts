import fc from "fast-check";
import { expect, test } from "vitest";
import { ExactFit } from "../../../solver/fit/exact-fit.ts";
import { FULL, ScaledAreas } from "../../../solver/fit/scales.ts";
import { frameOf } from "../../../solver/fit/shapes.ts";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { everyPattern } from "../brute-force.ts";

const between = (min, max) => fc.integer({ min, max });
const piece = fc.record({ length: between(2, 5), width: between(1, 4), quantity: between(1, 2), rotate: fc.boolean() });
const defect = fc.record({ x: between(0, 5), y: between(0, 4), length: between(1, 2), width: between(1, 1) });

function everyCount([first, ...rest]) {
  if (!first) return [[]];
  return everyCount(rest).flatMap((counts) => Array.from({ length: first.max + 1 }, (_, count) => [count, ...counts]));
}

test("the exact search and the scales agree with trying every position", () => {
  const seen = { fits: 0, fitsByAreaOnly: 0 };
  const pieces = fc.array(piece, { minLength: 3, maxLength: 4 });
  const property = fc.property(pieces, fc.array(defect, { maxLength: 1 }), fc.boolean(), (sizes, defects, turned) => {
    const problem = buildProblem({
      rules: { layout: "free" },
      panels: [{ id: "slab", length: 6, width: 5, cost: 1, defects }],
      pieces: sizes.map((size, at) => ({ ...size, id: `p${at}` })),
    });
    const [panel] = problem.panels;
    const possible = new Set(everyPattern(problem, panel).map(({ counts }) => counts.join()));
    const scaled = new ScaledAreas(problem.pieces, panel);
    for (const counts of everyCount(problem.pieces).slice(1)) {
      const batches = counts.flatMap((count, at) => (count > 0 ? [{ piece: at, count }] : []));
      const fit = new ExactFit(problem.pieces, batches, frameOf(panel, turned)).decide(1e7);
      const passesScales = scaled.tightest(counts).panels <= FULL;
      if (possible.has(counts.join())) {
        expect([Array.isArray(fit), passesScales]).toEqual([true, true]);
        seen.fits++;
      } else {
        expect(fit).toBe("impossible");
        if (passesScales) seen.fitsByAreaOnly++;
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 20 });
  expect(Math.min(seen.fits, seen.fitsByAreaOnly)).toBeGreaterThan(10);
});
