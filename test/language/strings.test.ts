import { expect, test } from "vitest";
import { preferredLanguage } from "../../language/languages.ts";
import { fieldLabel, translator } from "../../language/strings.ts";

test("picks the language and the plural form", () => {
  expect(translator("sheets", "en")("panels", { count: 1 })).toBe("1 panel");
  expect(translator("sheets", "en")("panels", { count: 2 })).toBe("2 panels");
  expect(translator("sheets", "tr")("panels", { count: 2 })).toBe("2 plaka");
});

test("users' text stays text", () => {
  const name = "<b>$t(fields:stone) {{count}} $&</b>";
  expect(translator("sheets", "en")("rackNamed", { name })).toBe(`Rack ${name}`);
});

test("a field's label serves every namespace, under its own key or by reference, unless the namespace has its own", () => {
  expect(translator("sheets", "tr")("stone")).toBe("Taş");
  expect(translator("screens/import", "tr")("field.material")).toBe("Taş");
  expect(translator("shop/exports", "en")("number")).toBe("Panel no");
});

test("a field without a label keeps its name", () => {
  expect(["dueOn", "sawId", "constructor"].map((field) => fieldLabel(field, "en"))).toEqual([
    "Due date",
    "sawId",
    "constructor",
  ]);
});

test("the first language that Marmara speaks is preferred", () => {
  const computers = [["xx-XX", "tr-TR", "en"], ["tr_TR"], ["en-US", "tr"], ["xx"], []];
  expect(computers.map(preferredLanguage)).toEqual(["tr", "tr", "en", "en", "en"]);
});
