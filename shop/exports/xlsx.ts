// A workbook of one sheet, compressed as its rows come. The libraries that do not stream take 600 MB for a large stock.
import { strToU8, Zip, ZipDeflate } from "fflate";
import type { SheetColumn, SheetValue } from "./table.ts";

export const MOST_XLSX_ROWS = 1_048_575;

const COLUMN_WIDTH = { least: 10, most: 48 };
const DAYS_BEFORE_1970 = 25_569;
const DAY = 86_400_000;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Indexes into the cell formats of `styles`. Each column's own follows these. */
const STYLE = { title: 1, text: 2, firstColumn: 3 };
const FORMAT_ID = { general: 0, text: 49, firstOwn: 164 };

function relations(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

const FIXED_PARTS = {
  "[Content_Types].xml":
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
    `<Default Extension="xml" ContentType="application/xml"/>` +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>` +
    `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  "_rels/.rels": relations({ officeDocument: "xl/workbook.xml" }),
  "xl/_rels/workbook.xml.rels": relations({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
  "xl/workbook.xml":
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    `<sheets><sheet name="Marmara" sheetId="1" r:id="rId1"/></sheets></workbook>`,
};

function counted(tag: string, items: string[]): string {
  return items.length === 0 ? "" : `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
}

function styles(columns: SheetColumn[]): string {
  const own = [...new Set(columns.flatMap(({ format }) => format ?? []))];
  const idOf = ({ format }: SheetColumn): number =>
    format ? FORMAT_ID.firstOwn + own.indexOf(format) : FORMAT_ID.general;
  const font = (weight: string): string => `<font>${weight}<sz val="12"/><name val="Calibri"/></font>`;
  const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
  const cell = (formatId: number, fontId = 0): string =>
    `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="0" borderId="0" applyNumberFormat="1" applyFont="1"/>`;
  const plain = cell(FORMAT_ID.general);
  const formats = own.map((code, index) => `<numFmt numFmtId="${FORMAT_ID.firstOwn + index}" formatCode="${code}"/>`);
  const cells = [plain, cell(FORMAT_ID.general, 1), cell(FORMAT_ID.text), ...columns.map((each) => cell(idOf(each)))];
  return [
    `<styleSheet ${MAIN}>`,
    counted("numFmts", formats),
    counted("fonts", [font(""), font("<b/>")]),
    counted("fills", [fill("none"), fill("gray125")]),
    counted("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    counted("cellStyleXfs", [plain]),
    counted("cellXfs", cells),
    counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\t": "\t", "\n": "\n" };

/** A workbook writes what XML cannot hold as _x000D_, so text that looks like that needs its underscore written so. */
function escaped(text: string): string {
  return text.replace(
    /[&<>\p{Cc}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

function columnName(index: number): string {
  return (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function rowXml(values: SheetValue[], number: number, textStyle: number): string {
  const cells = values.map((value, index) => {
    if (value === null || value === "") return "";
    const start = `<c r="${columnName(index)}${number}"`;
    if (typeof value === "string")
      return `${start} s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
    const figure = typeof value === "number" ? value : value.getTime() / DAY + DAYS_BEFORE_1970;
    return `${start} s="${STYLE.firstColumn + index}"><v>${figure}</v></c>`;
  });
  return `<row r="${number}">${cells.join("")}</row>`;
}

/** The header stays in view, and the columns are as wide as the sample needs. */
function sheetStart(columns: SheetColumn[], sample: SheetValue[][]): string {
  const widths = columns.map(({ title }, index) => {
    const lengths = sample.map((row) => (row[index] instanceof Date ? 16 : String(row[index] ?? "").length + 2));
    const width = Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, title.length + 3, ...lengths));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const titles = columns.map(({ title }) => title);
  return (
    `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
    `<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>` +
    `<cols>${widths.join("")}</cols><sheetData>${rowXml(titles, 1, STYLE.title)}`
  );
}

function* sheet(columns: SheetColumn[], batches: Iterable<SheetValue[][]>): Generator<string> {
  let written = 0;
  for (const rows of batches) {
    if (written === 0) yield sheetStart(columns, rows);
    yield rows.map((row) => rowXml(row, ++written + 1, STYLE.text)).join("");
  }
  if (written === 0) yield sheetStart(columns, []);
  yield "</sheetData></worksheet>";
}

export function xlsxFile(columns: SheetColumn[], batches: Iterable<SheetValue[][]>): Blob {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(new Uint8Array(chunk));
  });
  function add(name: string, texts: Iterable<string>): void {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    part.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const text of texts) part.push(strToU8(text));
    part.push(new Uint8Array(), true);
  }
  for (const [name, text] of Object.entries(FIXED_PARTS)) add(name, [text]);
  add("xl/styles.xml", [styles(columns)]);
  add("xl/worksheets/sheet1.xml", sheet(columns, batches));
  zip.end();
  return new Blob(chunks, { type: `${TYPE}.sheet` });
}
