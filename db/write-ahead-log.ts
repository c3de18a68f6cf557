// After a crash, SQLite replays its log up to the first frame whose checksum is wrong, and drops the rest without a word.
// That is right for a write that was cut short, but not for damage. The layout is in sqlite.org/fileformat2.html.
import { readFileSync } from "node:fs";

const HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;
const LITTLE_ENDIAN_MAGIC = 0x377f0682;

type Checksum = [number, number];

function addUp(log: DataView, from: number, to: number, [first, second]: Checksum): Checksum {
  const isLittleEndian = log.getUint32(0) === LITTLE_ENDIAN_MAGIC;
  for (let at = from; at < to; at += 8) {
    first = (first + log.getUint32(at, isLittleEndian) + second) >>> 0;
    second = (second + log.getUint32(at + 4, isLittleEndian) + first) >>> 0;
  }
  return [first, second];
}

function isStoredAt(log: DataView, at: number, [first, second]: Checksum): boolean {
  return log.getUint32(at) === first && log.getUint32(at + 4) === second;
}

/** Each commit is flushed before the next begins, so only the very last can be torn. */
function dropsCommits(log: DataView): boolean {
  if (log.byteLength <= HEADER_BYTES) return false;
  let checksum = addUp(log, 0, 24, [0, 0]);
  // The header is flushed before any frame is written.
  if (!isStoredAt(log, 24, checksum)) return true;
  const frameBytes = FRAME_HEADER_BYTES + log.getUint32(8);
  let isBroken = false;
  let dropped = 0;
  for (let at = HEADER_BYTES; at + frameBytes <= log.byteLength; at += frameBytes) {
    // Frames with another salt are left over from before the log was last started again.
    const isCurrent = log.getBigUint64(at + 8) === log.getBigUint64(16);
    if (!isBroken) checksum = addUp(log, at + FRAME_HEADER_BYTES, at + frameBytes, addUp(log, at, at + 8, checksum));
    isBroken ||= !isCurrent || !isStoredAt(log, at + 16, checksum);
    if (isBroken && isCurrent && log.getUint32(at + 4) !== 0) dropped++;
  }
  return dropped > 1;
}

function readLog(databaseFile: string): Buffer {
  try {
    return readFileSync(`${databaseFile}-wal`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return Buffer.alloc(0);
    throw error;
  }
}

export function hasDamagedLog(databaseFile: string): boolean {
  const log = readLog(databaseFile);
  // A log that another program is writing can look broken, but not the same way twice.
  return dropsCommits(new DataView(log.buffer, log.byteOffset, log.length)) && log.equals(readLog(databaseFile));
}
