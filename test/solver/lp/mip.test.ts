import loadHighs from "highs";
import { expect, test } from "vitest";
import { HighsProgram } from "../../../solver/lp/highs-program.ts";
import { MipModel, termsOf } from "../../../solver/lp/mip-model.ts";
import { solveMip, solveRelaxation, wholeMipBound } from "../../../solver/lp/solve-mip.ts";

const highs = await loadHighs();

function meterOf(ticks = 1e9) {
  let spent = 0;
  return { highs, spend: (more) => (spent += more), ticksLeft: () => ticks - spent, isOver: () => spent >= ticks };
}

function workshop() {
  const model = new MipModel();
  const [chairs, tables] = [model.integer(10, { score: 5 }), model.integer(10, { score: 4 })];
  model.atMost([...termsOf([chairs, tables], 4), [2, chairs]], 24);
  model.atMost([...termsOf([chairs, tables]), [1, tables]], 6);
  return { model, chairs, tables };
}

function knapsacks() {
  const model = new MipModel();
  const weights = Array.from({ length: 24 }, (_, item) => 101 + ((item * 7919) % 397));
  const placed = weights.map((weight, item) => [0, 1, 2, 3, 4].map(() => model.binary({ score: weight + (item % 7) })));
  for (const bins of placed) model.atMost(termsOf(bins), 1);
  for (const bin of placed[0].keys()) {
    const load = placed.map((bins, item) => [weights[item], bins[bin]]);
    model.atMost(load, 1000);
  }
  return { model, placed };
}

test("solves a model and its relaxation, adding up repeated terms", () => {
  const { model } = workshop();
  expect(solveRelaxation(model, meterOf())).toBeCloseTo(21);
  expect(solveMip(model, meterOf())).toEqual({
    status: "optimal",
    values: Float64Array.of(4, 0),
    score: 20,
    bound: 20,
  });
});

test("proves a model infeasible, with variables or without", () => {
  const { model, chairs } = workshop();
  model.atLeast([[1, chairs]], 5);
  const empty = new MipModel();
  empty.atLeast([], 1);
  for (const each of [model, empty]) {
    expect(solveMip(each, meterOf())).toMatchObject({ status: "infeasible", bound: -Infinity });
    expect(solveRelaxation(each, meterOf())).toBe(-Infinity);
  }
});

test("refuses an unbounded integer", () => {
  expect(() => new MipModel().integer(Infinity)).toThrow("finite upper bound");
});

test("stops at the same place for the same work, having reported each better solution", () => {
  const [first, second] = [0, 1].map(() => {
    const scores = [];
    const result = solveMip(knapsacks().model, meterOf(1.5e5), { onSolution: (_, score) => scores.push(score) });
    return { scores, result };
  });
  expect(first).toEqual(second);
  expect(first.result.status).toBe("stopped");
  expect(first.scores.at(-1)).toBe(first.result.score);
  expect(first.result.bound).toBeGreaterThan(first.result.score);
});

test("keeps a start when it has no time to find better, and its bound stays the whole model's", () => {
  const { model, placed } = knapsacks();
  const { values, bound } = solveMip(model, meterOf(1), { start: new Map([[placed[3][2], 1]]) });
  expect(values[placed[3][2]]).toBe(1);
  expect(bound).toBeGreaterThan(4900);
});

test("a program takes new rows and columns between solves", () => {
  using program = new HighsProgram(meterOf());
  program.addRow(6, Infinity);
  program.addColumn(1, [2]);
  expect(program.solve()).toBe(true);
  expect(program).toMatchObject({ objective: 3, duals: Float64Array.of(0.5) });
  const better = program.addColumn(1, [3]);
  program.addRow(0, 1, [[better, 1]]);
  expect(program.solve() && program.objective).toBe(2.5);
  program.removeLastRow();
  expect(program.solve() && program.objective).toBe(2);
});

test("a bound just under a whole number counts as that number", () => {
  expect([19.9999999, 19.9, -3.0000001, -Infinity].map(wholeMipBound)).toEqual([20, 19, -3, -Infinity]);
});

test("money in millionths, or near the limit, is scaled for HiGHS and comes back whole", () => {
  for (const step of [1e9, 2e14]) {
    const model = new MipModel();
    const [chairs, tables] = [model.integer(10, { score: 5 * step }), model.integer(10, { score: 4 * step })];
    model.atMost([...termsOf([chairs, tables], 4), [2, chairs]], 24);
    model.atMost([...termsOf([chairs, tables]), [1, tables]], 6);
    expect(solveRelaxation(model, meterOf()) / step).toBeCloseTo(21, 6);
    model.scoresAtLeast(19.5 * step);
    const { score, bound } = solveMip(model, meterOf());
    expect(score / step).toBeCloseTo(20, 9);
    expect(bound).toBeGreaterThanOrEqual(20 * step);
    expect(bound / step).toBeCloseTo(20, 6);

    using program = new HighsProgram(meterOf());
    program.addRow(2, Infinity);
    program.addColumn(7, [1e-3]);
    program.setColumnBounds(0, 0, 1000);
    program.addColumn(3 * step, [1]);
    program.solve();
    expect([(program.objective - 7000) / step, program.duals[0] / step]).toEqual([expect.closeTo(3, 9), 3]);
  }
});
