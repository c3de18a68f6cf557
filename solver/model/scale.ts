import { fromMillionths, gcd, toMillionths } from "../format/exact.ts";
import type { Job, JobPanel, JobRules } from "../format/job.ts";
import { trimsOf } from "../format/trims.ts";
import type { Size } from "./geometry.ts";
import { lengthInJobUnits } from "./length-ruler.ts";
import type { Problem, RemnantRule } from "./problem.ts";

/** What one step of a problem's whole numbers is worth, in millionths of the job's own units. */
export interface Scale {
  grid: number;
  money: number;
  kerf: number;
}

/** The trimmed panel with a kerf added, in millionths. */
export function paddedSize(rules: JobRules | undefined, panel: JobPanel): Size {
  const { left, right, top, bottom } = trimsOf(rules, panel);
  const kerf = toMillionths(rules?.kerf ?? 0);
  return {
    length: Math.max(0, toMillionths(panel.length) - left - right + kerf),
    width: Math.max(0, toMillionths(panel.width) - bottom - top + kerf),
  };
}

/** In steps of `grid` millionths. Nothing, unless remnants count. */
export function remnantRuleOf(
  { remnantValue, minRemnant, kerf = 0 }: JobRules = {},
  grid = 1,
): RemnantRule | undefined {
  if (!remnantValue || !minRemnant) return undefined;
  const padded = (size: number): number => (toMillionths(size) + toMillionths(kerf)) / grid;
  return {
    lengthMargin: padded(remnantValue.lengthMargin),
    widthMargin: padded(remnantValue.widthMargin),
    long: padded(Math.max(minRemnant.length, minRemnant.width)),
    short: padded(Math.min(minRemnant.length, minRemnant.width)),
  };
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
  const rule = remnantRuleOf(job.rules);
  if (!rule) return { grid: grid || 1, money: money || 1, kerf };
  // A remnant reaches to the usable edge, and its worth is no multiple of any price.
  const sizes = job.panels.flatMap((panel) => Object.values(paddedSize(job.rules, panel)));
  return {
    grid: [...sizes, ...Object.values(rule)].reduce((common, size) => gcd(common, size), grid) || 1,
    money: 1,
    kerf,
  };
}

/** A limit on the score as a limit on the job's objective. */
export function boundInJobUnits(job: Job, problem: Problem, scale: Scale, score: number): number {
  if (problem.objective === "profit") return fromMillionths(score * scale.money);
  // Remnants may be worth more than their panel cost.
  if (score >= 0 && !(problem.remnants && score > 0)) return 0;
  if (problem.objective === "cost") return fromMillionths(-score * scale.money);
  return lengthInJobUnits(job, problem, scale, -score);
}
