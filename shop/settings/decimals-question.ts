// Format 2 did not store a currency's decimals, and for five currencies they depended on the planner's browser.
import type { Db } from "../../db/db.ts";
import { restateJobMoney } from "../../db/job-money.ts";
import { readSettings, writeSettings, type Settings } from "./settings.ts";

/** One amount that the planner will recognise, and the numbers of decimals that it may have. */
export interface DecimalsQuestion {
  /** A panel's number, or an order's reference. */
  name: string;
  of: "panel" | "order";
  amount: number;
  digits: [present: number, other: number];
}

export function decimalsQuestion(db: Db): DecimalsQuestion | null {
  const { currencyDigits, otherCurrencyDigits } = readSettings(db);
  if (otherCurrencyDigits === null) return null;
  type Example = Omit<DecimalsQuestion, "digits">;
  // The oldest, since what was entered after the upgrade shows right either way.
  const example =
    db.get<Example>(
      "SELECT number AS name, 'panel' AS of, cost AS amount FROM panels WHERE cost > 0 AND state != 'removed' ORDER BY id",
    ) ??
    db.get<Example>(
      `SELECT reference AS name, 'order' AS of, price AS amount
       FROM order_lines l JOIN orders o ON o.id = order_id WHERE price > 0 ORDER BY l.id`,
    );
  return example ? { ...example, digits: [currencyDigits, otherCurrencyDigits] } : null;
}

/** Only the place of the point changes: the stored minor units stay. A second answer changes nothing. */
export function settleDecimals(db: Db, digits: number): Settings {
  return db.transaction(() => {
    const { currencyDigits, otherCurrencyDigits, version } = readSettings(db);
    if (digits === otherCurrencyDigits) {
      restateJobMoney(db, { from: currencyDigits, to: digits });
      writeSettings(db, { currencyDigits: digits });
    }
    writeSettings(db, { otherCurrencyDigits: null, version: version + 1 });
    return readSettings(db);
  });
}
