import { expect, test } from "vitest";
import { brief, column, rows, warnings } from "./read.ts";
import { workbook } from "./write.ts";

const message = (...lines: string[]) => ["Hello,", "", ...lines, "", "Thanks, and call 0212 555 00 00"].join("\r\n");

test.each([
  "7 pcs 135 x 28,5",
  "7 @ 135 x 28.5",
  "- 7 off 135x28.5",
  "> 3) 7 no. 135 by 28.5",
  "(7) 135 x 28 1/2",
  "7x 135x28.5",
  "7x 135 x 28.5",
  "7 x 135x28.5",
  "7 - 135 x 28.5",
  "7 treads 135 x 28.5, polished",
  "seven pieces of 135 x 28.5",
  "Tread: 135 x 28.5 - qty 7",
  "Piece B: 135 x 28.5 (x7)",
  "135 x 28.5 cm x 7",
  "135 x 28.5 x 7 pcs",
  "135 x 28.5 = 7",
  "135 x 28.5   7",
  "7 pcs, 28.5 wide, 135 long",
  "7 adet 135x28,5 basamak",
  "Basamak 135*28,5 7 ad.",
  "n. 7 pezzi da cm 135 x 28,5",
  "7 peças de 1,35 x 0,285 m",
  "• 7 uds. de 135 por 28,5",
  "7 Stück à 135 x 28,5",
  "7 adet 135x28,5 ayak",
  "7 marches de 135 sur 28,5",
  "1、踏步 135×28.5，7块",
  "长135宽28.5 七片",
])("%s", async (line) => {
  expect(await brief("pieces", message(line), { unit: "cm" })).toBe("1350x285*7");
  expect(await warnings("pieces", message(line), { unit: "cm" })).toBe("");
});

test.each([
  ["All sizes are in cm, thickness in mm.", 600],
  ["Ölçüler cm'dir:", 600],
  ["le misure sono in mm", 60],
  ["Medidas em centímetros", 600],
  ["Alle Maße in cm", 600],
  ["Cotes en pouces :", 1524],
  ["单位：厘米", 600],
])("the unit is taken from %s, above or below", async (sentence, length) => {
  expect(await column("pieces", "length", message(sentence, "2 pcs 60 x 45"))).toEqual([length]);
  expect(await column("pieces", "length", message("2 pcs 60 x 45", sentence))).toEqual([length]);
});

test("a named thickness with no unit is a thickness, in the unit that makes it stone, and never the count", async () => {
  const file = message("Misure in cm", "120x32 sp. 3 n. 10", "4 pz 100x20 spessore 2", "90 x 20 x 2 cm thick = 5");
  expect(await brief("pieces", file)).toBe("1200x320x30*10 1000x200x20*4 900x200x20*5");
  const table = "Descrizione;Quantità\nPedata cm 120x32 sp. 30;10\nAlzata cm 120x15 sp. 20;8";
  expect(await brief("pieces", table)).toBe("1200x320x30*10 1200x150x20*8");
});

test("a unit is not taken from a thickness, or from words that look like one", async () => {
  await expect(rows("pieces", message("I'm in town. All 3 cm thick.", "2 pcs 60 x 45 in Carrara"))).rejects.toThrow(
    "asks unit",
  );
});

test("remarks between the lines lose no line, and may change the unit and the thickness", async () => {
  const file = message(
    "Sizes in cm, all 2 cm thick:",
    "2 pcs 60 x 45, 3 pcs 50 x 40; 1 pc 30 x 30 x 3",
    'The next are for the "garden", in mm and 30 mm thick.',
    "4 sills 900 x 200",
    "1 pc 800 x 200 - cancelled",
  );
  expect(await brief("pieces", file)).toBe("600x450x20*2 500x400x20*3 300x300x30*1 900x200x30*4");
  expect((await column("pieces", "label", file))[3]).toBe("sills");
});

test.each([
  ["Shelf 70 x 20", "700x200*1", "gives no quantity counts once"],
  ["Flat 12 - 70 x 20", "700x200*12", "could be read another way"],
  ["70 x 20 cm x 2", "700x200*2", "could be read another way"],
  ["70 x 20 = 45 €", "700x200*1", "gives no quantity counts once"],
  ["3 x 70 x 20", "700x200*3", "could be read another way"],
  ["3 pcs 70 x 20 with 2 holes", "700x200*3", "could be read another way"],
  ["The hole for the sink in it is about 50 x 40", "", "may give a size"],
  ["Please cancel the first", "", "speaks of cancelling"],
  ["3 pcs 70 20", "", "may give a size"],
])("%s is pointed out", async (line, expected, warning) => {
  const file = message("2 pcs 60 x 45", line);
  expect(await brief("pieces", file, { unit: "cm" })).toBe(`600x450*2 ${expected}`.trim());
  expect(await warnings("pieces", file, { unit: "cm" })).toMatch(new RegExp(`${warning}.*\\(row 4\\)`));
});

test("decimal commas do not make a table of it, and it may stand in a workbook", async () => {
  expect(await brief("pieces", "120,5 x 60,5 cm\n90,5 x 30,5 cm")).toBe("1205x605*1 905x305*1");
  expect(await brief("panels", await workbook({ A: [["We have:"], ["4 slabs 280 x 160 x 2 cm"]] }))).toBe(
    "2800x1600x20*4",
  );
});

test("a cover note that names a size is no list, and a long notice under a message stops nothing", async () => {
  const sheets = {
    Cover: [["Tiles 60 x 60 for the hall"]],
    List: [
      ["Size (cm)", "Qty"],
      ["60x60", 9],
    ],
  };
  expect(await brief("pieces", await workbook(sheets))).toBe("600x600*9");
  const notice = "This message is confidential. ".repeat(80);
  expect(await brief("pieces", message("2 pcs 60 x 45 cm", notice))).toBe("600x450*2");
  await expect(rows("pieces", message("2 pcs 60 x 45 cm", `${notice} 1 pc 50 x 40 cm`))).rejects.toThrow(
    "Line 4 is longer",
  );
});

test("counts that may only number the lines are pointed out", async () => {
  expect(await warnings("pieces", "1 - 60 x 45 cm\n2 - 70 x 45 cm\n3 - 80 x 45 cm")).toContain("(3 rows: 1, 2, 3)");
});
