// A command works on the real shop, never the sample, and closes it. Known failures leave as `ShopError`.
import { accessSync, chmodSync, constants, copyFileSync, existsSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import type { Db } from "../../db/db.ts";
import { busyError, sqliteCode } from "../../db/errors.ts";
import { openUnchecked } from "../../db/open.ts";
import { makeScratchFolder, removeAbandonedScratch } from "../../disk/leftovers.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { asShopError } from "../failure.ts";
import { checkRecords, hasShop, openRecords, shopFile } from "./database.ts";
import { removeLeftovers } from "./restoring.ts";

const SCRATCH = "marmara-reading";
const COPY_ATTEMPTS = 5;
/** The latest work may be in the log alone. Its index, `-shm`, is made again from it. */
const PARTS = ["", "-wal", "-journal"];

function explained(error: unknown): unknown {
  return error instanceof InputError ? error : (asShopError(error) ?? error);
}

/** Opens the shop to change it, and starts one if there is none. */
export async function changeRecords<Result>(dataDir: string, work: (db: Db) => Result): Promise<Result> {
  try {
    removeLeftovers(dataDir);
    return openRecords(dataDir).closeAfter(work);
  } catch (error) {
    throw explained(error);
  }
}

function stampOf(file: string): string {
  const parts = PARTS.map((suffix) => statSync(file + suffix, { throwIfNoEntry: false }));
  return JSON.stringify(parts.map((stats) => [stats?.size, stats?.mtimeMs]));
}

/** It holds no lock, and someone with more rights may be writing, so it copies until nothing has changed meanwhile. */
function copyFiles(from: string, to: string): void {
  for (let attempt = 0; attempt < COPY_ATTEMPTS; attempt++) {
    const before = stampOf(from);
    for (const suffix of PARTS) {
      rmSync(to + suffix, { force: true });
      if (!existsSync(from + suffix)) continue;
      copyFileSync(from + suffix, to + suffix);
      chmodSync(to + suffix, 0o600);
    }
    if (stampOf(from) === before) return;
  }
  throw busyError();
}

function readCopy<Result>(dataDir: string, read: (db: Db) => Result, evenIfDamaged: boolean): Result {
  removeAbandonedScratch(tmpdir(), SCRATCH);
  const folder = makeScratchFolder(tmpdir(), SCRATCH);
  try {
    copyFiles(shopFile(dataDir), shopFile(folder));
    if (!evenIfDamaged) checkRecords(folder);
    return openUnchecked(shopFile(folder), { fileMustExist: true }).closeAfter(read);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function openInPlace(dataDir: string): Db | undefined {
  try {
    const files = [...PARTS, "-shm"].map((suffix) => shopFile(dataDir) + suffix);
    for (const path of [dataDir, ...files.filter(existsSync)]) accessSync(path, constants.W_OK);
    removeLeftovers(dataDir);
    return openRecords(dataDir, { mustExist: true });
  } catch (error) {
    const code = sqliteCode(error) ?? (error as NodeJS.ErrnoException).code ?? "";
    if (/^(SQLITE_(READONLY|CANTOPEN|PERM|FULL|IOERR)|E(ACCES|PERM|ROFS|NOSPC|DQUOT|NOENT))/.test(code))
      return undefined;
    throw error;
  }
}

/** SQLite must write beside a database even to read it, so from a read-only folder or a full disk a copy is read. */
export function readRecords<Result>(dataDir: string, read: (db: Db) => Result, { evenIfDamaged = false } = {}): Result {
  if (!hasShop(dataDir)) throw new InputError(`There is no shop in ${dataDir}.`);
  try {
    const db = evenIfDamaged ? undefined : openInPlace(dataDir);
    return db ? db.closeAfter(read) : readCopy(dataDir, read, evenIfDamaged);
  } catch (error) {
    throw explained(error);
  }
}
