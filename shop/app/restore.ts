import { rm } from "node:fs/promises";
import { join } from "node:path";
import { refusals } from "../errors.ts";
import { backupsFolder, listBackups } from "../storage/backups.ts";
import { makeRestoringFolder } from "../storage/restoring.ts";
import type { Shop } from "./open.ts";

const refusal = refusals("shop/backups");

export function backupFile(dataDir: string, name: string): string {
  if (!listBackups(dataDir).some((backup) => backup.name === name))
    throw refusal("noSuchBackup", {}, { code: "NOT_FOUND" });
  return join(backupsFolder(dataDir), name);
}

/** Makes a backup the real shop's records, and opens them. What they replace is kept. */
export async function restoreBackup(shop: Shop, from: { name: string } | { file: Blob }): Promise<void> {
  const { dataDir, work } = shop;
  if (work.has("restore")) throw refusal("alreadyRestoring");
  const source = "file" in from ? from.file : backupFile(dataDir, from.name);
  const folder = makeRestoringFolder(dataDir);
  const staged = join(folder, "backup.db");
  try {
    const isReplaced = await work.inThread("restore", "restore", { dataDir, source, staged });
    await shop.openReplaced(async () => {
      if (!isReplaced) await work.inThread("open", "replaceUnreadable", { dataDir, staged });
    });
    await shop.remember();
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
