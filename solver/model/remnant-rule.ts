import { sumBy } from "../../measure/sum.ts";
import type { Layout, Problem, RemnantRule } from "./problem.ts";

/** The area inside the margins of a leftover that is large enough to keep, and 0 for any other. */
export function usefulArea(rule: RemnantRule, length: number, width: number): number {
  if (length <= rule.lengthMargin || width <= rule.widthMargin) return 0;
  const isKept = (length >= rule.long && width >= rule.short) || (length >= rule.short && width >= rule.long);
  return isKept ? (length - rule.lengthMargin) * (width - rule.widthMargin) : 0;
}

/** No leftover with less area than this is of any worth. */
export function leastUsefulLeftover({ long, short, lengthMargin, widthMargin }: RemnantRule): number {
  const area = (length: number, width: number): number => Math.max(length, lengthMargin) * Math.max(width, widthMargin);
  return Math.min(area(long, short), area(short, long));
}

/** What one panel's remnants take off its cost. It is rounded, so that scores stay whole and add up. */
export function worthOfRemnants({ remnants: rule, panels }: Problem, { panel, remnants }: Layout): number {
  if (!rule || !remnants) return 0;
  const useful = sumBy(remnants, ({ length, width }) => usefulArea(rule, length, width));
  return Math.round(useful * (panels[panel].remnantRate ?? 0));
}
