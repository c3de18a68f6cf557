// The container of an .xls: a small file system of numbered sectors, as [MS-CFB] specifies.
import { UnreadableFile } from "../sheet.ts";

/** Sector numbers from here up mean "none" or "the end". */
const NO_SECTOR = 0xfffffffa;
const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
/** A shorter stream lies in mini sectors, within a stream of the root's. */
const SHORTEST_FULL_STREAM = 4096;
const STREAM_ENTRY = 2;

function numbersIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readUInt32LE(4 * index));
}

/** Sectors of one size, and the table that gives each one's next. */
class Sectors {
  readonly #bytes: Buffer;
  readonly #size: number;
  table: number[] = [];

  constructor(bytes: Buffer, size: number) {
    this.#bytes = bytes;
    this.#size = size;
  }

  get count(): number {
    return Math.ceil(this.#bytes.length / this.#size);
  }

  at(sector: number): Buffer {
    if (sector >= this.count) throw new UnreadableFile("damaged");
    return this.#bytes.subarray(sector * this.#size, (sector + 1) * this.#size);
  }

  /** A chain that is longer than the file goes round in a circle. */
  chain(first: number, nextOf = (sector: number): number => this.table[sector]): Buffer[] {
    const sectors: Buffer[] = [];
    for (let sector = first; sector < NO_SECTOR; sector = nextOf(sector)) {
      if (sectors.push(this.at(sector)) > this.count) throw new UnreadableFile("damaged");
    }
    return sectors;
  }

  stream(first: number, length?: number): Buffer {
    const bytes = Buffer.concat(this.chain(first));
    if (bytes.length < (length ?? 0)) throw new UnreadableFile("damaged");
    return bytes.subarray(0, length);
  }
}

function readSectors(file: Buffer): Sectors {
  const size = 2 ** file.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw new UnreadableFile("damaged");
  const sectors = new Sectors(file.subarray(size), size);
  // The header lists the table's first 109 sectors, and each further list ends in the number of the next.
  const hasMoreLists = file.readUInt32LE(72) > 0;
  const lists = hasMoreLists ? sectors.chain(file.readUInt32LE(68), (at) => sectors.at(at).readUInt32LE(size - 4)) : [];
  const listed = [file.subarray(76, HEADER_BYTES), ...lists.map((list) => list.subarray(0, -4))].flatMap(numbersIn);
  const needed = Math.min(file.readUInt32LE(44), Math.ceil((4 * sectors.count) / size));
  sectors.table = listed.slice(0, needed).flatMap((sector) => numbersIn(sectors.at(sector)));
  return sectors;
}

/** The streams of a compound file, by their names in small letters. Each is read when it is called for. */
export function readStreams(file: Buffer): Map<string, () => Buffer> {
  const sectors = readSectors(file);
  const directory = sectors.stream(file.readUInt32LE(48));
  const contentOf = (entry: Buffer): Buffer => {
    const first = entry.readUInt32LE(116);
    const length = entry.readUInt32LE(120);
    if (length >= SHORTEST_FULL_STREAM) return sectors.stream(first, length);
    const mini = new Sectors(sectors.stream(directory.readUInt32LE(116)), MINI_SECTOR_BYTES);
    mini.table = numbersIn(sectors.stream(file.readUInt32LE(60)));
    return mini.stream(first, length);
  };
  // Only the root's own children, since a workbook may have another embedded in it. They form a tree of siblings.
  const children = new Set([directory.readUInt32LE(76)]);
  const streams = new Map<string, () => Buffer>();
  for (const child of children) {
    if (child >= NO_SECTOR) continue;
    const entry = directory.subarray(child * ENTRY_BYTES, (child + 1) * ENTRY_BYTES);
    children.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
    const name = entry.toString("utf16le", 0, entry.readUInt16LE(64) - 2).toLowerCase();
    if (entry[66] === STREAM_ENTRY) streams.set(name, () => contentOf(entry));
  }
  return streams;
}
