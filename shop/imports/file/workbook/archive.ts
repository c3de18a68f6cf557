import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { unzipSync, type Unzipped } from "fflate";
import { IMPORT_LIMITS, megabytes } from "../../limits.ts";
import { UnreadableFile } from "../sheet.ts";

/** fflate unpacks each part into a buffer of its declared size, so a part that lies about its size cannot grow. */
function unpack(bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      if (unpacked > IMPORT_LIMITS.unpackedBytes) {
        throw new UnreadableFile("unpacksTooLarge", { limit: megabytes(IMPORT_LIMITS.unpackedBytes) });
      }
      return true;
    },
  });
}

/** Part names ignore case, and some programs write them with backslashes or a leading slash. */
export function partKey(path: string): string {
  return posix.join("/", path.replaceAll("\\", "/").toLowerCase());
}

/** The XML parts of a zip file, as .xlsx and .ods are. */
export class Archive {
  readonly #bytes: Buffer;
  readonly #parts: Map<string, Uint8Array>;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#parts = new Map(Object.entries(unpack(bytes)).map(([name, part]) => [partKey(name), part]));
  }

  has(path: string): boolean {
    return this.#parts.has(partKey(path));
  }

  /** The text of a part, or "" if there is none. Each is given once, so that naming one many times costs nothing. */
  take(path: string): string {
    const part = this.#parts.get(partKey(path));
    if (!part) return "";
    this.#parts.delete(partKey(path));
    // fflate neither checks nor reports checksums, but a sound part's checksum stands in the archive.
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32LE(crc32(part));
    if (this.#bytes.lastIndexOf(checksum) < 0) throw new UnreadableFile("damaged");
    return new TextDecoder().decode(part);
  }
}
