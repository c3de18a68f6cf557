import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { copyDatabase } from "../../db/copy.ts";
import type { Db } from "../../db/db.ts";
import { inspectDatabase } from "../../db/inspect.ts";
import type { Watch } from "../../db/watch.ts";
import { isFolder } from "../../disk/is-folder.ts";

export type BackupKind = "automatic" | "manual" | "before-upgrade" | "before-restore";

export interface Backup {
  /** The file's name in the backups folder. */
  name: string;
  kind: BackupKind;
  at: string;
  bytes: number;
}

const NAME =
  /^marmara-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-(automatic|manual|before-upgrade|before-restore)\.db$/;
const HOUR = 3_600_000;

/** Automatic backups are kept for the last 8 hours, 14 days and 12 months in which there was one. */
const PERIODS = [
  { keep: 8, prefix: "YYYY-MM-DDTHH".length },
  { keep: 14, prefix: "YYYY-MM-DD".length },
  { keep: 12, prefix: "YYYY-MM".length },
];

export function backupsFolder(dataDir: string): string {
  return join(dataDir, "backups");
}

/** The newest first. */
export function listBackups(dataDir: string): Backup[] {
  const folder = backupsFolder(dataDir);
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .toSorted()
    .toReversed()
    .flatMap((name) => {
      const parts = NAME.exec(name);
      const bytes = parts && statSync(join(folder, name), { throwIfNoEntry: false })?.size;
      return parts && bytes ? [{ name, kind: parts[4] as BackupKind, at: parts.slice(1, 4).join(":"), bytes }] : [];
    });
}

function rotate(dataDir: string): void {
  const automatic = listBackups(dataDir).filter((backup) => backup.kind === "automatic");
  const kept = PERIODS.flatMap(({ keep, prefix }) =>
    [...Map.groupBy(automatic, (backup) => backup.at.slice(0, prefix)).values()].slice(0, keep).map(([last]) => last),
  );
  for (const backup of automatic) {
    if (!kept.includes(backup)) rmSync(join(backupsFolder(dataDir), backup.name), { force: true });
  }
}

/** The records must have just been checked, or a damaged copy could push a sound one out. */
export function copyToBackups(db: Db, dataDir: string, kind: BackupKind, watch?: Watch): Backup {
  const at = db.now().toISOString();
  const name = `marmara-${at.replaceAll(":", "")}-${kind}.db`;
  const file = join(backupsFolder(dataDir), name);
  mkdirSync(backupsFolder(dataDir), { recursive: true });
  copyDatabase(db, file, watch);
  const bytes = statSync(file).size;
  rotate(dataDir);
  return { name, kind, at, bytes };
}

function lastWritten(db: Db): number {
  const files = [db.sqlite.name, `${db.sqlite.name}-wal`].map((file) => statSync(file, { throwIfNoEntry: false }));
  return Math.max(...files.map((file) => (file?.size ? file.mtimeMs : 0)));
}

/** At most once an hour, and only when something was written since the last. */
export function isBackupDue(db: Db, dataDir: string): boolean {
  const now = db.now().getTime();
  // A backup dated in the future was made under a wrong clock, and must not hold up the rest.
  const last = listBackups(dataDir).find((backup) => backup.kind === "automatic" && Date.parse(backup.at) <= now);
  const lastAt = last ? Date.parse(last.at) : -Infinity;
  return now - lastAt >= HOUR && lastWritten(db) > lastAt;
}

export interface BackupSearch {
  /** The newest that can be restored. */
  sound: Backup | null;
  /** The names of the newer ones, which cannot. */
  unusable: string[];
}

function isSound(file: string, watch: Watch): boolean {
  try {
    const found = inspectDatabase(file, { watch });
    return found.health === "sound" && found.version > 0;
  } catch {
    // A failing disk may not give the file at all.
    return false;
  }
}

export function findSoundBackup(dataDir: string, watch: Watch): BackupSearch {
  const unusable: string[] = [];
  for (const backup of listBackups(dataDir)) {
    if (isSound(join(backupsFolder(dataDir), backup.name), watch)) return { sound: backup, unusable };
    unusable.push(backup.name);
  }
  return { sound: null, unusable };
}
