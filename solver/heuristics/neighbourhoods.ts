import { sumBy } from "../../measure/sum.ts";
import { gainAt, type Duals } from "../colgen/master.ts";
import { cachedPatternOf } from "../model/pattern.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { panelCount } from "../model/solution.ts";
import { NEIGHBOURHOODS } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { replan, type Division } from "./replan.ts";

/** Takes about `size` panels out of a solution: wasteful ones, and ones that share pieces with those. */
function release(solution: Solution, size: number, guide: Duals, search: Search): Division {
  const kept = solution.map((layout) => ({ ...layout }));
  const freed: Solution = [];
  const all = solution.map(cachedPatternOf);
  const losses = all.map((p) => Math.max(0, -gainAt(p, guide)));
  const meanLoss = losses.reduce((sum, loss) => sum + loss, 1e-9) / losses.length;
  const forLoss = search.random() * 3;
  const forKin = search.random() ** 2 * 30;
  const inPlay = new Set<number>();
  for (let left = size; left > 0; left--) {
    let choice = -1;
    let best = -Infinity;
    all.forEach((pattern, index) => {
      if (kept[index].count === 0) return;
      const kinship = sumBy(pattern.pieces, (piece) => Number(inPlay.has(piece))) / pattern.pieces.length;
      const weight = (0.3 + (forLoss * losses[index]) / meanLoss) * (1 + forKin * kinship);
      const draw = Math.log(search.random()) / weight;
      if (draw > best) {
        choice = index;
        best = draw;
      }
    });
    if (choice < 0) break;
    kept[choice].count--;
    freed.push({ ...kept[choice], count: 1 });
    for (const piece of all[choice].pieces) inPlay.add(piece);
  }
  search.spend(20 + (size * solution.length) / 6);
  return { kept: kept.filter((layout) => layout.count > 0), freed };
}

/** One kind of neighbourhood, and what it has lately gained for its work. */
interface Move {
  size: number;
  byStrips: boolean;
  gain: number;
  ticks: number;
}

/** The move that has paid best, with the benefit of the doubt for those that have had little work. */
function nextMove(moves: Move[], search: Search): Move {
  const usualGain = moves.reduce((sum, move) => sum + move.gain, 1e-9) / moves.length;
  const merits = moves.map(
    (move) =>
      ((move.gain + usualGain) / (move.ticks + NEIGHBOURHOODS.ticksAPanel * move.size)) * (1 + search.random() / 2),
  );
  return moves[merits.indexOf(Math.max(...merits))];
}

/** Least cost, on so many panels of several kinds that their mix is what a plan gains by. */
export function mixesPanels({ objective, panels }: Problem, search: Search): boolean {
  const used = panelCount(search.best() ?? []);
  return objective === "cost" && panels.length > 1 && used > NEIGHBOURHOODS.panelsAKindToMix * panels.length;
}

/** Large neighbourhood search: plans a few of the solution's panels again, over and over. */
export function* replanNeighbourhoods(problem: Problem, search: Search, guide: Duals): Task {
  const sizes = mixesPanels(problem, search) ? NEIGHBOURHOODS.sizesToChangeMix : NEIGHBOURHOODS.sizes;
  const moves = sizes.flatMap((size) => [false, true].map((byStrips) => ({ size, byStrips, gain: 0, ticks: 0 })));
  let current = search.best();
  let score = search.bestScore();
  for (;;) {
    if (search.bestScore() > score) {
      current = search.best();
      score = search.bestScore();
    }
    if (!current) {
      yield "idle";
      continue;
    }
    const started = search.spent();
    const panels = panelCount(current);
    const suitable = moves.filter(({ size }, index) => index < 2 || size <= panels);
    const move = nextMove(suitable, search);
    const { size, byStrips } = move;
    const ticks = (byStrips ? 3 : 1) * NEIGHBOURHOODS.ticksAPanel * size;
    // A solution that only equals the start is worth having too: it lets the search drift.
    const found = replan(problem, search, release(current, size, guide, search), { guide, ticks, least: 0, byStrips });
    const gain = found?.gain ?? 0;
    current = found?.solution ?? current;
    score += gain;
    if (gain > 0) search.offer(current);
    for (const other of moves) {
      other.gain = other.gain * NEIGHBOURHOODS.memory;
      other.ticks = other.ticks * NEIGHBOURHOODS.memory;
    }
    move.gain += gain;
    move.ticks += search.spent() - started;
    yield;
  }
}
