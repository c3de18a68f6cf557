import { describe, expect, test } from "vitest";
import { brief, remarks, rows, warnings } from "./read.ts";

describe("of width, depth and height, the thinnest is the thickness", () => {
  test.each([
    "Width;Depth;Height|210;62;3",
    "Height;Width;Depth|3;210;62",
    "Width;Height;Depth|210;62;3",
    "Length;Width;Height|210;3;62",
    "Genişlik;Derinlik;Yükseklik|210;62;3",
    "Largura;Altura;Profundidade|210;3;62",
    "Ancho;Fondo;Alto|210;62;3",
    "Breite;Höhe;Tiefe|210;3;62",
    "Largeur;Profondeur;Hauteur|210;62;3",
    "宽;深;高|210;62;3",
    "W;D;H|210;62;3",
    "B;T;H|210;62;3",
    "L;P;H|210;62;3",
    "L;l;Ép.|210;62;3",
    "E;B;K|62;210;3",
    "B x T x H|210x62x3",
    "L x H x P|210 x 3 x 62",
  ])("%s", async (example) => {
    const [titles, sides] = example.split("|");
    expect(await brief("pieces", `${titles};Qty\n${sides};2`, { unit: "cm" })).toBe("2100x620x30*2");
    expect(await brief("pieces", `${titles.replace(/;|$/g, " (cm)$&")};Qty\n${sides};2`)).toBe("2100x620x30*2");
  });

  test("but a height that is not the stone's turns no side into a thickness", async () => {
    const file = (title: string) => `Length (cm),Width (cm),${title} (cm),Qty\n120,30,90,1`;
    expect(await brief("pieces", file("Height above floor"))).toBe("1200x300*1");
    expect(await brief("pieces", file("Height"))).toBe("1200x300x900*1");
    expect(await warnings("pieces", file("Height"))).toContain("No stone has such a thickness");
  });

  test("row by row, with a warning", async () => {
    const file = "Width (mm),Depth (mm),Height (mm),Qty\n2100,620,30,1\n900,620,30,1\n2100,20,120,1";
    expect(await brief("pieces", file)).toBe("2100x620x30*1 900x620x30*1 2100x120x20*1");
    expect(await warnings("pieces", file)).toMatch(/smallest of three.*\(row 4\)/);
  });
});

describe("feet and inches in two columns", () => {
  test.each([
    "Length (ft);Length (in);Width (ft);Width (in)",
    "Length feet;inches;Width feet;inches",
    "Length;;Width;\nFt;In;Ft;In",
    "Length;In;Width;In",
    `L';L";W';W"`,
    "Largo (pies);Largo (pulg);Ancho (pies);Ancho (pulg)",
    "Longueur pi;po;Largeur pi;po",
  ])("%s", async (titles) => {
    expect(await brief("pieces", `${titles}\n7;4 1/2;2;\n4;0;0;9`)).toBe("2247.9x609.6*1 1219.2x228.6*1");
  });

  test("twelve inches or more beside feet is a bad cell", async () => {
    const file = "Length ft,in,Width (in)\n7,4,20\n6,2,20\n7,88,20";
    await expect(rows("pieces", file)).rejects.toThrow('Row 4, column B (in): "88" is not the inches');
  });
});

describe("a size in one cell", () => {
  test.each([
    ["Ebat (cm)", "2x28x135", "4x45x40", "2x12x135", "1350x280x20 400x450x40 1350x120x20"],
    ["Ebat (cm)", "2*135*28", "3*60*40", "50x20", "1350x280x20 600x400x30 500x200"],
    ["Ebat (cm)", "2x28x135", "3x10x10", "20x50", "1350x280x20 100x100x30 500x200"],
    ["Kalınlık x En x Boy (cm)", "2x135x28", "3x40x60", "3x6x6", "280x1350x20 600x400x30 60x60x30"],
    ["规格(厚×宽×长)mm", "20×280×1350", "30×400×600", "30×60×60", "1350x280x20 600x400x30 60x60x30"],
    ["Maße", "20mm x 28 x 135 cm", "2cm x 28cm x 135cm", "2 x 28 x 135 cm", "1350x280x20 1350x280x20 1350x280x20"],
    ["Misure", "cm 135x28", "135x28 cm sp. 2 cm", `135 x 28 cm (53" x 11")`, "1350x280 1350x280x20 1350x280"],
  ])("%s: %s, %s, %s", async (title, ...cells) => {
    const expected = cells.pop() ?? "";
    expect(
      (await brief("pieces", [`${title};Adet`, ...cells.map((cell) => `${cell};1`)].join("\n"))).replaceAll("*1", ""),
    ).toBe(expected);
  });

  test.each(["120-130 x 60", "120 x 60 + 5", "L-shape 120 x 60 / 90 x 60"])("%s is refused", async (cell) => {
    await expect(rows("pieces", `Size (cm);Qty\n${cell};1`)).rejects.toThrow("Row 2, column A");
  });
});

describe("a size in two units is read in the one that was measured", () => {
  test.each([
    ["L (in);W (in);L (cm);W (cm)", "112.2;64.96;285;165", "2850x1650"],
    ["Boy (cm);Boy (inç);En (cm);En (inç)", "285;112;165;65", "2850x1650"],
    ["Length (cm);Width (cm);Length (in);Width (in)", "320;193;126;76\n284.5;162.6;112;64", "3200.4x1930.4"],
    ["Length mm;inch;Width mm;inch", "2850;112 1/4;1650;65", "2850x1650"],
    ["Size (in);Size (cm)", "112.2 x 65;285 x 165", "2850x1650"],
    ["Length (m);Height (m);Length (ft);Height (ft)", "2.85;1.65;9.35;5.41", "2850x1650"],
  ])("%s", async (titles, cells, expected) => {
    expect((await brief("panels", `${titles}\n${cells}`)).split("*")[0]).toBe(expected);
    expect(await remarks("panels", `${titles}\n${cells}`)).toContain("the same sizes in another unit");
  });

  test("and a row in which they disagree is pointed out", async () => {
    const file =
      "Length (cm),Width (cm),Length (in),Width (in),Qty\n285,165,112.2,65,1\n280,160,110.2,63,1\n258,165,112.2,65,1";
    expect(await warnings("panels", file)).toBe("The size is given in two units, and they disagree. (row 4)");
  });
});

test("an order whose every piece is tiny in the unit that was answered is questioned", async () => {
  expect(await warnings("pieces", "Size,Qty\n120x60,1\n90x30,2", { unit: "mm" })).toContain("No stone has such a size");
});
