import type { Db } from "../db.ts";
import { restateJobMoney } from "../job-money.ts";

/** The decimals with which format 2's page read and showed amounts in Chromium 147, where they were not 2. */
const SHOWN_WITH = {
  0: `ADP AFN ALL BIF BYR CLP DJF ESP GNF IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA MGF MMK MRO PYG RSD RWF SLL SOS
      STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD`,
  3: "BHD JOD KWD LYD OMR TND",
  4: "CLF UYW",
};

/** Where Node 24 had others, and wrote the plans' jobs with those. A later Chromium may side with Node. */
const PLANNED_WITH: Record<string, number> = { COP: 0, HUF: 0, IDR: 0, PKR: 0, RSD: 2 };

const TABLES =
  `settings saws grades materials blocks panels customers orders order_lines chosen_slabs plans plan_documents
  plan_panels plan_pieces plan_remnants counters entries movements imports imported_orders column_matches`.split(/\s+/);

/** No stored minor unit changes. Nothing records which page a planner used, so where it matters they are asked. */
function storeDecimals(db: Db): void {
  const [currency] = db.column<string | undefined>("SELECT value ->> '$' FROM settings WHERE name = 'currency'");
  if (currency === undefined) return;
  const digits = Number(Object.entries(SHOWN_WITH).find(([, codes]) => codes.includes(currency))?.[0] ?? 2);
  db.run("INSERT INTO settings VALUES ('currencyDigits', ?)", String(digits));
  if (!(currency in PLANNED_WITH)) return;
  restateJobMoney(db, { from: PLANNED_WITH[currency], to: digits });
  if (db.has("SELECT 1 FROM panels WHERE cost > 0 UNION ALL SELECT 1 FROM order_lines WHERE price > 0"))
    db.run("INSERT INTO settings VALUES ('otherCurrencyDigits', ?)", String(PLANNED_WITH[currency]));
}

/**
 * `sum` is that of the table's rows' CRCs. `unsummed` counts the writes that it lacks: these triggers add one for every
 * write, and Marmara takes it off again. So a change that was made with another SQLite tool is not taken for damage.
 */
function addChecksums(db: Db): void {
  db.sqlite.exec(
    "CREATE TABLE checksums (id INTEGER PRIMARY KEY, name TEXT NOT NULL, sum INTEGER NOT NULL, unsummed INTEGER NOT NULL) STRICT",
  );
  for (const [id, table] of TABLES.entries()) {
    db.sqlite.exec(`INSERT INTO checksums VALUES (${id}, '${table}', 0, 1)`);
    for (const event of ["insert", "update", "delete"]) {
      const count = `UPDATE checksums SET unsummed = unsummed + 1 WHERE id = ${id}`;
      db.sqlite.exec(`CREATE TRIGGER count_${table}_${event} AFTER ${event} ON ${table} BEGIN ${count}; END`);
    }
  }
}

export function decimalsAndChecksums(db: Db): void {
  storeDecimals(db);
  addChecksums(db);
}
