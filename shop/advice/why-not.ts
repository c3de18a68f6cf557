import type { Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { refusals } from "../errors.ts";
import { found } from "../guards.ts";
import type { Inquiry } from "./inquiry.ts";
import { type Change, changePiece, changesBetween, countOf, partWith, planTotals, roundUp } from "./jobs.ts";

const refusal = refusals("shop/advice");

/** From `price` a piece, cutting `more` of a line earns at least what the plan earns without them. */
export interface PayingPrice {
  price: number;
  more: number;
  /** How many more panels that takes. */
  panels: number;
  /** The other lines that give way. */
  displaced: Change[];
}

export interface WhyNot {
  /** The lowest price at which any more of the line pays. Missing when no price makes room for it. */
  some?: PayingPrice;
  /** The price at which the whole rest pays. Missing when the stock cannot hold it all. */
  all?: PayingPrice;
  proven: boolean;
}

const MOST_ROUNDS = 5;

/** Forces more of a line into the plan, and shares the profit that this loses among the added pieces. */
export async function whyNot(inquiry: Inquiry, whole: Job, plan: Plan, pieceId: string): Promise<WhyNot> {
  const piece = found(whole.pieces.find(({ id }) => id === pieceId));
  const job = partWith(whole, [piece.material]);
  const before = planTotals(job, plan);
  const cut = countOf(before.pieces, piece.id);
  const today = piece.price ?? 0;
  inquiry.proven = plan.status === "optimal";

  async function force(minQuantity: number, price: number): Promise<PayingPrice | undefined> {
    const forced = await inquiry.solve(changePiece(job, piece.id, { minQuantity, price }));
    if (forced.value === null) return undefined;
    const after = planTotals(job, forced);
    const more = countOf(after.pieces, piece.id) - cut;
    return {
      price: today + Math.max(0, roundUp((before.profit - after.profit) / more)),
      more,
      panels: after.panelCount - before.panelCount,
      displaced: changesBetween(before.pieces, after.pieces).filter(({ change }) => change < 0),
    };
  }

  const onlyOneLeft = piece.quantity - cut === 1;
  inquiry.expect(onlyOneLeft ? 1 : 3);
  const all = await force(piece.quantity, today);
  if (!all && inquiry.isStopped) throw refusal("noAnswer");
  if (onlyOneLeft) return { some: all, all, proven: inquiry.proven };

  // Dinkelbach's method for the least ratio: offer a cent less than the best price so far, until no plan takes it.
  let some = all ?? (await force(cut + 1, today));
  for (let round = 0; some && some.price > today; round++) {
    if (round === MOST_ROUNDS) return { some, all, proven: false };
    const cheaper: PayingPrice | undefined = await force(cut + 1, some.price - 1);
    if (!cheaper || cheaper.price >= some.price) break;
    some = cheaper;
  }
  return { some, all, proven: inquiry.proven };
}
