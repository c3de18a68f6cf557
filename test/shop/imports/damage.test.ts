import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { UnreadableFile } from "../../../shop/imports/file/sheet.ts";
import { isComplete } from "../../../shop/imports/reading.ts";
import { reading } from "./read.ts";

const TEXT =
  'Sipariş\nOrder;Ad;Ebat (cm);Adet;Fiyat;Termin;Damar\n7;"Eşik; iç";120,5x30x2;4;1.250,00;03.04.2026;evet\n;Top;3\' 4" x 25 1/2";1;9;;\nToplam;;;5';
const MESSAGE =
  'Sizes in cm:\n2 pcs 120 x 60, 3 @ 90x30x2\n8\' 2" x 25 1/2" - qty 4\n长120宽60 两块\n2 x 70 x 20 sp. cm 3';
const CELLS = TEXT.split("\n").map((line) => line.split(";").map((cell) => Number(cell) || cell));
const WORKBOOK = new Uint8Array(await (await writeXlsxFile(CELLS).toBlob()).arrayBuffer());

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(...'" ; , . x / < > 0 999999 \n'.split(" ")).map((text) => strToU8(text)),
);
const wounds = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 6 });

function wounded(bytes: Uint8Array, damage: [number, number, Uint8Array][]) {
  return damage.reduce((file, [place, lost, added]) => {
    const at = place % (file.length + 1);
    return Buffer.concat([file.subarray(0, at), added, file.subarray(at + lost)]);
  }, Buffer.from(bytes));
}

async function expectRowsOrReason(kind, bytes: Uint8Array) {
  const read = await reading(kind, bytes).catch((error) => {
    expect(error).toBeInstanceOf(UnreadableFile);
  });
  if (!read) return;
  expect(isComplete(read) || read.problems.length + read.questions.length > 0).toBe(true);
  for (const { length, width } of read.items)
    expect([length, width].every((side) => Number.isSafeInteger(side) && side > 0)).toBe(true);
  // No row is lost without a word.
  if (isComplete(read)) expect(read.lines.filter((line) => !line.item && !line.leftOut)).toEqual([]);
}

const sheetPath = "xl/worksheets/sheet1.xml";
const parts = unzipSync(WORKBOOK);
const sheet = strToU8(strFromU8(parts[sheetPath]).replace(/ xmlns:\w+="[^"]*"/g, ""));

const XLS = readFileSync(new URL("fixtures/kitchen.xls", import.meta.url));
const odsParts = unzipSync(readFileSync(new URL("fixtures/kitchen.ods", import.meta.url)));

/** Bytes are changed in place, since an .xls whose bytes have moved is refused at once. */
function overwritten(bytes: Uint8Array, damage: [number, number, Uint8Array][]) {
  const file = Buffer.from(bytes);
  for (const [place, , added] of damage) Buffer.from(added).copy(file, place % 6000);
  return file;
}

test.each([
  ["a message", 200, (damage) => wounded(strToU8(MESSAGE), damage)],
  ["an .xls", 150, (damage) => overwritten(XLS, damage)],
  [
    "an .ods",
    40,
    (damage) => zipSync({ ...odsParts, "content.xml": wounded(odsParts["content.xml"], damage) }, { level: 0 }),
  ],
  ["text", 400, (damage) => wounded(strToU8(TEXT), damage)],
  ["UTF-16", 60, (damage) => wounded(Buffer.from(`\ufeff${TEXT}`, "utf16le"), damage)],
  ["a workbook's archive", 60, (damage) => wounded(WORKBOOK, damage)],
  ["a workbook's sheet", 150, (damage) => zipSync({ ...parts, [sheetPath]: wounded(sheet, damage) }, { level: 0 })],
])("damage to %s gives rows or a reason", async (_, numRuns, damaged) => {
  const property = fc.asyncProperty(fc.constantFrom("pieces", "panels"), wounds, (kind, damage) =>
    expectRowsOrReason(kind, damaged(damage)),
  );
  await fc.assert(property, { seed: 6, numRuns });
});
