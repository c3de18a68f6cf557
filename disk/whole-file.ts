// Each file is written beside its place, flushed and renamed, so that it is either as it was or complete and on the disk.
import { accessSync, closeSync, constants, fsyncSync, openSync } from "node:fs";
import { open, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { renamePatiently, renamePatientlySync } from "./rename.ts";
import { discard, isStream, startReplacement, type Replacement } from "./replacement.ts";

export type Content = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Throws what writing `file` would, as far as that can be known beforehand, and leaves nothing behind. */
export function checkWritable(file: string): void {
  // Opening a pipe would wait for its reader, and closing it would end the reading.
  if (isStream(file)) accessSync(file, constants.W_OK);
  else discard(startReplacement(file));
}

/** A power cut can otherwise take back a rename. Windows and some network drives cannot flush a folder. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** For files that belong together: none is replaced until all have been written. */
export async function writeAllWhole(files: Iterable<[file: string, content: Content]>): Promise<void> {
  const replacements: Replacement[] = [];
  try {
    for (const [file, content] of files) {
      if (isStream(file)) {
        await writeFile(file, content);
        continue;
      }
      const replacement = startReplacement(file);
      replacements.push(replacement);
      await writeFile(replacement.temporary, content, { flush: true });
    }
    for (const { temporary, target } of replacements) await renamePatiently(temporary, target);
  } catch (error) {
    replacements.forEach(discard);
    throw error;
  }
  for (const folder of new Set(replacements.map(({ target }) => dirname(target)))) await flushFolder(folder);
}

export function writeWhole(file: string, content: Content): Promise<void> {
  return writeAllWhole([[file, content]]);
}

function flushSync(path: string, mode: "r" | "r+"): void {
  const handle = openSync(path, mode);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** For a writer that takes a path and holds its thread, as SQLite does. It is given an empty file. */
export function fillWhole(file: string, fill: (temporary: string) => void): void {
  const replacement = startReplacement(file);
  try {
    fill(replacement.temporary);
    flushSync(replacement.temporary, "r+");
    renamePatientlySync(replacement.temporary, replacement.target);
  } catch (error) {
    discard(replacement);
    throw error;
  }
  try {
    flushSync(dirname(replacement.target), "r");
  } catch {
    // As in `flushFolder`.
  }
}
