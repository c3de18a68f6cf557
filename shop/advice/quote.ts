import type { JobPiece } from "../../solver/format/job.ts";
import type { ShopJob } from "../planning/types.ts";
import type { PanelCopy, PlanLine } from "../plans/types.ts";
import type { Inquiry } from "./inquiry.ts";
import { type Change, changesBetween, partWith, tally, total } from "./jobs.ts";
import { refusal } from "./strings.ts";

interface PricedQuote {
  fits: true;
  /** What the quote's lines come to at their prices. */
  quoted: number;
  /** The total at which the shop earns the same with the quote as without it: `stoneCost + lostRevenue`. */
  breakEven: number;
  stoneCost: number;
  lostRevenue: number;
  /** Each kind of panel, and each open line, of which more or fewer are cut once the quote is in. */
  panels: (PanelCopy & { change: number })[];
  lines: (PlanLine & { change: number })[];
}

export type QuoteAnswer = (PricedQuote | { fits: false; short: PlanLine[] }) & { proven: boolean };

/** Solves the open orders without the quote's pieces, then with every one of them promised. */
export async function priceQuote(
  inquiry: Inquiry,
  { job: whole, lines, stock }: ShopJob,
  orderId: number,
): Promise<QuoteAnswer> {
  const lineOf = new Map(lines.map((line) => [line.piece, line]));
  const isQuoted = ({ id }: Pick<JobPiece, "id">): boolean => lineOf.get(id)?.orderId === orderId;
  const materials = whole.pieces.filter(isQuoted).map((piece) => piece.material);
  if (materials.length === 0) throw refusal("emptyQuote");
  const job = inquiry.inMinorUnits(partWith(whole, materials));
  const promised = job.pieces.filter(isQuoted).map((piece) => ({ ...piece, minQuantity: piece.quantity }));

  inquiry.expect(2);
  const without = await inquiry.baseline({ ...job, pieces: job.pieces.filter((piece) => !isQuoted(piece)) });
  const withIt = await inquiry.solve({ ...job, pieces: [...without.job.pieces, ...promised] });
  const { proven } = inquiry;
  if (withIt.value === null) {
    if (inquiry.isStopped) throw refusal("noAnswer");
    return { fits: false, short: withIt.uncut.flatMap(({ piece }) => lineOf.get(piece) ?? []), proven };
  }

  const [before, after] = [without.plan, withIt].map((plan) => tally(without.job, plan));
  const described = <Thing>(
    changes: Change[],
    find: (id: string) => Thing | undefined,
  ): (Thing & { change: number })[] =>
    changes.flatMap(({ id, change }) => {
      const thing = find(id);
      return thing ? [{ ...thing, change }] : [];
    });
  return {
    fits: true,
    quoted: total(promised, (piece) => piece.quantity * (piece.price ?? 0)),
    breakEven: before.profit - after.profit,
    stoneCost: after.cost - before.cost,
    lostRevenue: before.revenue - after.revenue,
    panels: described(changesBetween(before.panels, after.panels), (id) => stock.get(id)?.[0]),
    lines: described(
      changesBetween(before.pieces, after.pieces).filter((each) => !isQuoted(each)),
      (id) => lineOf.get(id),
    ),
    proven,
  };
}
