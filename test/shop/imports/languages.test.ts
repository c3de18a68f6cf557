import { describe, expect, test } from "vitest";
import { column, remarks, rows } from "./read.ts";

describe("orders", () => {
  test.each([
    "Description;Length (cm);Width (cm);Thk (mm);Qty;Unit price (€);Stone;Can rotate|Yes",
    "PARÇA ADI;UZUNLUK (CM);GENİŞLİK (CM);KALINLIK (MM);MİKTAR;BİRİM FİYAT (TL);TAŞ CİNSİ;DÖNDÜRÜLEBİLİR|EVET",
    "Aciklama;Parça Boyu cm;Eni cm;Kalinlik mm;Parça Adedi;Fiyatı;Malzeme;Damar|Hayır",
    "Descrizione;Lungh. cm;Largh. cm;Sp. mm;Q.tà;Prezzo unitario;Materiale;Ruotabile|Sì",
    "Articolo;Lunghezza (cm);Larghezza (cm);Spessore (mm);N° pezzi;Prezzo €;Marmo;Venatura|no",
    "Descrição;Comprimento (cm);Largura (cm);Espessura (mm);Qtd.;Preço (R$);Material;Pode girar|Sim",
    "Peça;C (cm);L (cm);Esp. (mm);Quantidade;Valor unitário;Pedra;Veio|Não",
    "Descripción;Largo (cm);Ancho (cm);Espesor (mm);Cantidad;Precio;Material;Girar|Sí",
    "Pieza;Longitud en cm;Anchura en cm;Grosor en mm;Nº de piezas;Precio unitario;Piedra;Veta|No",
    "Bezeichnung;Länge [cm];Breite [cm];Stärke [mm];Stück;Preis/Stk.;Material;Drehbar|Ja",
    "Teil;Laenge in cm;Breite in cm;Dicke in mm;Anzahl;Einzelpreis;Gestein;Maserung|nein",
  ])("%s", async (example) => {
    const [header, turns] = example.split("|");
    expect(await rows("pieces", `${header}\nA;120,5;30;20;4;1.250,50;Afyon;${turns}`)).toMatchObject([
      {
        label: "A",
        length: 1205,
        width: 300,
        thickness: 20,
        quantity: 4,
        price: 1250.5,
        material: "Afyon",
        rotate: true,
      },
    ]);
  });

  test("a count is preferred to an amount, and a price by area becomes one a piece", async () => {
    const file = "Boy cm;En cm;Miktar;Birim;Adet;Birim Fiyat;Tutar\n60;30;1,8;m²;10;500;900";
    expect(await rows("pieces", file)).toMatchObject([{ quantity: 10, price: 90 }]);
    expect(await column("pieces", "price", "Length (in),Width (in),Price per sq ft\n24,12,$9.50")).toEqual([19]);
  });

  test("a price by the running metre goes by the length", async () => {
    expect(await column("pieces", "price", "Ad;Ebat (cm);Adet;Fiyat (TL/mtül)\nA;120x30;4;100")).toEqual([120]);
    expect(await column("pieces", "price", "Size (cm);Pcs;Unit;Price\n120x30;4;m;100\n120x30;4;pcs;100")).toEqual([
      120, 100,
    ]);
  });

  test.each(["Amount", "Number", "Ad.", "Sayı", "No. off", "Unid."])(
    "%s is the quantity where nothing else is",
    async (title) => {
      expect(await column("pieces", "quantity", `Size (cm);${title}\n120x30;4\n90x30;2`)).toEqual([4, 2]);
    },
  );

  test.each([
    ["Rotación permitida", true],
    ["Döndürülebilir mi?", true],
    ["Ignore grain", true],
    ["No rotation", false],
    ["Rotation not allowed", undefined],
    ["No girar", undefined],
  ])("yes under %s", async (title, rotate) => {
    expect(await column("pieces", "rotate", `Size (cm);${title}\n120x30;yes`)).toEqual([rotate]);
  });

  test("an order's number, customer and date hold for the rows below", async () => {
    const file = "Order no,Customer,Due,Size (cm),Qty\n007,Sample Hotel,2026-05-04,60x30,1\n,,,40x30,2\n008,,,50x30,3";
    expect((await rows("pieces", file)).map(({ order, customer, due }) => [order, customer, due])).toEqual([
      ["007", "Sample Hotel", "2026-05-04"],
      ["007", "Sample Hotel", "2026-05-04"],
      ["008", undefined, undefined],
    ]);
  });
});

describe("packing lists", () => {
  test.each([
    ["Block No.;Slab #;Length (cm);Height (cm);Thickness (cm);Area m2", "Subtotal"],
    ["BLOK NO;PLAKA NO;BOY (cm);YÜKSEKLİK (cm);KALINLIK (cm);M2", "ARA TOPLAM"],
    ["N. blocco;N. lastra;Lunghezza cm;Altezza cm;Spessore cm;mq", "Totale blocco 0071"],
    ["Bloco;Chapa;Comprimento (cm);Altura (cm);Espessura (cm);Área (m²)", "Total do bloco"],
    ["Bloque;Nº Tabla;Largo (cm);Alto (cm);Grosor (cm);Superficie", "Suma"],
    ["Block-Nr.;Platte;Länge (cm);Höhe (cm);Stärke (cm);qm", "Summe"],
    ["Lot;No;Width (cm);Height (cm);Thickness;Sqm", "Total"],
  ])("%s", async (header, total) => {
    const file = `PACKING LIST\n${header}\n0071;1;290;171,5;2;4,97\n;2;288;170;;4,90\n${total};2;;;;9,87\n0072;1;301;165;3;4,97`;
    expect(await rows("panels", file)).toMatchObject([
      { id: "0071-1", lot: "0071", length: 2900, width: 1715, thickness: 20, quantity: 1 },
      { id: "0071-2", lot: "0071", length: 2880, width: 1700, thickness: 20, quantity: 1 },
      { id: "0072-1", lot: "0072", length: 3010, width: 1650, thickness: 30, quantity: 1 },
    ]);
  });

  test("blocks announced between the rows", async () => {
    const file = "Block: 0071\nSlab,Size (cm)\n1,280 x 160 x 2\nBlock no 0072\n1,290 x 170 x 30 mm";
    expect(await rows("panels", file)).toMatchObject([
      { lot: "0071", length: 2800, width: 1600, thickness: 20 },
      { lot: "0072", length: 2900, width: 1700, thickness: 30 },
    ]);
  });

  test("a list that names the block on every row leaves an empty one empty", async () => {
    expect(await column("panels", "lot", "Lot,Size cm\nA,280x160\nA,280x160\n,280x160")).toEqual(["A", "A", undefined]);
  });

  test("a ditto mark repeats the block, and a thickness beside metres is not in metres", async () => {
    expect(
      await rows("panels", "Block;Size (m);Status\n12;2,85 x 1,6 x 2;in stock\n〃;2,85 x 1,6 x 3;in stock"),
    ).toMatchObject([
      { lot: "12", length: 2850, thickness: 20 },
      { lot: "12", thickness: 30 },
    ]);
  });

  test("the net size is taken, and the gross one listed as left out", async () => {
    const file = ",Gross (cm),,Net (cm),\nSlab,Length,Height,Length,Height\n1,293,173,290,170";
    expect(await rows("panels", file)).toMatchObject([{ length: 2900, width: 1700 }]);
    expect(await remarks("panels", file)).toContain("B (gross Length (cm))");
  });

  test("a cost by area, a count of slabs, and Excel's guard for leading zeros", async () => {
    const file = 'Block,Slabs,Length (m),Height (m),€/m²\n="0071",12,2.850,1.600,50';
    expect(await rows("panels", file)).toMatchObject([{ lot: "0071", quantity: 12, length: 2850, cost: 228 }]);
  });
});

describe("other tools' exports", () => {
  test("OpenCutList: the size to cut, and no hardware", async () => {
    const file = [
      "No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Thickness;Area - final;Material type;Material name;Edge Length 1;Edge Width 1",
      'A;Top;1;"~ 48 1/8""";"24""";"3/4""";"48""";"24""";"3/4""";8 ft²;Sheet Goods;Afyon;Bevel (1 mm x 20 mm);',
      "B;Bracket;4;;;;100 mm;20 mm;20 mm;;Hardware;Steel;;",
    ].join("\n");
    expect(await rows("pieces", file)).toMatchObject([
      { label: "Top", length: 1222.375, width: 609.6, thickness: 19.05, material: "Afyon" },
    ]);
  });

  test("MaxCut: 1 turns, 0 and 2 do not", async () => {
    const file = [
      "Sep=,",
      "Type,Name,Length,Width,Quantity,Notes,Can Rotate (https://feature-panel-rotation.maxcutsoftware.com),Material,Edging Length 1,Note 1,Material Tag,Long Expansion,Include in Optimization",
      ...["1", "0", "2"].map((turns) => `Input Panel,Shelf,800 mm,300 mm,2,,${turns},Afyon,,,,0 mm,True`),
      "Input Labour,Polish,,,1,,,,,,,,",
    ].join("\n");
    expect(await column("pieces", "rotate", file)).toEqual([true, false, false]);
  });

  test("CutList Optimizer: a grain direction holds a piece, and a row can be switched off", async () => {
    const file =
      "Length,Width,Qty,Label,Enabled,Grain direction\n900,300,1,A,true,h\n900,300,1,B,TRUE,\n900,300,1,C,false,\n900,300,1,D,true,v";
    expect(await rows("pieces", file, { unit: "mm" })).toMatchObject([
      { label: "A", rotate: false },
      { label: "B", rotate: true },
      { label: "D", rotate: false, length: 900 },
    ]);
  });

  test.each([",", ";"])("OptiCutter holds both lists, split by %s", async (separator) => {
    const file =
      "N,Stairs\nM,Afyon\nK,3\n@,Length,Width,Quantity\nS,2800,1600,3\nS,2000,1000,\n@,Length,Width,Quantity,Label,Can turn\nP,900,300,6,Total,y\nP,900,160,5,,n\nP,500,100,1".replaceAll(
        ",",
        separator,
      );
    expect(await rows("pieces", file, { unit: "mm" })).toMatchObject([
      { length: 900, width: 300, quantity: 6, label: "Total", rotate: true, material: "Afyon" },
      { width: 160, rotate: false },
      { width: 100, rotate: false },
    ]);
    expect(await column("panels", "quantity", file, { unit: "mm" })).toEqual([3, null]);
  });
});

test.each(["Taahhütlü", "Söz verildi"])("%s marks an order as promised", async (title) => {
  expect(await rows("pieces", `Boy (cm);En (cm);${title}\n120;30;evet`)).toMatchObject([{ promised: true }]);
});
