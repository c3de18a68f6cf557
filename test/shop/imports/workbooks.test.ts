import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { column, remarks, rows, sizes } from "./read.ts";
import { edited, workbook } from "./write.ts";

const HEADER = ["Length (mm)", "Width (mm)", "Qty"];

test("stored numbers have one reading, and lose their binary noise", async () => {
  const file = await workbook({ List: [HEADER, [285.125, 0.1 * 3 * 1000, 2]] });
  expect(await sizes(file, { decimal: "," })).toEqual([[285.125, 300, 2]]);
});

test("dates, truth values and padded numbers are read as Excel shows them", async () => {
  const due = { value: new Date(Date.UTC(2026, 3, 3)), format: "dd/mm/yyyy" };
  const file = await workbook({
    List: [
      [...HEADER, "Due", "Rotate", "Order"],
      [900, 300, 1, due, true, { value: 31, format: "0000" }],
    ],
  });
  expect(await rows("pieces", file)).toMatchObject([{ due: "2026-04-03", rotate: true, order: "0031" }]);
});

test("a formula's error is a bad cell, not an empty one", async () => {
  const file = await workbook({
    List: [
      [...HEADER, "Price"],
      [900, 300, 1, 77],
    ],
  });
  const broken = edited(file, (xml) => xml.replace('<c r="D2"><v>77', '<c r="D2" t="e"><v>#REF!'));
  await expect(sizes(broken)).rejects.toThrow('Row 2, column D (Price): "#REF!"');
});

test("a merged cell holds for all its rows, and hidden rows are pointed out", async () => {
  const file = await workbook({
    List: [
      ["Stone", ...HEADER],
      [{ value: "Afyon", rowSpan: 2 }, 900, 300, 1],
      [null, 800, 300, 1],
    ],
  });
  expect(await column("pieces", "material", file)).toEqual(["Afyon", "Afyon"]);
  const hidden = edited(file, (xml) => xml.replace('<row r="3"', '<row r="3" hidden="1"'));
  expect(await remarks("pieces", hidden)).toMatch(/hidden.*\(row 3\)/);
});

test("the sheet with the list is found; of two, the names or the user decide", async () => {
  const [first, second] = [900, 800].map((length) => [HEADER, [length, 300, 1]]);
  expect(await column("pieces", "length", await workbook({ Notes: [["Hello"]], List: first }))).toEqual([900]);
  expect(await column("panels", "length", await workbook({ Orders: first, Stock: second }))).toEqual([800]);
  const months = await workbook({ May: first, June: second });
  await expect(sizes(months)).rejects.toThrow("asks sheet");
  expect(await column("pieces", "length", months, { sheet: "June" })).toEqual([800]);
  await expect(sizes(months, { sheet: "July" })).rejects.toThrow('The sheets are: "May", "June"');
});

test("other archives, and workbooks past the limits, are refused with the reason", async () => {
  const file = await workbook({ List: [HEADER, [900, 300, 1]] });
  await expect(sizes(zipSync({ "content.xml": strToU8("<a/>") }))).rejects.toThrow("not a CSV");
  await expect(sizes(zipSync({ "word/document.xml": strToU8("<a/>") }))).rejects.toThrow("not a CSV");
  await expect(sizes(file.slice(0, 900))).rejects.toThrow("damaged");
  await expect(sizes(edited(file, (xml) => xml.replace(/r="([A-C]?)2"/g, 'r="$1999999"')))).rejects.toThrow(
    "more rows",
  );

  const swollen = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(2 ** 21) }, { level: 0 }));
  const UNPACKED_SIZE_OFFSET = 24;
  swollen.writeUInt32LE(2 ** 30, swollen.indexOf("PK\x01\x02") + UNPACKED_SIZE_OFFSET);
  await expect(sizes(swollen)).rejects.toThrow("limit of 200 MB");
});

test("cells as other programs write them: prefixes, no addresses, runs of text and formulas", async () => {
  const text = (...runs: string[]) =>
    `<x:c t="inlineStr"><x:is>${runs.map((run) => `<x:r><x:t>${run}</x:t></x:r>`).join("")}</x:is></x:c>`;
  const sheet = `<x:worksheet><x:sheetData>
    <x:row>${text("Name")}${text("Length ", "(mm)")}${text("<![CDATA[Width (mm)]]>")}</x:row>
    <x:row>${text("A &amp; &#x15F;")}<x:c t='n'><x:f>B9*2</x:f><x:v>9E2</x:v></x:c><x:c><x:v>300</x:v></x:c><x:c s="0"/></x:row>
  </x:sheetData></x:worksheet>`;
  const file = edited(await workbook({ List: [HEADER] }), () => sheet);
  expect(await rows("pieces", file)).toMatchObject([{ label: "A & ş", length: 900, width: 300 }]);
});

test("a unit in a number's format does not make it a date", async () => {
  const file = await workbook({
    List: [
      HEADER,
      [
        { value: 900, format: '0 "mm"' },
        { value: 300, format: "[Red]0.0" },
        { value: 2, format: '0" adet"' },
      ],
    ],
  });
  expect(await sizes(file)).toEqual([[900, 300, 2]]);
});

test("a digit that was changed on the disk is caught by the checksum", async () => {
  const file = Buffer.from(zipSync(unzipSync(await workbook({ List: [HEADER, [900, 300, 1]] })), { level: 0 }));
  file.write("8", file.indexOf(">900<") + 1);
  await expect(sizes(file)).rejects.toThrow("damaged");
});

test("a formula that was never calculated, or a failed look-up of the stone, is a bad cell", async () => {
  const file = await workbook({
    List: [
      [...HEADER, "Price", "Stone"],
      [900, 300, 1, 77, 88],
    ],
  });
  const withCell = (address, cell) =>
    edited(file, (xml) => xml.replace(new RegExp(`<c r="${address}">.*?</c>`), `<c r="${address}"${cell}</c>`));
  await expect(sizes(withCell("D2", "><f>A2*2</f><v></v>"))).rejects.toThrow(/column D .* is a formula with no result/);
  await expect(sizes(withCell("E2", ' t="e"><v>#N/A</v>'))).rejects.toThrow('column E (Stone): "#N/A" is a formula');
  expect(await column("pieces", "price", withCell("D2", ' t="str"><f>""</f><v></v>'))).toEqual([undefined]);
});

test("parts under other names, a macro module, 1904 dates, gaps and a conditional format are all read", async () => {
  const relations = (...targets: string[][]) =>
    `<Relationships>${targets.map(([type, target], index) => `<Relationship Id="r${index}" Type="http://x/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const titles = [...HEADER, "Due"].map((title) => `<si><t xml:space="preserve">${title} </t><rPh><t>x</t></rPh></si>`);
  const parts = {
    "_rels/.rels": relations(["officeDocument", "/xl/workbook2.xml"]),
    "xl/workbook2.xml": `<workbook><workbookPr date1904="true"/><sheets><sheet name="List" sheetId="1" r:id="r0"/>
      <sheet name="Module1" sheetId="2" state="veryHidden" r:id=""/></sheets></workbook>`,
    "xl/_rels/workbook2.xml.rels": relations(
      ["worksheet", "../xl/sheet.xml"],
      ["sharedStrings", "/xl/strings.xml"],
      ["styles", "styles.xml"],
    ),
    "xl\\Strings.xml": `<sst>${titles.join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0"/><numFmt numFmtId="165" formatCode="Standard"/></numFmts>
      <cellXfs><xf numFmtId="165"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>
      <dxfs><dxf><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></dxf></dxfs></styleSheet>`,
    "xl/sheet.xml": `<worksheet><sheetData>
      <row r="3">${["B", "C", "E", "H"].map((letter, index) => `<c r="${letter}3" t="s"><v>${index}</v></c>`).join("")}</row>
      <row r="7"><c r="B7" s="1"><v>900</v></c><c r="C7"><v>300</v></c><c r="E7"><v>2</v></c><c r="H7" s="2"><v>44653</v></c></row>
      </sheetData></worksheet>`,
  };
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  expect(await rows("pieces", file)).toMatchObject([{ length: 900, width: 300, quantity: 2, due: "2026-04-03" }]);
});

test("a sheet that is too wide is refused only if it is the one to read", async () => {
  const file = await workbook({ List: [HEADER, [900, 300, 1]], Year: [Array.from({ length: 365 }, (_, day) => day)] });
  expect(await sizes(file)).toEqual([[900, 300, 1]]);
  await expect(sizes(file, { sheet: "Year" })).rejects.toThrow("more columns than the limit");
});

test("XML that is cut short or nested without end is refused, and its own entities are not expanded", async () => {
  const file = await workbook({
    List: [
      ["Name", ...HEADER],
      [7, 900, 300, 1],
    ],
  });
  const named = (text: string) =>
    edited(file, (xml) => xml.replace(/<c r="A2">.*?<\/c>/, `<c r="A2" t="inlineStr"><is><t>${text}</t></is></c>`));
  await expect(sizes(edited(file, (xml) => xml.slice(0, xml.indexOf("</sheetData>"))))).rejects.toThrow("damaged");
  await expect(sizes(named("<a>".repeat(200) + "</a>".repeat(200)))).rejects.toThrow("damaged");
  expect(await column("pieces", "label", named("&own; &#x1FAA8;"))).toEqual(["&own; \u{1FAA8}"]);
});
