import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { unzipSync, type Unzipped } from "fflate";
import { IMPORT_LIMITS, megabytes } from "../limits.ts";
import { UnreadableFile, type Sheet } from "./sheet.ts";
import { readCells, readStrings, readStyles, type Workbook } from "./workbook-cells.ts";
import { isTrue, readTags } from "./xml.ts";

const MOST_SHEETS = 1000;

/** fflate unpacks each part into a buffer of its declared size, so a part that lies about its size cannot grow. */
function unpack(bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (name === "content.xml") throw new UnreadableFile("openDocument");
      if (!/\.(xml|rels)$/i.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      if (unpacked > IMPORT_LIMITS.unpackedBytes) {
        throw new UnreadableFile("unpacksTooLarge", { limit: megabytes(IMPORT_LIMITS.unpackedBytes) });
      }
      return true;
    },
  });
}

/** fflate neither checks nor reports checksums, but a sound part's checksum stands in the archive, and a damaged one's does not. */
function checkedText(part: Uint8Array, archive: Uint8Array): string {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(part));
  if (Buffer.from(archive.buffer, archive.byteOffset, archive.length).lastIndexOf(checksum) < 0)
    throw new UnreadableFile("damaged");
  return new TextDecoder().decode(part);
}

/** Part names ignore case, and some programs write them with backslashes or a leading slash. */
function partKey(path: string): string {
  return posix.join("/", path.replaceAll("\\", "/").toLowerCase());
}

/** Gives the text of a part, or "" if there is none. Each is read once, so that naming one many times costs nothing. */
function partReader(archive: Uint8Array): (path: string) => string {
  const parts = new Map(Object.entries(unpack(archive)).map(([name, part]) => [partKey(name), part]));
  return (path) => {
    const part = parts.get(partKey(path));
    parts.delete(partKey(path));
    return part ? checkedText(part, archive) : "";
  };
}

interface Relation {
  id: string;
  type: string;
  target: string;
}

function readRelations(xml: string): Relation[] {
  return readTags(xml, "Relationship", (attribute) => ({
    id: attribute("Id"),
    type: attribute("Type"),
    target: attribute("Target"),
  }));
}

function isOfType(ending: string): (relation: Relation) => boolean {
  return ({ type }) => type.endsWith(ending);
}

function readSheets(archive: Uint8Array): Sheet[] {
  const takeText = partReader(archive);
  // It is not always xl/workbook.xml.
  const main = readRelations(takeText("_rels/.rels")).find(isOfType("/officeDocument"));
  const { dir, base } = posix.parse(partKey(main?.target ?? "xl/workbook.xml"));
  const index = takeText(`${dir}/${base}`);
  if (readTags(index, "workbook", () => true).length === 0) throw new UnreadableFile("otherFormat");
  const relations = readRelations(takeText(`${dir}/_rels/${base}.rels`));
  const related = (isWanted: (relation: Relation) => boolean): string => {
    const target = relations.find(isWanted)?.target ?? "";
    return takeText(target.startsWith("/") ? target : `${dir}/${target}`);
  };
  const [isFrom1904] = readTags(index, "workbookPr", (attribute) => isTrue(attribute("date1904")));
  const workbook: Workbook = {
    strings: readStrings(related(isOfType("/sharedStrings")) || takeText("xl/sharedStrings.xml")),
    styles: readStyles(related(isOfType("/styles")) || takeText("xl/styles.xml")),
    epoch: isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    cellsLeft: IMPORT_LIMITS.cells,
  };
  const listed = readTags(index, "sheet", (attribute) => ({
    id: attribute("id"),
    name: attribute("name"),
    isHidden: /hidden/i.test(attribute("state")),
  }));
  // A macro module from an old workbook is listed as a sheet that has no part.
  const sheets = listed.filter(({ id }) => id !== "");
  if (sheets.length > MOST_SHEETS || relations.length > 10 * MOST_SHEETS)
    throw new UnreadableFile("tooManyCells", { limit: IMPORT_LIMITS.cells });
  return sheets.map(({ id, name, isHidden }) => {
    const xml = related((relation) => relation.id === id);
    if (xml === "") throw new UnreadableFile("damaged");
    return { name, isHidden, ...readCells(xml, workbook) };
  });
}

export function readWorkbook(archive: Uint8Array): Sheet[] {
  try {
    return readSheets(archive);
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile("damaged");
  }
}
