import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  type Stats,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A new, empty file that is to take the place of `target` once it is complete. */
export interface Replacement {
  temporary: string;
  target: string;
}

/** A pipe, a device or a stream that is already open. It can be written to, but never replaced. */
export function isStream(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) return false;
  return !stats.isFile() || /^\/(dev\/std(out|err)$|dev\/fd\/|proc\/)/.test(resolve(file));
}

/** A link stays a link, also when its file is yet to be made. */
function behindLinks(file: string): string {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return behindLinks(resolve(realpathSync(dirname(file)), readlinkSync(file)));
}

function copyPermissions({ mode, uid, gid }: Stats, file: string): void {
  try {
    chmodSync(file, mode);
    chownSync(file, uid, gid);
  } catch {
    // A memory stick has no permissions, and only an administrator can give a file away.
  }
}

/** Refuses what writing to `file` itself would refuse: a rename alone would replace a file that is read-only. */
export function startReplacement(file: string): Replacement {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old?.isDirectory() || /[\\/]$/.test(file))
    throw Object.assign(new Error(`${file} is a folder`), { code: "EISDIR" });
  if (old) accessSync(file, constants.W_OK);
  const target = behindLinks(file);
  // Not made from the file's own name, which may already be as long as a name can be.
  const temporary = join(dirname(target), `marmara-${randomUUID()}.partial`);
  closeSync(openSync(temporary, "wx"));
  if (old) copyPermissions(old, temporary);
  return { temporary, target };
}

export function discard({ temporary }: Replacement): void {
  try {
    rmSync(temporary, { force: true });
  } catch {
    // It must not hide the failure that led here.
  }
}
