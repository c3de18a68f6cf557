import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Db } from "../../db/db.ts";
import { UnusableDatabase } from "../../db/errors.ts";
import { openDatabase } from "../../db/open.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { asShopError } from "../failure.ts";
import { setUpShop } from "../settings/new-shop.ts";
import type { SettingsChanges } from "../settings/settings.ts";
import { listBackups, makeBackup } from "./backups.ts";

export function shopFile(dataDir: string): string {
  return join(dataDir, "shop.db");
}

export function hasShop(dataDir: string): boolean {
  return existsSync(shopFile(dataDir)) || listBackups(dataDir).length > 0;
}

/** Opens the real shop's records, or starts them with `settings`. Throws `UnusableDatabase` for newer or damaged ones. */
export function openRecords(dataDir: string, settings?: SettingsChanges): Db {
  const file = shopFile(dataDir);
  mkdirSync(dataDir, { recursive: true });
  // Starting afresh here would hide the loss, and in time rotate the good backups away.
  if (isEmptyOrMissing(file) && listBackups(dataDir).length > 0) {
    throw new UnusableDatabase("damaged", "the file is missing or empty");
  }
  return openDatabase(file, {
    beforeMigration: (db) => makeBackup(db, dataDir, "before-upgrade"),
    onCreate: (db) => setUpShop(db, settings),
  });
}

/** A new shop that is never stored, to try something on. */
export function withBlankShop<Result>(work: (db: Db) => Result): Result {
  const db = openDatabase(":memory:", { onCreate: setUpShop });
  try {
    return work(db);
  } finally {
    db.close();
  }
}

function isEmptyOrMissing(file: string): boolean {
  return !statSync(file, { throwIfNoEntry: false })?.size;
}

/** For a command: works on the real shop, never the sample, and closes it. Known failures leave as `ShopError`. */
export async function withRecords<Result>(
  dataDir: string,
  { create }: { create: boolean },
  work: (db: Db) => Result | Promise<Result>,
): Promise<Result> {
  if (!create && !hasShop(dataDir)) throw new InputError(`There is no shop in ${dataDir}.`);
  let db: Db | undefined;
  try {
    // An audit or a backup must not turn a file that has lost its content into a sound, empty shop.
    if (!create && isEmptyOrMissing(shopFile(dataDir)))
      throw new UnusableDatabase("damaged", "the file is missing or empty");
    db = openRecords(dataDir);
    return await work(db);
  } catch (error) {
    throw error instanceof InputError ? error : (asShopError(error) ?? error);
  } finally {
    db?.close();
  }
}
