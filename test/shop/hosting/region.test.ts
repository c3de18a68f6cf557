import { expect, test } from "vitest";
import { regionalLocale, systemLocaleName } from "../../../shop/hosting/region.ts";

test.each([
  ["tr-TR", "tr-TR"],
  ["de_CH.UTF-8", "de-CH"],
  ["it_IT@euro", "it-IT"],
  ["en-US", "en-US"],
  ["en-DE", "en-DE"],
  ["en-TR", "tr-TR"],
  ["en_US@rg=brzzzz", "pt-BR"],
  ["en-US-u-rg-trzzzz", "tr-TR"],
  ["C.UTF-8", null],
  ["POSIX", null],
  ["", null],
])("the system's %j is %s", (name, tag) => {
  expect(regionalLocale(name)).toBe(tag);
});

test("the format of numbers comes before the language of messages", () => {
  expect(systemLocaleName("linux", { LANG: "en_US.UTF-8", LC_NUMERIC: "tr_TR.UTF-8" })).toBe("tr_TR.UTF-8");
  expect(systemLocaleName("linux", { LC_ALL: "de_DE", LC_NUMERIC: "tr_TR" })).toBe("de_DE");
});
