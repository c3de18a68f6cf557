import { describe, expect, test } from "vitest";
import { brief, column, remarks, rows, warnings } from "./read.ts";
import { edited, workbook } from "./write.ts";

const quantities = (kind, file) => column(kind, "quantity", file);

test.each([
  "Q’ty",
  "Q'TY (pcs)",
  "Qnty.",
  "Q.té",
  "Nb",
  "N.bre",
  "Nombre",
  "Nombre de pièces",
  "Qt.de",
  "Stck.",
  "Stückzahl",
  "Q.tà pz",
  "Cdad.",
  "Q.tà da produrre",
  "件数",
  "數量(片)",
  "Quantitiy",
  "No. req'd",
  "No. of units",
  "Total pcs",
  "Cantidad (unidades)",
])("%s is an order's quantity", async (title) => {
  const file = `Désignation;Size (cm);${title}\nA;70x20;3\nB;60x20;11`;
  expect(await rows("pieces", file)).toMatchObject([{ label: "A", quantity: 3 }, { quantity: 11 }]);
  expect(await warnings("pieces", file)).toBe("");
});

test("Nombre above names is a name", async () => {
  expect(await rows("pieces", "Nombre;Medidas (cm);Cantidad\nPeldaño;70x20;3")).toMatchObject([
    { label: "Peldaño", quantity: 3 },
  ]);
});

test.each([
  "Qty on hand",
  "Balance",
  "In Stock",
  "Slabs available",
  "Closing Bal.",
  "Stok Adedi",
  "Mevcut",
  "Kalan",
  "Q.tà in giacenza",
  "Rimanenza",
  "Estoque",
  "Saldo (chapas)",
  "Estoque atual",
  "Existencias",
  "Lagerbestand",
  "Bestand (Stk.)",
  "Qté en stock",
  "库存数量",
  "结存",
])("%s is a stock's count", async (title) => {
  const file = `Stone;Size (cm);${title}\nA;270x150;6\nB;260x140;0\nC;250x130;13`;
  expect(await quantities("panels", file)).toEqual([6, 13]);
  expect(await warnings("panels", file)).toBe("");
});

test("what is left of a stock counts, and what came in or went out is pointed out", async () => {
  const file = "Size (cm),Opening stock,Received,Sold,Balance\n270x150,2,10,3,9\n260x140,1,4,5,-";
  expect(await quantities("panels", file)).toEqual([9]);
  expect(await warnings("panels", file)).toMatch(/not understood.*B \(Opening stock\), C .*, D \(Sold\)/);
});

describe("a count for each unit", () => {
  const file = (titles: string, ...more: string[]) =>
    [`Size (cm);${titles}`, ...more.map((row) => `70x20;${row}`)].join("\n");

  test.each([
    "No. of flats;Pcs/flat;Total pcs",
    "Units;Qty;Total",
    "Daire Sayısı;Daire Başı Adet;Toplam Adet",
    "Daire;Adet;Toplam",
    "N. appartamenti;Pezzi per appartamento;Pezzi totali",
    "Unidades;Qtd. por unidade;Qtd. total",
    "Viviendas;Cantidad;Cantidad total",
    "Wohnungen;Stück je Wohnung;Gesamtmenge",
    "Nb logements;Qté par logement;Qté totale",
    "套数;每套数量;总数量",
    "Crates;Pcs per crate;Pcs",
  ])("gives way to the total: %s", async (titles) => {
    expect(await quantities("pieces", file(titles, "6;2;12", "5;3;15"))).toEqual([12, 15]);
    expect(await warnings("pieces", file(titles, "6;2;12", "5;3;15"))).toBe("");
  });

  test("is multiplied where there is no total", async () => {
    expect(await quantities("pieces", file("Units;Qty per unit", "6;2", "5;3"))).toEqual([12, 15]);
    expect(await warnings("pieces", file("Qty per unit", "2"))).toContain("no column says how many units");
  });

  test("checks the total", async () => {
    const wrong = file("Units;Qty per unit;Total qty", "6;2;12", "5;3;15", "4;2;6");
    expect(await warnings("pieces", wrong)).toMatch(/but it is not B .* times C .*\(row 4\)/);
  });

  test.each(["Qty;Weight;Total", "Qty;Holes each;Total holes", "Qty;Pcs per crate;Crates"])(
    "is not seen in %s",
    async (titles) => {
      expect(await quantities("pieces", file(titles, "6;2;12", "5;3;15"))).toEqual([6, 5]);
    },
  );

  test("stays the quantity beside a total that is money", async () => {
    expect(await quantities("pieces", file("Qty;Price;Total", "6;20;120", "5;30;150"))).toEqual([6, 5]);
  });
});

describe("a range of slab numbers", () => {
  test.each([
    "3-7",
    "03 – 07",
    "3 to 7",
    "3~7",
    "3/7",
    "da 3 a 7",
    "3 bis 7",
    "3 à 7",
    "3..7",
    "3至7",
    "Nos. 3-7",
    "#3-#7",
    "A103-A107",
    "A-103 - A-107",
    "3,4,5,6,7",
    "1-3, 6-7",
    "1-3, 6 y 7",
  ])("%s is five slabs", async (range) => {
    expect(await quantities("panels", `Blok;Plaka No;Ebat (cm)\n77;${range};270x150\n77;8;260x150`)).toEqual([5, 1]);
  });

  test.each(["From slab;To slab", "Slab no. from;To", "İlk No;Son No", "Dal n.;Al n.", "von;bis"])(
    "may be two columns: %s",
    async (titles) => {
      expect(await quantities("panels", `Block;${titles};Size (cm)\n77;3;7;270x150\n77;8;8;260x150`)).toEqual([5, 1]);
    },
  );

  test.each(["12-14;12-15", "0412-01;0412-02", "1/8;2/8", "B7-12;B8-14"])(
    "is not seen in the numbers %s",
    async (numbers) => {
      const slabs = numbers.split(";").map((number) => `\n${number};270x150`);
      expect(await quantities("panels", `Slab;Size (cm)${slabs.join("")}`)).toEqual([1, 1]);
    },
  );

  test("may stand under a title that elsewhere is a count", async () => {
    expect(await quantities("panels", "Bloco;Chapas;Medida (cm)\n77;01 a 06;270x150\n77;07;260x150")).toEqual([6, 1]);
  });

  test("may begin again, and a number that may be one is pointed out", async () => {
    const file = (...numbers: string[]) => `Slab;Size (cm)${numbers.map((number) => `\n${number};270x150`).join("")}`;
    expect(await quantities("panels", file("1-8", "9-12", "1-6", "9-2"))).toEqual([8, 4, 6, 1]);
    expect(await warnings("panels", file("1-8", "9-12", "1-6", "9-2"))).toContain("counted as one slab. (row 5)");
    expect(await warnings("panels", file("1-8", "1-6"))).toContain("counted as one slab. (2 rows: 2, 3)");
  });

  test("that disagrees with the quantity is pointed out", async () => {
    expect(await warnings("panels", "Slab no;Size (cm);Pcs\n1-4;270x150;4\n5-8;270x150;3")).toMatch(
      /another count\. \(row 3\)$/,
    );
  });
});

describe("nothing is assumed in silence", () => {
  test("a quantity taken as 1", async () => {
    expect(await warnings("panels", "Size (cm)\n270x150")).toContain("each row counts once");
    expect(await remarks("panels", "Slab;Size (cm)\nA1;270x150")).toContain("each slab number counts once");
    expect(await warnings("panels", "Slab;Size (cm);Qty\nA1;270x150;\nA2;270x150;2")).toContain("counts once. (row 2)");
  });

  test("one column of whole numbers under an unknown title is taken for the quantity; a weight is not", async () => {
    expect(await quantities("pieces", "Size (cm);Aantal\n70x20;4\n60x20;9")).toEqual([4, 9]);
    expect(await warnings("pieces", "Size (cm);Aantal\n70x20;4\n60x20;9")).toBe(
      "Column B (Aantal) was read as the quantity.",
    );
    expect(await quantities("pieces", "Size (cm);Weight (kg)\n70x20;8\n60x20;7")).toEqual([1, 1]);
  });

  test("a slab's Amount is its cost, and no count", async () => {
    expect(await rows("panels", "Slab;Size (cm);Amount\nA1;270x150;300")).toMatchObject([{ quantity: 1, cost: 300 }]);
  });

  test("a column of numbers that is not understood", async () => {
    expect(await warnings("pieces", "Size (cm);Qty;Spare\n70x20;4;1")).toContain("were left out: C (Spare).");
  });
});

test("a revised quantity counts, unless nobody has filled it in", async () => {
  expect(await quantities("pieces", "Size (cm);Qty;New qty\n70x20;6;8")).toEqual([8]);
  expect(await quantities("pieces", "Size (cm);Qty;New qty\n70x20;6;")).toEqual([6]);
});

describe("a hidden column", () => {
  async function withHidden(titles: string[], hidden: number) {
    const file = await workbook({
      A: [
        ["Size (cm)", ...titles],
        ["70x20", 40, 46],
        ["60x20", 8, 5],
      ].map((row) => row.slice(0, titles.length + 1)),
    });
    const columns = `<cols><col min="${hidden}" max="${hidden}" hidden="1"/></cols><sheetData>`;
    return edited(file, (xml) => xml.replace("<sheetData>", columns));
  }

  test.each(["Qty", "Yeni Adet", "Menge neu", "Qtà aggiornata", "Qty rev B", "修改后数量"])(
    "gives way to %s",
    async (title) => {
      expect(await brief("pieces", await withHidden(["Pcs", title], 2))).toBe("700x200*46 600x200*5");
    },
  );

  test("stops the import beside numbers that may replace it, and is read with a warning where it is alone", async () => {
    await expect(rows("pieces", await withHidden(["Pcs", "Rev. C"], 2))).rejects.toThrow("Column B (Pcs) is hidden");
    expect(await warnings("pieces", await withHidden(["Pcs"], 2))).toContain("were read too: B (Pcs)");
  });
});
