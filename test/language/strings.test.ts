import { expect, test } from "vitest";
import { defineStrings, LANGUAGES, translator } from "../../language/strings.ts";

const sample = defineStrings(
  { panels_one: "{{count}} panel of {{stone}}", panels_other: "{{count}} panels of {{stone}}" },
  { panels_one: "{{count}} {{stone}} plakası", panels_other: "{{count}} {{stone}} plakası" },
);

test("picks the language and the plural form", () => {
  expect(translator(sample, "en")("panels", { count: 1, stone: "Carrara" })).toBe("1 panel of Carrara");
  expect(translator(sample, "en")("panels", { count: 2, stone: "Carrara" })).toBe("2 panels of Carrara");
  expect(translator(sample, "tr")("panels", { count: 2, stone: "Afyon" })).toBe("2 Afyon plakası");
});

test("users' text stays text", () => {
  const stone = "<b>$t(panels) {{count}} $&</b>";
  expect(translator(sample, "en")("panels", { count: 2, stone })).toBe(`2 panels of ${stone}`);
});

const modules = import.meta.glob(["../../*/**/*strings.ts", "!**/node_modules/**", "!../../language/**"], {
  eager: true,
});
const tables = Object.entries(modules).flatMap(([file, exported]) =>
  Object.values(exported)
    .filter((value) => value?.en)
    .map((strings) => [file, strings]),
);
const slots = (text) => [...new Set(text.match(/{{\w+/g))].filter((slot) => slot !== "{{count").toSorted();

test.each([["the sample", sample], ...tables])("%s has every string in every language", (_file, strings) => {
  for (const language of LANGUAGES) {
    expect(Object.keys(strings[language]).toSorted()).toEqual(Object.keys(strings.en).toSorted());
    for (const [key, text] of Object.entries(strings[language])) {
      expect(text, key).not.toBe("");
      expect(slots(text), key).toEqual(slots(strings.en[key]));
    }
  }
});
