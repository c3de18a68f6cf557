import { describe, expect, test } from "vitest";
import { brief, column, remarks, rows, warnings } from "./read.ts";
import { edited, withCell, workbook } from "./write.ts";

const HEADER = ["Boy (mm)", "En (mm)", "Adet"];
const list = () => workbook({ List: [HEADER, [730, 210, 7]] });

describe("a workbook's cell", () => {
  test.each([
    ' t="inlineStr"><v>7</v><is><t>7</t></is>',
    ' t="inlineStr"><is><t>7</t></is><v>0</v>',
    ' t="inlineStr"><v>7</v>',
    "><is><t>7</t></is><v>7</v>",
  ])("with a value and an inline text is read once: %s", async (tag) => {
    expect(await brief("pieces", withCell(await list(), "C2", tag))).toBe("730x210*7");
  });

  test.each([' t="str"><f>A2-9</f>', ' t="str"><f>A2-9</f><v></v>', "><f>A2-9</f><v/>", ' t="str"><f>A2&amp;""</f>'])(
    "with a formula that was never calculated is refused: %s",
    async (tag) => {
      const file = withCell(withCell(await list(), "A2", tag), "B2", tag);
      await expect(rows("pieces", file)).rejects.toThrow("is a formula with no result");
    },
  );

  test("whose 0 stands in for a result is refused, and not left out as a quantity of 0", async () => {
    const awaiting = (xml: string) =>
      xml.replace(/(<calcPr\/>)?<\/workbook>/, '<calcPr fullCalcOnLoad="1"/></workbook>');
    const file = edited(withCell(await list(), "C2", "><f>3+4</f><v>0</v>"), awaiting, "xl/workbook.xml");
    await expect(rows("pieces", file)).rejects.toThrow("is a formula with no result");
  });

  test.each([
    ['0.0" cm"', 73.125, 731.25],
    ["0\\ \\c\\m", 73, 730],
    ['#,##0.00 "m";[Red]-0', 1.25, 1250],
    ['# ?/?\\"', 30.5, 774.7],
    ['General" in"', 30, 762],
    ['0"厘米"', 73, 730],
    ['0.000,"m"', 1250, 1250],
  ])("has the unit of its format %s, whatever the answer", async (format, value, length) => {
    const file = await workbook({
      List: [
        ["Largo", "Ancho (mm)"],
        [{ value, format }, 210],
      ],
    });
    expect(await column("pieces", "length", file, { unit: "mm", decimal: "," })).toEqual([length]);
  });

  test("whose format disagrees with its title is pointed out, and a price's format may be by area", async () => {
    const cells = [{ value: 100, format: '0" cm"' }, 500, 1, { value: 80, format: '0.00" €/m²"' }];
    const file = await workbook({ List: [[...HEADER, "Fiyat"], cells] });
    expect(await rows("pieces", file)).toMatchObject([{ length: 1000, price: 40 }]);
    expect(await warnings("pieces", file)).toContain("another unit than their column's title");
  });
});

describe("rounding", () => {
  test.each([
    ["Länge (mm);Breite (mm);Dicke;Stück\n849,9999996;310,00000012;29,99999988;2,9999999", "850x310x30*3"],
    ["Length (m),Width (m),Thickness (m),Qty\n1.19999,0.3100001,0.0199999,1", "1200x310x20*1"],
    ["Length (in),Width (in),Qty\n35.9999998,23.62204724,1", "914.4x600*1"],
    ["Length (mm),Width (mm),Qty\n1199.999,600.001,1\n70.5,70,1", "1200x600*1 70.5x70*1"],
    ["Size (cm),Qty\n84.99999997 x 31.0500001 x 2.0000001,1", "850x310.5x20*1"],
  ])("a drawing's noise is taken off, and that is said: %s", async (file, expected) => {
    expect(await brief("pieces", file)).toBe(expected);
    expect(await remarks("pieces", file)).toContain("were rounded. (row 2)");
  });

  test("a fine size is kept, and one that cannot be is rounded with a warning", async () => {
    const file = "Length (mm),Width (mm),Qty\n25.796875,600.04,1\n333.33333333,200,1";
    expect(await brief("pieces", file)).toBe("25.796875x600.04*1 333.333x200*1");
    expect(await remarks("pieces", file)).toMatch(/^[^\n]*0\.001 mm\. \(row 3\)$/);
  });
});

describe("as above", () => {
  test.each([
    '"',
    '""""',
    "〃",
    "”",
    "''",
    "-do-",
    "Do.",
    "DITTO",
    "same as above",
    "idem",
    "Id.",
    "aynı",
    "c.s.",
    "dto.",
    "wie oben",
    "o mesmo",
    "同上",
    '-"-',
    "//",
    "↑",
    "d°",
  ])("%s repeats a stone, a size and a quantity", async (mark) => {
    const file = `Stone;Length (cm);Width (cm);Qty\nAfyon;80;30;6\nUpstairs\nMuğla;${mark};25;${mark}\n${mark};70;${mark};2`;
    expect(await brief("pieces", file)).toBe("800x300*6 800x250*6 700x250*2");
    expect(await column("pieces", "material", file)).toEqual(["Afyon", "Muğla", "Muğla"]);
  });

  test("with nothing above it is pointed out, and a grade D is no ditto", async () => {
    const file = "Stone;Size (cm);Qty;Grade\nidem;80x30;1;A\nAfyon;80x30;1;D";
    expect(await warnings("pieces", file)).toBe("A ditto mark has nothing above it to repeat. (row 2)");
    expect(await column("pieces", "grade", file)).toEqual(["A", "D"]);
  });
});

test("a long label is cut short, and kept whole in the note", async () => {
  const label = "Soglia con gocciolatoio, ".repeat(14).trim();
  const [row] = await rows("pieces", `Descrizione;Misure (cm);Pezzi;Note\n${label};90x20;2;urgente`);
  expect(row).toMatchObject({ label: `${label.slice(0, 199)}…`, note: `${label} urgente`, quantity: 2 });
});
