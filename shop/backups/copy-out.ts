import { existsSync, realpathSync } from "node:fs";
import { copyDatabase } from "../../db/copy.ts";
import { shopFile, withRecords } from "../database.ts";
import { refusal } from "./strings.ts";

/** A consistent copy of the real shop, also while the app runs. */
export async function backUpTo(dataDir: string, file: string): Promise<void> {
  await withRecords(dataDir, { create: false }, (db) => {
    const own = realpathSync.native(shopFile(dataDir));
    if (existsSync(file) && [own, `${own}-wal`, `${own}-shm`].includes(realpathSync.native(file))) {
      throw refusal("ontoItself", { file });
    }
    copyDatabase(db, file);
  });
}
