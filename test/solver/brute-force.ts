import fc from "fast-check";
import loadHighs from "highs";
import { expect } from "vitest";
import { buildProblem } from "../../solver/model/build-problem.ts";
import { hitsDefect } from "../../solver/model/geometry.ts";
import { panelPitch } from "../../solver/model/length-ruler.ts";
import { PlanWriter } from "../../solver/output/plan-writer.ts";
import { Search } from "../../solver/runtime/search.ts";
import { verify } from "../../solver/verify/verify.ts";

const highs = await loadHighs();
const between = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const tinyPiece = fc.record({
  length: between(2, 4),
  width: between(1, 3),
  quantity: between(1, 3),
  price: between(0, 9),
  minQuantity: fc.constantFrom(0, 0, 0, 1),
  rotate: fc.boolean(),
  match: sometimes(fc.constant("floor")),
  stack: sometimes(fc.constantFrom("a", "b")),
  panels: fc.constantFrom(undefined, undefined, undefined, ["P0"]),
});

const tinyPanel = fc.record({
  length: between(4, 5),
  width: between(3, 4),
  cost: between(1, 12),
  quantity: fc.constantFrom(1, 2, 3, null),
  lot: sometimes(fc.constant("A")),
  defects: sometimes(
    fc.tuple(fc.record({ x: between(0, 3), y: between(0, 2), length: between(1, 1), width: between(1, 1) })),
  ),
});

/** Jobs with every rule, small enough to try every plan. */
export function tinyJobs({ objectives, layouts, stacks = [undefined] }) {
  const parts = fc.record({
    objective: fc.constantFrom(...objectives),
    layout: fc.constantFrom(...layouts),
    maxOpenStacks: fc.constantFrom(...stacks),
    pieces: fc.array(tinyPiece, { minLength: 2, maxLength: 4 }),
    panels: fc.array(tinyPanel, { minLength: 1, maxLength: 2 }),
  });
  return parts.map(({ objective, layout, maxOpenStacks, pieces, panels }) => ({
    objective,
    rules: { layout, maxOpenStacks },
    pieces: pieces.map((piece, at) => ({ ...piece, id: `p${at}` })),
    panels: panels.map((panel, at) => {
      const { length, width } = objective === "length" ? panels[0] : panel;
      return { ...panel, length, width, id: `P${at}` };
    }),
  }));
}

export function searchOn(job, ticks) {
  const problem = buildProblem(job);
  return { problem, search: new Search(problem, { highs, ticks }) };
}

export function soundJob(job) {
  return { ...job, panels: job.panels.map((panel) => ({ ...panel, defects: [] })) };
}

export function runOn(job, method, ticks) {
  const { problem, search } = searchOn(job, ticks);
  method(problem, search);
  const plan = search.best() && new PlanWriter(job, problem).write(search.best());
  if (plan) expect(verify(job, plan).faults).toEqual([]);
  return { problem, value: plan?.value, score: search.bestScore(), bound: search.bound() };
}

/** Whether edge-to-edge cuts, starting with strips, part the boxes within so many stages. */
function canBeSawn(boxes, stages, axis = "y") {
  if (boxes.length <= 1) return true;
  if (stages === 0) return false;
  const parts = [];
  let end = -1;
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    if (box[axis] >= end) parts.push([]);
    parts.at(-1).push(box);
    end = Math.max(end, box[axis] + box.size[axis]);
  }
  return parts.every((part) => canBeSawn(part, stages - 1, axis === "y" ? "x" : "y"));
}

/** Every set of pieces that a panel can give, with its least reach, by trying each piece in each cell. */
export function everyPattern({ pieces, layout }, panel) {
  const stages = { "two-stage": 2, "three-stage": 3, guillotine: 12 }[layout];
  const found = new Map();
  const counts = pieces.map(() => 0);
  const boxes = [];
  function extend(firstCell) {
    const reach = Math.max(0, ...boxes.map((box) => box.x + box.size.x));
    if (stages && !canBeSawn(boxes, stages)) return;
    if (reach < (found.get(counts.join())?.reach ?? Infinity)) found.set(counts.join(), { counts: [...counts], reach });
    for (let cell = firstCell; cell < panel.length * panel.width; cell++) {
      const [x, y] = [cell % panel.length, Math.floor(cell / panel.length)];
      pieces.forEach(({ length, width, rotate, max }, piece) => {
        if (!panel.accepts[piece] || counts[piece] === max) return;
        for (const size of [
          { x: length, y: width },
          { x: width, y: length },
        ].slice(0, rotate ? 2 : 1)) {
          if (x + size.x > panel.length || y + size.y > panel.width) continue;
          if (panel.defects.some((defect) => hitsDefect(defect, x, y, size.x, size.y))) continue;
          if (boxes.some((b) => x < b.x + b.size.x && b.x < x + size.x && y < b.y + b.size.y && b.y < y + size.y))
            continue;
          counts[piece]++;
          boxes.push({ x, y, size });
          extend(cell + 1);
          boxes.pop();
          counts[piece]--;
        }
      });
    }
  }
  extend(0);
  return [...found.values()].filter(({ reach }) => reach > 0);
}

/** The best score of any sequence of panels. A stack closes for good when the plan says so. */
export function bestScore(problem, patternsOf = everyPattern) {
  const { pieces, panels, objective, maxOpenStacks } = problem;
  const patterns = panels.map((panel) => patternsOf(problem, panel));
  const known = new Map();
  const sizeOf = (stacks) => stacks.toString(2).replaceAll("0", "").length;
  const complete = (cut) => pieces.every(({ min }, piece) => cut[piece] >= min);
  function bestFrom(cut, used, lot, open, closed) {
    const key = [cut, used, lot, open, closed].join();
    if (known.has(key)) return known.get(key);
    let best = complete(cut) ? 0 : -Infinity;
    for (let stack = 1; stack <= open; stack *= 2) {
      if (open & stack) best = Math.max(best, bestFrom(cut, used, lot, open ^ stack, closed | stack));
    }
    panels.forEach((panel, number) => {
      for (const { counts, reach, worth = 0 } of used[number] < panel.stock ? patterns[number] : []) {
        const next = cut.map((count, piece) => count + counts[piece]);
        const held = pieces.filter((_, piece) => counts[piece] > 0);
        const stacks = maxOpenStacks === Infinity ? 0 : held.reduce((set, { stack }) => set | (1 << stack), open);
        const matched = held.some(({ match }) => match >= 0);
        if (next.some((count, piece) => count > pieces[piece].max) || (matched && lot >= 0 && lot !== panel.lot))
          continue;
        if (stacks & closed || sizeOf(stacks) > maxOpenStacks) continue;
        const revenue = pieces.reduce((sum, { price }, piece) => sum + price * counts[piece], 0);
        const end = panel.firstMark + reach * problem.marksAStep;
        const gain =
          objective === "length" ? -(complete(next) ? end : panelPitch(problem)) : revenue - panel.cost + worth;
        const rest = bestFrom(next, used.with(number, used[number] + 1), matched ? panel.lot : lot, stacks, closed);
        best = Math.max(best, gain + rest);
      }
    });
    known.set(key, best);
    return best;
  }
  return bestFrom(
    pieces.map(() => 0),
    panels.map(() => 0),
    -1,
    0,
    0,
  );
}

/** Runs a method on tiny jobs. Its plans must verify and its bounds be true; returns how often it was best and proved it. */
export function judgeOnTinyJobs(jobs, method, { runs, ticks }) {
  const counts = { best: 0, proven: 0 };
  const property = fc.property(jobs, (job) => {
    const { problem, score, bound } = runOn(job, method, ticks);
    const optimum = bestScore(problem);
    expect(score).toBeLessThanOrEqual(optimum);
    expect(bound).toBeGreaterThanOrEqual(optimum);
    if (score === optimum) counts.best++;
    if (score >= bound) counts.proven++;
  });
  fc.assert(property, { seed: 7, numRuns: runs });
  return counts;
}
