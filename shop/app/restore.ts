import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { overwriteDatabase } from "../../db/copy.ts";
import { UnusableDatabase } from "../../db/errors.ts";
import { inspectDatabase } from "../../db/inspect.ts";
import { renamePatientlySync } from "../../disk/rename.ts";
import { fillWhole } from "../../disk/whole-file.ts";
import { refusals } from "../errors.ts";
import { backupsFolder, listBackups, makeBackup } from "../storage/backups.ts";
import { hasShop, openRecords, shopFile } from "../storage/database.ts";
import type { Shop } from "./open.ts";

const refusal = refusals("shop/backups");

export function backupFile(dataDir: string, name: string): string {
  if (!listBackups(dataDir).some((backup) => backup.name === name))
    throw refusal("noSuchBackup", {}, { code: "NOT_FOUND" });
  return join(backupsFolder(dataDir), name);
}

function checkRestorable(file: string): void {
  const found = inspectDatabase(file);
  if (found.health === "newer") throw refusal("backupIsNewer");
  if (found.health !== "sound" || found.version === 0) throw refusal("notABackup");
}

/** Backs up the records that are about to be replaced. False if there are none that can be read. */
function backUpPresent(dataDir: string): boolean {
  if (!hasShop(dataDir)) return false;
  try {
    const db = openRecords(dataDir);
    try {
      makeBackup(db, dataDir, "before-restore");
    } finally {
      db.close();
    }
    return true;
  } catch (error) {
    if (error instanceof UnusableDatabase) return false;
    throw error;
  }
}

/** A damaged or newer file is kept under another name: it may hold work that no backup has. */
function replaceUnreadable(dataDir: string, source: string): void {
  const file = shopFile(dataDir);
  const aside = join(dataDir, `set-aside-${new Date().toISOString().replaceAll(":", "")}.db`);
  fillWhole(file, (temporary) => {
    copyFileSync(source, temporary);
    for (const suffix of ["", "-wal", "-shm", "-journal"])
      if (existsSync(file + suffix)) renamePatientlySync(file + suffix, aside + suffix);
  });
}

/** Makes a backup the real shop's records, and opens them. What they replace is kept. */
export async function restoreBackup(shop: Shop, from: { name: string } | { file: Blob }): Promise<void> {
  const { dataDir } = shop;
  mkdirSync(dataDir, { recursive: true });
  const folder = mkdtempSync(join(dataDir, "restoring-"));
  try {
    // A copy, since rotation may remove the backup itself meanwhile.
    const source = join(folder, "backup.db");
    writeFileSync(
      source,
      "file" in from ? new Uint8Array(await from.file.arrayBuffer()) : readFileSync(backupFile(dataDir, from.name)),
    );
    checkRestorable(source);
    if (backUpPresent(dataDir)) {
      shop.tasks.abandon();
      await overwriteDatabase(source, shopFile(dataDir));
    } else {
      if (!shop.isSample) shop.close();
      replaceUnreadable(dataDir, source);
    }
    shop.open(false);
    shop.remember();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
