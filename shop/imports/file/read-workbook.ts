import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { IMPORT_LIMITS, megabytes } from "../limits.ts";
import { cleanText, columnIndex, UnreadableFile, type Cell, type Sheet } from "./sheet.ts";

type SheetFacts = Pick<Sheet, "isHidden" | "hiddenRows" | "merges">;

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

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, "g")) ?? [];
}

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s(?:\\w+:)?${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
}

/** For each cell style, the digits that it pads a number to: 4 for the format 0000, which shows block 31 as 0031. */
function paddedDigits(styles: string): number[] {
  const formats = new Map(
    tags(styles, "numFmt").map((tag) => [attribute(tag, "numFmtId"), attribute(tag, "formatCode")]),
  );
  return tags(styles.slice(styles.indexOf("cellXfs")), "xf").map((tag) => {
    const format = formats.get(attribute(tag, "numFmtId")) ?? "";
    return /^0{2,20}$/.test(format) ? format.length : 0;
  });
}

/** The library reads #REF! as an empty cell and drops padding zeros. Both become the text that Excel shows. */
function keepShownText(xml: string, padding: number[]): string {
  const withErrors = xml.replace(/(<(?:\w+:)?c\s[^<>]*?)\bt="e"/g, '$1t="str"');
  if (!padding.some((digits) => digits > 0)) return withErrors;
  return withErrors.replace(/<c (r="\w+") s="(\d+)"(?: t="n")?><v>(\d+)<\/v>/g, (cell, place, style, digits) => {
    const width = padding[Number(style)];
    return width > 0 ? `<c ${place} t="str"><v>${String(digits).padStart(width, "0")}</v>` : cell;
  });
}

/** The cells of the rectangle that the library will fill, found before it does. */
function countCells(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>/]*>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnIndex(letters) + 1);
  }
  if (/<(?:\w+:)?row\s[^<>]*?\br="\d{8}/.test(xml)) throw new UnreadableFile("damaged");
  if (rows > IMPORT_LIMITS.rows) throw new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
  if (columns > IMPORT_LIMITS.columns) throw new UnreadableFile("tooManyColumns", { limit: IMPORT_LIMITS.columns });
  return rows * columns;
}

function sheetFacts(xml: string): SheetFacts {
  const merges = tags(xml, "mergeCell").flatMap((tag) => {
    const range = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, "ref"));
    return range ? [{ column: columnIndex(range[1]), firstRow: Number(range[2]), lastRow: Number(range[3]) }] : [];
  });
  const hidden = tags(xml, "row").filter((tag) => /\shidden="(1|true)"/.test(tag));
  return { merges, hiddenRows: hidden.map((tag) => Number(attribute(tag, "r"))) };
}

/** Checks and mends each sheet's part in place, and returns what the library does not report, in sheet order. */
function prepareSheets(parts: Unzipped): SheetFacts[] {
  const text = (path: string): string => (parts[path] ? strFromU8(parts[path]) : "");
  const relations = tags(text("xl/_rels/workbook.xml.rels"), "Relationship");
  const targets = new Map(relations.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")]));
  const padding = paddedDigits(text("xl/styles.xml"));
  let cells = 0;
  return tags(text("xl/workbook.xml"), "sheet").flatMap((tag) => {
    const target = targets.get(attribute(tag, "id")) ?? "";
    if (target.includes("chartsheets/")) return [];
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    const xml = text(path);
    // A sheet costs something even when empty, and many may name one part.
    cells += countCells(xml) + xml.length / 100 + 1000;
    if (cells > IMPORT_LIMITS.cells) throw new UnreadableFile("tooManyCells", { limit: IMPORT_LIMITS.cells });
    const mended = keepShownText(xml, padding);
    if (mended !== xml) parts[path] = strToU8(mended);
    return [{ ...sheetFacts(xml), isHidden: /hidden/i.test(attribute(tag, "state")) }];
  });
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#DATE" : value.toISOString().slice(0, 10);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? cleanText(value) : "";
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (!parts["xl/workbook.xml"]) throw new UnreadableFile("otherFormat");
    const facts = prepareSheets(parts);
    const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 })]));
    return sheets.map(({ sheet, data }, index) => ({
      name: sheet,
      rows: data.map((row) => row.map(toCell)),
      ...facts[index],
    }));
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile("damaged");
  }
}
