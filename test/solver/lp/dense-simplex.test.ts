import fc from "fast-check";
import { expect, test } from "vitest";
import { DenseSimplex } from "../../../solver/lp/dense-simplex.ts";
import { HighsProgram } from "../../../solver/lp/highs-program.ts";
import { loadHighs } from "../../../solver/lp/load-highs.ts";

const ROWS = 6;
const search = { highs: await loadHighs(), spend: () => {} };
const rows = [...Array.from({ length: ROWS }).keys()];
const column = fc
  .record({
    cost: fc.integer({ min: 0, max: 9 }),
    upper: fc.constantFrom(Infinity, Infinity, 1, 3),
    entries: fc.array(fc.nat(3), { minLength: ROWS, maxLength: ROWS }),
  })
  .map(({ entries, ...rest }) => ({
    ...rest,
    rows: rows.filter((row) => entries[row]),
    coefficients: entries.filter(Boolean),
  }));
const change = fc.record({
  columns: fc.array(column, { minLength: 2, maxLength: 6 }),
  row: fc.nat(ROWS - 1),
  lower: fc.nat(8),
  span: fc.constantFrom(0, 4, Infinity),
});

test("agrees with HiGHS through a run of changes", () => {
  const property = fc.property(fc.array(change, { minLength: 3, maxLength: 8 }), (changes) => {
    const programs = [new DenseSimplex(search, ROWS), new HighsProgram(search, { rowCount: ROWS, isMaster: true })];
    for (const program of programs) for (const row of rows) program.setRowBounds(row, 1, Infinity);
    let count = 0;
    for (const { columns, row, lower, span } of changes) {
      const [ours, theirs] = programs.map((program) => {
        program.addColumns(columns);
        columns.forEach(({ upper }, at) => program.setColumnBounds(count + at, 0, upper));
        program.setRowBounds(row, lower, lower + span);
        return program.solve() ? program.objective : -1;
      });
      count += columns.length;
      expect(ours).toBeCloseTo(theirs, 6);
    }
    programs[1][Symbol.dispose]();
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
