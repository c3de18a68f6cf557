import { fitsPanel, placedLength } from "../model/geometry.ts";
import { reachWithin, splitLength } from "../model/length-ruler.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { endingOn } from "../model/solution.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import type { Search } from "../runtime/search.ts";

/** Whether a plan can end within `length` marks, on a given kind of panel. */
export interface Question {
  length: number;
  lastPanel: number;
  /** A longer plan. */
  start: Solution;
  ticks: number;
  onPlan: (solution: Solution) => void;
}

/** The searches for `cost` that answer a question. */
export interface Planners {
  /** Under a limit on stacks, `lastPanel` is cut last. */
  forMoney(problem: Problem, search: Search, lastPanel: number): void;
  /** From a `start` that may lack pieces. */
  freely(problem: Problem, search: Search, start: Solution): void;
}

/** The `length` problem as one of `cost`, in which each panel costs 1. */
export function countingPanels(problem: Problem): Problem {
  return { ...problem, objective: "cost", panels: problem.panels.map((panel) => ({ ...panel, cost: 1 })) };
}

/** One panel is cut short, listed last, and costs nothing. */
function shortened(problem: Problem, lastPanel: number, reach: number, mostWhole: number): Problem {
  const counting = countingPanels(problem);
  const last = counting.panels[lastPanel];
  const room = { length: Math.min(reach, last.length), width: last.width };
  const accepts = last.accepts.map((accepted, piece) => (fitsPanel(problem.pieces[piece], room) ? accepted : 0));
  // Even a panel that takes nothing needs an area.
  const length = Math.max(1, room.length);
  const defects = last.defects.filter(({ x0 }) => x0 < length);
  const whole = counting.panels.map((panel, at) => ({
    ...panel,
    stock: Math.min(mostWhole, panel.stock - Number(at === lastPanel)),
  }));
  return { ...counting, panels: [...whole, { ...last, length, accepts, defects, cost: 0, stock: 1 }] };
}

/** The start's first panels, and of its last one the pieces that end within the reach. */
function cutShort(problem: Problem, { start, lastPanel }: Question, whole: number, reach: number): Solution {
  const each = start.flatMap((layout) => Array.from({ length: layout.count }, () => ({ ...layout, count: 1 })));
  const last = each.at(-1)!;
  if (last.panel !== lastPanel) return [];
  const placements = last.placements.filter(
    ({ piece, x, rotated }) => x + placedLength(problem.pieces[piece], rotated) <= reach,
  );
  return [...each.slice(0, whole), { panel: problem.panels.length, count: 1, placements }];
}

/** Works on the question until it is answered or the work is used up. True if it proves that there is no such plan. */
export function ruleOutOrPlan(problem: Problem, parent: Search, question: Question, planners: Planners): boolean {
  const { length, lastPanel } = question;
  const { whole, mark } = splitLength(problem, length);
  const reach = reachWithin(problem, problem.panels[lastPanel], mark);
  // The free search works towards a plan on just these panels; the others do better with panels to spare.
  const repacks = problem.layout === "free" && !limitsStacks(problem);
  const short = problem.panels.length;
  const sub = shortened(problem, lastPanel, reach, repacks ? whole : Infinity);
  let isRuledOut = false;
  const search: Search = parent.child(sub, {
    ticks: question.ticks,
    keepsThread: true,
    onSolution(solution, score) {
      const ordered = endingOn(short, solution);
      question.onPlan(ordered.map((layout) => (layout.panel === short ? { ...layout, panel: lastPanel } : layout)));
      if (score >= -whole) search.hearBound(-Infinity);
    },
    onBound(bound) {
      isRuledOut = bound < -whole;
      if (isRuledOut) search.hearBound(-Infinity);
    },
  });
  parent.spend(50 + problem.pieces.length * (1 + problem.panels.length / 50));
  if (repacks) planners.freely(sub, search, cutShort(problem, question, whole, reach));
  else planners.forMoney(sub, search, short);
  return isRuledOut;
}
