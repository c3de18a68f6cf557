import fc from "fast-check";
import { expect, test } from "vitest";
import { sumBy } from "../../../measure/sum.ts";
import { type JobRules, LAYOUT_KINDS, type Rectangle } from "../../../solver/format/job.ts";
import { remnantWorth } from "../../../solver/format/remnant-worth.ts";
import { lineUp } from "../../../solver/output/line-up.ts";
import { sawLayout } from "../../../solver/output/sawing/saw-layout.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { randomPlan } from "../../sheets/random-plans.ts";

/** Strips of 100, with a kerf of 4. */
function stripsOf(...strips: number[][]): Rectangle[] {
  return strips.flatMap((lengths, row) =>
    lengths.map((length, n) => ({
      x: sumBy(lengths.slice(0, n), (before) => before + 4),
      y: 104 * row,
      length,
      width: 100,
    })),
  );
}

function linedUp(rules: JobRules, panel, pieces: Rectangle[]) {
  return lineUp(rules, panel, { pieces, ...sawLayout(rules, panel, pieces) });
}

const slab = { id: "slab", length: 1004, width: 308, cost: 100 };

test("strips that share a length come together, with that length first", () => {
  const { pieces } = linedUp({ kerf: 4 }, slab, stripsOf([700, 300], [550, 450], [300, 650]));
  expect(pieces.map(({ x, y }) => [x, y])).toEqual([
    [304, 104],
    [0, 104],
    [0, 0],
    [554, 0],
    [0, 208],
    [304, 208],
  ]);
});

test("no piece is moved onto a defect", () => {
  const pieces = stripsOf([700, 300], [550, 450], [300, 650]);
  const defects = [{ x: 980, y: 250, length: 10, width: 10 }];
  const moved = linedUp({ kerf: 4 }, { ...slab, defects }, pieces).pieces;
  expect(moved.filter(({ x, y, length }) => y === 208 && x + length > 980)).toEqual([]);
});

test("a layout that is lined up can be sawn by its rules, with the same pieces, and remnants that are worth as much", () => {
  let changed = 0;
  fc.assert(
    fc.property(fc.nat(1e6), fc.constantFrom(...LAYOUT_KINDS), (seed, kind) => {
      const { job, plan, places } = randomPlan(seed, kind);
      const rules = job.rules!;
      const panel = { ...job.panels[0], cost: 1000 };
      const before = { pieces: places, ...sawLayout(rules, panel, places) };
      const { pieces, cuts, remnants } = lineUp(rules, panel, before);
      if (pieces === places) return;
      changed++;
      const placed = plan.layouts[0].pieces.map((piece, n) => ({ ...piece, x: pieces[n].x, y: pieces[n].y }));
      expect(
        verify(job, { ...plan, layouts: [{ ...plan.layouts[0], pieces: placed, cuts, remnants }] }).faults,
      ).toEqual([]);
      const worth = (kept: Rectangle[]) => sumBy(kept, (remnant) => remnantWorth(rules, panel, remnant));
      const area = (kept: Rectangle[]) => sumBy(kept, ({ length, width }) => length * width);
      expect(worth(remnants)).toBeGreaterThanOrEqual(worth(before.remnants) - 1e-6);
      expect(area(remnants)).toBeGreaterThanOrEqual(area(before.remnants) - 1e-6);
    }),
    { seed: 7, numRuns: 400 },
  );
  expect(changed).toBeGreaterThan(10);
});
