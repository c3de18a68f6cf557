import { fromMillionths, gcd, toMillionths } from "../format/exact.ts";
import type { Job } from "../format/job.ts";
import { trimsOf } from "../format/trims.ts";
import { panelPitch } from "./geometry.ts";
import { minBy } from "./lists.ts";
import type { Problem } from "./problem.ts";

/** What one step of a problem's whole numbers is worth, in millionths of the job's own units. */
export interface Scale {
  grid: number;
  money: number;
  kerf: number;
}

/** Pushed towards the corner, a piece starts after other pieces or after a defect, so those sizes set the grid. */
export function scaleOf(job: Job): Scale {
  const kerf = toMillionths(job.rules?.kerf ?? 0);
  const pricesCount = (job.objective ?? "profit") === "profit";
  let grid = 0;
  let money = 0;
  for (const piece of job.pieces) {
    grid = gcd(gcd(grid, toMillionths(piece.length) + kerf), toMillionths(piece.width) + kerf);
    if (pricesCount) money = gcd(money, toMillionths(piece.price ?? 0));
  }
  for (const panel of job.panels) {
    money = gcd(money, toMillionths(panel.cost));
    const { left, bottom } = trimsOf(job.rules, panel);
    for (const { x, y, length, width } of panel.defects ?? []) {
      grid = gcd(grid, toMillionths(x) + toMillionths(length) - left);
      grid = gcd(grid, toMillionths(y) + toMillionths(width) - bottom);
    }
  }
  return { grid: grid || 1, money: money || 1, kerf };
}

/** A limit on the score as a limit on the job's objective. */
export function boundInJobUnits(job: Job, problem: Problem, scale: Scale, score: number): number {
  if (problem.objective === "profit") return fromMillionths(score * scale.money);
  if (score >= 0) return 0;
  if (problem.objective === "cost") return fromMillionths(-score * scale.money);
  const pitch = panelPitch(problem);
  const wholePanels = Math.ceil(-score / pitch) - 1;
  const leastTrim = minBy(job.panels, (panel) => trimsOf(job.rules, panel).left);
  const reach = leastTrim + (-score - wholePanels * pitch) * scale.grid - scale.kerf;
  return fromMillionths(wholePanels * toMillionths(job.panels[0].length) + reach);
}
