// LibreOffice wrote the three fixtures from one workbook of invented data.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openSpreadsheet } from "../../../shop/imports/open-spreadsheet.ts";
import { column, sizes } from "./read.ts";

const fixture = (format: string) => readFileSync(new URL(`fixtures/kitchen.${format}`, import.meta.url));

describe.each(["xlsx", "xls", "ods"])(".%s", (format) => {
  const file = fixture(format);

  test("gives its cells as they are shown, and what is merged, hidden or struck through", () => {
    const [sheet, ...others] = openSpreadsheet(file).sheets;
    expect(sheet.rows.map((row) => row.join("|").replaceAll("\u00a0", " "))).toEqual([
      "Parça|Taş|Boy|En|Adet|Miktar|Sipariş|Termin",
      "Tezgâh|Muğla Beyazı|212.125 cm|61 cm|9|2|0031|2027-02-03",
      "Süpürgelik||200.125 cm|7.5 cm|9|4",
      "",
      "",
      "Ada|Afyon|170 cm|85 cm|9|1",
      "Raf|Afyon|75 cm|25 cm|3|3",
    ]);
    expect(sheet).toMatchObject({
      name: "Mutfak",
      merges: [{ column: 1, firstRow: 2, lastRow: 3 }],
      hiddenRows: [3],
      hiddenColumns: new Set([4]),
      struck: new Map([[6, new Set([2, 3])]]),
      amendedRows: [7],
    });
    expect(others.map(({ isHidden }) => isHidden)).toEqual([true, true]);
  });

  test("keeps a formula's error, and long texts whole", async () => {
    await expect(sizes(file, { sheet: "Faulty" })).rejects.toThrow('"#DIV/0!" is a formula with no result');
    expect(await column("pieces", "note", file, { sheet: "Long" })).toEqual(
      Array.from({ length: 8 }, (_, row) => `${row} ${(row % 2 ? "ş" : "e").repeat(1500)}`),
    );
  });

  test("is refused if it is cut short", async () => {
    await expect(sizes(file.subarray(0, file.length / 2))).rejects.toThrow("damaged");
  });
});

describe("an .xls", () => {
  const BEGINNING = Buffer.from("090810000006", "hex");

  function changed(change: (file: Buffer) => void) {
    const file = fixture("xls");
    change(file);
    return sizes(file);
  }

  test("whose sectors go round in a circle is refused", async () => {
    const circle = (file: Buffer) => file.fill(0, 512 * (file.readUInt32LE(76) + 1), 512 * (file.readUInt32LE(76) + 2));
    await expect(changed(circle)).rejects.toThrow("damaged");
  });

  test("with a password, or from Excel 95, says so", async () => {
    await expect(changed((file) => file.writeUInt16LE(0x2f, file.indexOf(BEGINNING) + 20))).rejects.toThrow("password");
    await expect(changed((file) => file.writeUInt16LE(0x500, file.indexOf(BEGINNING) + 4))).rejects.toThrow("Excel 95");
  });
});

describe("an .ods", () => {
  const parts = unzipSync(fixture("ods"));
  const cell = (text: string, more = "") => `<table:table-cell${more}><text:p>${text}</text:p></table:table-cell>`;
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;

  function withRows(rows: string) {
    const table = `<table:table table:name="A">${row(cell("Length (cm)") + cell("Width (cm)"))}${rows}</table:table>`;
    const content = strFromU8(parts["content.xml"]).replace(/<table:table .*<\/table:table>/s, table);
    return sizes(zipSync({ ...parts, "content.xml": strToU8(content) }));
  }

  test("repeats rows and cells, but not past the limits", async () => {
    const squares = (columns: number) => cell("45", ` table:number-columns-repeated="${columns}"`);
    const empty = row('<table:table-cell table:number-columns-repeated="16384"/>', 1_048_000);
    expect(await withRows(row(squares(2), 2) + empty)).toEqual([
      [450, 450, 1],
      [450, 450, 1],
    ]);
    await expect(withRows(row(squares(2), 1e9))).rejects.toThrow("more rows than the limit");
    await expect(withRows(row(squares(1e9)))).rejects.toThrow("more columns than the limit");
    await expect(withRows(row(squares(250), 200_000))).rejects.toThrow("more cells than the limit");
    await expect(withRows(row(cell("<a>".repeat(200) + "</a>".repeat(200))))).rejects.toThrow("damaged");
  });

  test("marks a formula that was never calculated", async () => {
    await expect(withRows(row(`${cell("45")}<table:table-cell table:formula="of:=[.A2]"/>`))).rejects.toThrow(
      "formula",
    );
  });

  test("with a password says so", async () => {
    const manifest = strToU8("<manifest><file-entry><encryption-data/></file-entry></manifest>");
    await expect(sizes(zipSync({ ...parts, "META-INF/manifest.xml": manifest }))).rejects.toThrow("password");
  });
});
