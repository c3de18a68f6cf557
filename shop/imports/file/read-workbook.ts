// read-excel-file would turn #REF! into an empty cell, hide merges and padding zeros, and overflow the stack on a long sheet.
import { crc32 } from "node:zlib";
import { unzipSync, type Unzipped } from "fflate";
import { IMPORT_LIMITS, megabytes } from "../limits.ts";
import { UnreadableFile, type Sheet } from "./sheet.ts";
import { readCells, readStrings, readStyles, type Workbook } from "./workbook-cells.ts";
import { attribute, tagsNamed } from "./xml.ts";

const MOST_SHEETS = 1000;

/** fflate unpacks each part into a buffer of its declared size, so a part that lies about its size cannot grow. */
function unpack(bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (name === "content.xml") throw new UnreadableFile("openDocument");
      if (!/\.(xml|rels)$/.test(name)) return false;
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

function readSheets(archive: Uint8Array): Sheet[] {
  const parts = unpack(archive);
  if (!parts["xl/workbook.xml"]) throw new UnreadableFile("otherFormat");
  // Each part is read once, so that naming one many times costs nothing.
  const takeText = (path: string): string => {
    const part = parts[path];
    delete parts[path];
    return part ? checkedText(part, archive) : "";
  };
  const relations = tagsNamed(takeText("xl/_rels/workbook.xml.rels"), "Relationship");
  const related = (isWanted: (relation: string) => boolean): string => {
    const target = attribute(relations.find(isWanted) ?? "", "Target");
    return takeText(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  };
  const ofType = (type: string): string => related((relation) => attribute(relation, "Type").endsWith(type));
  const index = takeText("xl/workbook.xml");
  const isFrom1904 = /^(1|true)$/.test(attribute(tagsNamed(index, "workbookPr")[0] ?? "", "date1904"));
  const workbook: Workbook = {
    strings: readStrings(ofType("/sharedStrings") || takeText("xl/sharedStrings.xml")),
    styles: readStyles(ofType("/styles") || takeText("xl/styles.xml")),
    epoch: isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    cellsLeft: IMPORT_LIMITS.cells,
  };
  const sheets = tagsNamed(index, "sheet");
  if (sheets.length > MOST_SHEETS || relations.length > 10 * MOST_SHEETS)
    throw new UnreadableFile("tooManyCells", { limit: IMPORT_LIMITS.cells });
  return sheets.map((sheet) => {
    const xml = related((relation) => attribute(relation, "Id") === attribute(sheet, "id"));
    if (!/sheet>$|\/>$/.test(xml.slice(-100).trimEnd())) throw new UnreadableFile("damaged");
    return {
      name: attribute(sheet, "name"),
      isHidden: /hidden/i.test(attribute(sheet, "state")),
      ...readCells(xml, workbook),
    };
  });
}

export function readWorkbook(archive: Uint8Array): Sheet[] {
  try {
    return readSheets(archive);
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile("damaged");
  }
}
