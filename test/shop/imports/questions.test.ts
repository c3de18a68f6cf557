import { describe, expect, test } from "vitest";
import { column, reading, rows, sizes } from "./read.ts";

describe("units", () => {
  test("a column with no unit is asked about, even beside one that has", async () => {
    await expect(sizes("Length,Width\n120,30")).rejects.toThrow("asks unit");
    await expect(sizes("Length (cm),Width\n120,30")).rejects.toThrow("asks unit");
  });

  test("the answer never overrides the file", async () => {
    expect(await sizes("Length (cm),Width\n120,300", { unit: "mm" })).toEqual([[1200, 300, 1]]);
  });

  test("a bare thickness takes the one unit that makes it stone, or is asked about", async () => {
    const file = (thickness: string) => `Length (cm),Width (cm),Thickness\n120,30,${thickness}`;
    expect(await column("pieces", "thickness", file("2"))).toEqual([20]);
    expect(await column("pieces", "thickness", file("20"))).toEqual([20]);
    await expect(sizes(file("8"))).rejects.toThrow("asks thicknessUnit");
    expect(await column("pieces", "thickness", file("8"), { unit: "cm" })).toEqual([80]);
    expect(await column("pieces", "thickness", "Length,Width,Thickness\n98,25,1 1/4", { unit: "in" })).toEqual([31.75]);
  });
});

describe("2.850", () => {
  const file = "Length (mm);Width (mm);Price\n2.850;600;";

  test("is asked about when nothing settles it", async () => {
    await expect(sizes(file)).rejects.toThrow("asks decimal");
    expect(await sizes(file, { decimal: "," })).toEqual([[2850, 600, 1]]);
    expect(await sizes(file, { decimal: "." })).toEqual([[2.85, 600, 1]]);
  });

  test("is settled by its column, or by the other numbers", async () => {
    expect((await sizes(`${file}\n1.200,5;600;`))[0][0]).toBe(2850);
    expect((await sizes(`${file}44,50`))[0][0]).toBe(2850);
  });

  test("is not made 2.85 mm on the word of a price", async () => {
    await expect(sizes(`${file}44.50`)).rejects.toThrow("asks decimal");
  });

  test("has one reading in metres and inches", async () => {
    expect(await sizes("Length (m);Width (in)\n2,850;24.125")).toEqual([[2850, 612.775, 1]]);
  });

  test("is asked about in prices and quantities too", async () => {
    await expect(sizes("Size (cm);Price\n60x30;1.250")).rejects.toThrow("asks decimal");
    await expect(sizes("Size (cm);Qty\n60x30;1.000")).rejects.toThrow("asks decimal");
    expect(await column("pieces", "price", 'Size (cm),Price\n60x30,"$1,250"\n60x30,$9.50')).toEqual([1250, 9.5]);
  });
});

describe("dates", () => {
  const file = (...dates: string[]) => `Size (cm);Due date\n${dates.map((date) => `60x30;${date}`).join("\n")}`;

  test.each([
    "2026-04-03",
    "2026/4/3",
    "2026-04-03T00:00:00Z",
    "03.04.2026",
    "3.4.26 14:30",
    "3 Apr 2026",
    "3-Apr-26",
    "Friday, April 3rd, 2026",
    "3 Nisan 2026",
    "3 aprile 2026",
    "3 de abril de 2026",
    "3. April 2026",
    "46115",
  ])("%s", async (date) => {
    expect(await column("pieces", "due", file(date))).toEqual(["2026-04-03"]);
  });

  test("03/04/2026 is settled by its column or by the user", async () => {
    await expect(sizes(file("03/04/2026"))).rejects.toThrow("asks dates");
    expect(await column("pieces", "due", file("03/04/2026"), { dates: "mdy" })).toEqual(["2026-03-04"]);
    expect(await column("pieces", "due", file("03/04/2026", "25/04/2026"))).toEqual(["2026-04-03", "2026-04-25"]);
  });

  test("a day that does not exist is refused", async () => {
    await expect(sizes(file("31/02/2026"))).rejects.toThrow('"31/02/2026" is not a date');
  });
});

describe("the user's choices", () => {
  test("match columns where there is no header", async () => {
    expect(await sizes("4\t30\t120", { unit: "cm", fields: ["quantity", "width", "length"] })).toEqual([
      [1200, 300, 4],
    ]);
  });

  test("correct a cell and leave out a row", async () => {
    const choices = { corrections: [{ row: 2, column: 1, text: "12" }], leaveOut: [3] };
    expect(await sizes("Size (cm),Qty\n60x30,twelve\n?,1", choices)).toEqual([[600, 300, 12]]);
  });

  test("supply the stone only where a row names none", async () => {
    expect(await rows("pieces", "Size (cm),Stone\n60x30,Afyon\n60x30,", { material: "Carrara" })).toMatchObject([
      { material: "Afyon" },
      { material: "Carrara" },
    ]);
  });

  test("an answered question stays, so that it can be changed", async () => {
    expect((await reading("pieces", "Size\n60x30", { unit: "cm" })).questions).toMatchObject([
      { topic: "unit", answer: "cm" },
    ]);
  });
});
