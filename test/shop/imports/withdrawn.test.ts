import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { brief, column, remarks, rows, warnings } from "./read.ts";
import { edited, workbook } from "./write.ts";

describe("struck through", () => {
  const struck = (value) => ({ value, textDecoration: { strikethrough: true } });
  const withRow = (row) => workbook({ A: [["Teil", "Länge (cm)", "Breite (cm)", "Stück"], ["Bank", 90, 20, 2], row] });

  test("a row is left out, unless the user keeps it", async () => {
    for (const row of [["Stufe", 110, 30, 5].map(struck), ["Stufe", struck(110), struck(30), 5]]) {
      const file = await withRow(row);
      expect(await brief("pieces", file)).toBe("900x200*2");
      expect(await warnings("pieces", file)).toBe("Left out as struck through. (row 3)");
      expect(await brief("pieces", file, { keep: [3] })).toBe("900x200*2 1100x300*5");
    }
  });

  test("one number is a bad cell until it is typed over, and a label alone is pointed out", async () => {
    const file = await withRow(["Stufe", 110, 30, struck(5)]);
    await expect(rows("pieces", file)).rejects.toThrow('column D (Stück): "5" is struck through');
    expect(await column("pieces", "quantity", file, { corrections: [{ row: 3, column: 3, text: "6" }] })).toEqual([
      2, 6,
    ]);
    expect(await warnings("pieces", await withRow([struck("Stufe"), 110, 30, 5]))).toContain(
      "is struck through. (row 3)",
    );
  });

  test("a rule that strikes rows through is pointed out", async () => {
    const rule = '</sheetData><conditionalFormatting><cfRule dxfId="0"/></conditionalFormatting>';
    const style = (xml: string) =>
      xml.replace("</styleSheet>", "<dxfs><dxf><font><strike/></font></dxf></dxfs></styleSheet>");
    const file = edited(await withRow(["Stufe", 110, 30, 5]), (xml) => xml.replace("</sheetData>", rule));
    expect(await warnings("pieces", edited(file, style, "xl/styles.xml"))).toContain("conditional format");
  });

  test.each(["xlsx", "xls", "ods"])("in an .%s, with a hidden column and a mended cell", async (format) => {
    const file = readFileSync(new URL(`fixtures/kitchen.${format}`, import.meta.url));
    expect(await brief("pieces", file)).toBe("2121.25x610*2 2001.25x75*4 750x250*3");
    expect(await remarks("pieces", file)).toMatch(/within a cell.*row 7[^]*E \(Adet\)[^]*struck through\. \(row 6\)/);
  });
});

describe("an order's row", () => {
  const file = (title: string, text: string) => `Name;Size (cm);Qty;${title}\nA;90x20;2;\nB;80x30;3;${text}`;

  test.each([
    ["Notes", "Cancelled by client 12/03"],
    ["Status", "VOID"],
    ["", "*** deleted ***"],
    ["Revision", "Omitted - see rev. B"],
    ["Comments", "not required"],
    ["Açıklama", "İPTAL"],
    ["Not", "Müşteri iptal etti"],
    ["Note", "annullato dal cliente"],
    ["Obs.", "Cancelada"],
    ["Observaciones", "ANULADO por el cliente"],
    ["Bemerkung", "vom Kunden storniert"],
    ["Hinweis", "entfällt"],
    ["Remarque", "ligne annulée"],
    ["备注", "客户已取消"],
    ["Cancelled?", "yes"],
    ["İptal", "x"],
  ])("is left out for %s: %s", async (title, text) => {
    expect(await brief("pieces", file(title, text))).toBe("900x200*2");
    expect(await warnings("pieces", file(title, text))).toBe("Left out as cancelled. (row 3)");
  });

  test.each(["B (cancelled);80x30;3", "Hall sill CANCELLED;80x30;3", "B;80x30;cancelled"])(
    "is left out as %s",
    async (row) => {
      expect(await brief("pieces", `Name;Size (cm);Qty\nA;90x20;2\n${row}`)).toBe("900x200*2");
    },
  );

  test.each([
    ["Notes", "tap hole cancelled"],
    ["Notes", "replaces the cancelled one"],
    ["Notes", "cancelled?"],
    ["Not", "iptal değil"],
    ["Status", "Delivered"],
  ])("is taken with a warning for %s: %s", async (title, text) => {
    expect(await brief("pieces", file(title, text))).toBe("900x200*2 800x300*3");
    expect(await warnings("pieces", file(title, text))).toContain(`says "${text}" was taken`);
  });

  test("is taken in silence if only its sealing is not required", async () => {
    expect(await warnings("pieces", file("Sealing", "Not required"))).toBe("");
  });
});

describe("a slab", () => {
  const file = (title: string, ...states: string[]) =>
    [`Slab;Stone;Size (cm);${title}`, ...states.map((state, row) => `S${row};Broken White;270x150;${state}`)].join(
      "\n",
    );

  test.each([
    ["Status", "In stock", "Sold to Acme", "SHIPPED 03/04", "Broken in transit"],
    ["Durum", "Stokta", "SATILDI", "Sevk edildi", "Kırık"],
    ["Stato", "Disponibile", "Venduta", "Spedita", "Rotta"],
    ["Situação", "Disponível", "Vendida", "Expedida", "Quebrada"],
    ["Estado", "En almacén", "Vendida", "Enviada", "Rota"],
    ["Zustand", "auf Lager", "verkauft", "ausgeliefert", "gebrochen"],
    ["État", "En stock", "Vendue", "Expédiée", "Cassée"],
    ["状态", "在库", "已售出", "已发货", "破损"],
    ["Remarks", "", "sold", "despatched", "broken"],
    ["Whereabouts", "yard", "sold", "shipped", "scrapped"],
    ["Sold", "no", "yes", "x", "1"],
    ["Available", "yes", "no", "no", "no"],
  ])("that is gone is left out: %s", async (title, ...states) => {
    expect(await column("panels", "id", file(title, ...states))).toEqual(["S0"]);
    expect(await remarks("panels", file(title, ...states))).toMatch(/Left out as .*\(3 rows: 3, 4, 5\)/);
  });

  test.each([
    ["Status", "Reserved"],
    ["Status", "not sold"],
    ["Status", "to be shipped"],
    ["Durum", "Sevk edilecek"],
    ["Notes", "broken corner"],
  ])("in doubt is taken with a warning: %s, %s", async (title, state) => {
    expect(await column("panels", "id", file(title, state))).toEqual(["S0"]);
    expect(await warnings("panels", file(title, state))).toContain(`"${state}" was taken`);
  });
});
