import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Db } from "../../db/db.ts";
import type { RemnantMargins } from "../../measure/remnant-cost.ts";
import { sumBy } from "../../measure/sum.ts";
import { refusals } from "../errors.ts";
import { Entry } from "../ledger/record.ts";
import { usualRemnantRule } from "../settings/new-shop.ts";
import { checkRemnantRule, remnantRule, type RemnantRule } from "../settings/remnant-rule.ts";
import { readSettings, writeSettings } from "../settings/settings.ts";
import { costByRule, revalueRemnant, type ValuedRemnant } from "./worth.ts";

const refusal = refusals("shop/remnants");

/** `shown` is the effect that the planner agreed to. */
export const revaluationInput = remnantRule.extend({ shown: z.strictObject({ changed: z.int(), gain: z.int() }) });

export interface RevaluationEffect {
  /** The remnants in the rack, and how many of them would change. */
  remnants: number;
  changed: number;
  /** The value of them all, before and after. */
  before: number;
  after: number;
  gain: number;
  /** How many would be left worth nothing, being no larger than the margins. */
  worthless: number;
  /** These stay as they were planned, so that each plan's profit is still what the reports will show. */
  plansAtSaw: number;
  reserved: number;
}

interface Revalued {
  remnant: ValuedRemnant;
  cost: number;
}

/** Under the rule that already holds, a cent of rounding is no reason to revalue, nor is the waste that salvage bore. */
function isOutOfLine({ remnant, cost }: Revalued, margins: RemnantMargins | null): boolean {
  return (margins ? Math.abs(cost - remnant.cost) : cost - remnant.cost) > 1;
}

function revaluedRack(db: Db, margins: RemnantMargins | null): Revalued[] {
  const isNewRule = !isDeepStrictEqual(margins, readSettings(db).remnantMargins);
  return db
    .all<ValuedRemnant>(
      `SELECT id, length, width, cost, coalesce(full_cost, cost) AS fullCost FROM panels
       WHERE state = 'available' AND kind = 'remnant' ORDER BY id`,
    )
    .map((remnant) => {
      const revalued = { remnant, cost: costByRule(remnant, margins) };
      return isNewRule || isOutOfLine(revalued, margins) ? revalued : { remnant, cost: remnant.cost };
    });
}

function effectOf(db: Db, rack: Revalued[]): RevaluationEffect {
  const changed = rack.filter(({ remnant, cost }) => cost !== remnant.cost);
  const before = sumBy(rack, ({ remnant }) => remnant.cost);
  const after = sumBy(rack, ({ cost }) => cost);
  return {
    remnants: rack.length,
    changed: changed.length,
    before,
    after,
    gain: after - before,
    worthless: changed.filter(({ cost }) => cost === 0).length,
    ...db.one<Pick<RevaluationEffect, "plansAtSaw" | "reserved">>(
      `SELECT (SELECT count(*) FROM plans WHERE state = 'released') AS plansAtSaw,
         (SELECT count(*) FROM panels WHERE state = 'reserved' AND kind = 'remnant') AS reserved`,
    ),
  };
}

export function previewRevaluation(db: Db, input: RemnantRule): RevaluationEffect {
  const rule = remnantRule.parse(input);
  checkRemnantRule(rule);
  return db.snapshot(() => effectOf(db, revaluedRack(db, rule.remnantMargins)));
}

export function writeRemnantRule(db: Db, rule: RemnantRule): void {
  writeSettings(db, { ...rule, mayOfferMargins: false, version: readSettings(db).version + 1 });
}

/** Makes this the shop's rule, and values the remnants in the rack by it, as one entry. */
export function revalue(db: Db, input: z.input<typeof revaluationInput>): { entryId: number } {
  const { shown, ...rule } = revaluationInput.parse(input);
  checkRemnantRule(rule);
  return db.transaction(() => {
    const { minRemnant, remnantMargins } = readSettings(db);
    const rack = revaluedRack(db, rule.remnantMargins);
    const { changed, gain } = effectOf(db, rack);
    if (changed !== shown.changed || gain !== shown.gain) throw refusal("effectChanged", {}, { code: "CONFLICT" });
    if (changed === 0 && isDeepStrictEqual(remnantMargins, rule.remnantMargins)) throw refusal("nothingToRevalue");

    const entry = new Entry(db, "revalue");
    db.insert("revaluations", {
      entry_id: entry.id,
      rule_before: JSON.stringify({ minRemnant, remnantMargins }),
      rule_after: JSON.stringify(rule),
    });
    for (const { remnant, cost } of rack) revalueRemnant(entry, remnant, cost);
    writeRemnantRule(db, rule);
    return { entryId: entry.id };
  });
}

export interface Revaluation {
  entryId: number;
  at: string;
  before: RemnantRule;
  after: RemnantRule;
  changed: number;
  gain: number;
}

export function getRevaluation(db: Db, entryId: number): Revaluation {
  const row = db.one<Omit<Revaluation, "before" | "after"> & { before: string; after: string }>(
    `SELECT e.id AS entryId, e.at, rule_before AS before, rule_after AS after, count(m.id) AS changed,
       total(m.stock_cost) AS gain
     FROM revaluations r JOIN entries e ON e.id = r.entry_id LEFT JOIN movements m ON m.entry_id = e.id WHERE e.id = ?`,
    entryId,
  );
  return { ...row, before: JSON.parse(row.before) as RemnantRule, after: JSON.parse(row.after) as RemnantRule };
}

/** The entry of the latest that has not been undone. */
export function lastRevaluationId(db: Db): number | null {
  return db.column<number | null>(
    "SELECT max(entry_id) FROM revaluations WHERE NOT EXISTS (SELECT 1 FROM entries WHERE reverses = entry_id)",
  )[0];
}

export interface Valuation {
  rule: RemnantRule;
  usual: ReturnType<typeof usualRemnantRule>;
  /** An upgraded shop that keeps remnants is offered margins, until it has answered. */
  isOffered: boolean;
  /** The remnants in the rack that do not stand at their worth: they were away when the rule changed, or were resized. */
  outOfLine: number;
  last: Revaluation | null;
}

export function readValuation(db: Db): Valuation {
  return db.snapshot(() => {
    const { minRemnant, remnantMargins, mayOfferMargins, unit } = readSettings(db);
    const lastId = lastRevaluationId(db);
    return {
      rule: { minRemnant, remnantMargins },
      usual: usualRemnantRule(unit),
      isOffered: mayOfferMargins && minRemnant !== null && remnantMargins === null,
      outOfLine: effectOf(db, revaluedRack(db, remnantMargins)).changed,
      last: lastId === null ? null : getRevaluation(db, lastId),
    };
  });
}

export function declineMargins(db: Db): void {
  writeSettings(db, { mayOfferMargins: false });
}
