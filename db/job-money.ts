import type { Db } from "./db.ts";

interface Documents {
  job: { panels: { id: string; cost: number }[]; pieces: { price?: number }[] };
  plan: { value: number | null; bound: number | null };
  basis: { lines: { piecePrice: number }[]; panels: { number: string; cost: number }[] };
}

/** A plan holds its prices twice: in minor units in its basis, and in whole units in its job. */
function digitsWritten({ job, basis }: Documents): number | undefined {
  const costs = new Map(job.panels.map(({ id, cost }) => [id, cost]));
  const ratio = [
    ...basis.lines.map(({ piecePrice }, index) => piecePrice / (job.pieces[index].price ?? 0)),
    ...basis.panels.map(({ number, cost }) => cost / (costs.get(number) ?? 0)),
  ].find((each) => each > 0 && each < Infinity);
  return ratio === undefined ? undefined : Math.round(Math.log10(ratio));
}

/**
 * Rewrites the money in stored jobs and their plans, so that it is the shop's minor units with `to` decimals.
 * `from` stands in where a plan does not show how many it was written with.
 */
export function restateJobMoney(db: Db, { from, to }: { from: number; to: number }): void {
  for (const planId of db.column<number>("SELECT plan_id FROM plan_documents")) {
    const stored = db.one<Record<keyof Documents, string>>("SELECT * FROM plan_documents WHERE plan_id = ?", planId);
    const documents: Documents = {
      job: JSON.parse(stored.job),
      plan: JSON.parse(stored.plan),
      basis: JSON.parse(stored.basis),
    };
    const written = digitsWritten(documents) ?? from;
    if (written === to) continue;
    const restate = (amount: number): number => Math.round(amount * 10 ** written) / 10 ** to;
    const { job, plan } = documents;
    for (const panel of job.panels) panel.cost = restate(panel.cost);
    for (const piece of job.pieces) piece.price &&= restate(piece.price);
    plan.value &&= restate(plan.value);
    plan.bound &&= restate(plan.bound);
    const texts = [JSON.stringify(job), JSON.stringify(plan)];
    db.run("UPDATE plan_documents SET job = ?, plan = ? WHERE plan_id = ?", ...texts, planId);
  }
}
