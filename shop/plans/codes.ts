import type { Sheet } from "./types.ts";

/** What a printed code stands for. The code of a plan's first revision names no revision. */
export type PlanCode = { planId: number } & (
  | { kind: "plan"; revision?: number }
  | { kind: "sheet"; sheet: Sheet }
  | { kind: "piece"; position: number; place: number }
);

const NUMBER = String.raw`(\d{1,9})`;
/** `PLAN-12`, `PLAN-12-R2`, `PLAN-12-L3-R2`, or `PLAN-12-3-7` for the seventh piece on the panel at position 3. */
const CODE = new RegExp(String.raw`^plan\W?${NUMBER}(?:\W${NUMBER}\W${NUMBER}|(?:\Wl${NUMBER})?\Wr${NUMBER})?$`);

/** "plan 12" is typed by someone who looks for the plan, and is on no paper. */
const TYPED = /^plan ?\d/;

export function codeOfPlan(planId: number, revision: number): string {
  return revision > 1 ? `PLAN-${planId}-R${revision}` : `PLAN-${planId}`;
}

export function codeOfSheet(planId: number, { number, revision }: Sheet): string {
  return `PLAN-${planId}-L${number}-R${revision}`;
}

/** `key` is the text as `nameKey` folds it. */
export function readPlanCode(key: string): PlanCode | undefined {
  const match = CODE.exec(key);
  if (!match) return undefined;
  const [, planId, position, place, number, revision] = match.map(Number);
  if (match[2]) return { kind: "piece", planId, position, place };
  if (match[4]) return { kind: "sheet", planId, sheet: { number, revision } };
  if (match[5]) return { kind: "plan", planId, revision };
  return { kind: "plan", planId, ...(!TYPED.test(key) && { revision: 1 }) };
}
