import Sqlite from "better-sqlite3";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { shopFile } from "../../shop/storage/database.ts";
import { scratchFolder } from "../scratch-folder.ts";

/** The fixture of format 2, as that release would have stored it in `currency` on a host that gave it `hostDigits`. */
export function releasedShop(currency = "TRY", hostDigits = 2, dataDir = scratchFolder()) {
  copyFileSync(join(import.meta.dirname, "fixtures/format-2.db"), shopFile(dataDir));
  const sqlite = new Sqlite(shopFile(dataDir));
  sqlite.pragma("journal_mode = WAL");
  sqlite.prepare("UPDATE settings SET value = json_quote(?) WHERE name = 'currency'").run(currency);
  const asTheHost = (key, value) =>
    value && ["cost", "price", "value", "bound"].includes(key) ? Math.round(value * 100) / 10 ** hostDigits : value;
  sqlite.function("as_the_host", (text) => JSON.stringify(JSON.parse(text as string, asTheHost)));
  sqlite.exec("UPDATE plan_documents SET job = as_the_host(job), plan = as_the_host(plan)").close();
  return dataDir;
}
