import { fromMillionths, toMillionths } from "../format/exact.ts";
import type { Job } from "../format/job.ts";
import { trimsOf } from "../format/trims.ts";
import { reachOf } from "./geometry.ts";
import { maxBy, minBy } from "./lists.ts";
import type { Layout, Panel, Problem } from "./problem.ts";

// A `length` is scored in marks on a ruler, which has one wherever a piece can end on some panel. They are the grid's
// steps, unless the left trims differ by parts of a step: then each such part has a mark of its own within every step.

interface Ruler {
  /** The least left trim, and how far into a step each of its marks lies, in millionths. */
  start: number;
  parts: number[];
}

function rulerOf(job: Job, problem: Problem, grid: number): Ruler {
  const inStock = job.panels.filter((_, at) => problem.panels[at].stock > 0);
  const trims = inStock.map((panel) => trimsOf(job.rules, panel).left);
  const start = trims.length > 0 ? minBy(trims, (trim) => trim) : 0;
  return { start, parts: [...new Set([0, ...trims.map((trim) => (trim - start) % grid)])].sort((a, b) => a - b) };
}

/** Tells a problem of `length` where each panel's usable stone starts. */
export function withRuler(job: Job, problem: Problem, grid: number): Problem {
  const { start, parts } = rulerOf(job, problem, grid);
  const panels = problem.panels.map((panel, at) => {
    if (panel.stock === 0) return panel;
    const trim = trimsOf(job.rules, job.panels[at]).left - start;
    return { ...panel, firstMark: Math.floor(trim / grid) * parts.length + parts.indexOf(trim % grid) };
  });
  return { ...problem, panels, marksAStep: parts.length };
}

function markAt({ marksAStep = 1 }: Problem, { firstMark = 0 }: Panel, reach: number): number {
  return firstMark + reach * marksAStep;
}

/** The mark at which a layout's pieces end. */
export function endOf(problem: Problem, layout: Layout): number {
  return markAt(problem, problem.panels[layout.panel], reachOf(problem, layout));
}

/** How far pieces may reach on a panel if they are to end by a mark. It is 0 or less if the trim leaves no room. */
export function reachWithin({ marksAStep = 1 }: Problem, { firstMark = 0 }: Panel, mark: number): number {
  return Math.floor((mark - firstMark) / marksAStep);
}

/** All panels have one size, and a whole one counts this many marks: no layout ends later. */
export function panelPitch(problem: Problem): number {
  return maxBy(problem.panels, (panel) => (panel.stock > 0 ? markAt(problem, panel, panel.length) : 0), 1);
}

/** A length in marks as so many whole panels, and a mark on the last. */
export function splitLength(problem: Problem, marks: number): { whole: number; mark: number } {
  const pitch = panelPitch(problem);
  const whole = Math.ceil(marks / pitch) - 1;
  return { whole, mark: marks - whole * pitch };
}

export function lengthInJobUnits(
  job: Job,
  problem: Problem,
  { grid, kerf }: { grid: number; kerf: number },
  marks: number,
): number {
  const { start, parts } = rulerOf(job, problem, grid);
  const { whole, mark } = splitLength(problem, marks);
  const part = Math.floor(mark) % parts.length;
  const end = start + ((mark - part) / parts.length) * grid + parts[part] - kerf;
  return fromMillionths(whole * toMillionths(job.panels[0].length) + Math.max(0, end));
}
