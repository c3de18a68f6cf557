import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalMarkOf } from "../../measure/decimal.ts";
import {
  formatLength,
  formatSize,
  LENGTH_UNITS,
  lengthFromNumber,
  lengthToNumber,
  parseLength,
} from "../../measure/length.ts";

const seeded = { seed: 2, numRuns: 500 };

test.each([
  ["113", "cm", 1130],
  ["59,5", "cm", 595],
  ["59.5", "mm", 59.5],
  ["1.2 m", "cm", 1200],
  ["1,250 m", "cm", 1250],
  ["0,125", "cm", 1.25],
  ["1 250,5", "mm", 1250.5],
  ["1.250,5mm", "in", 1250.5],
  ["1,250.5", "mm", 1250.5],
  ['25 1/2"', "mm", 647.7],
  ["25-1/2", "in", 647.7],
  ["25½”", "cm", 647.7],
  ["1/2", "in", 12.7],
  ["1/64 in", "mm", 0.396875],
  ["3' 4\"", "cm", 1016],
  ["3'-4 1/2\"", "cm", 1028.7],
  ["3 ft 4 in", "mm", 1016],
  ["8'", "mm", 2438.4],
  [" 280 CM ", "mm", 2800],
  ["0", "mm", 0],
] as const)("%s in a %s shop is %d mm", (text, unit, millimetres) => {
  expect(parseLength(text, { unit })).toEqual({ ok: true, value: lengthFromNumber(millimetres) });
});

test.each([
  [" ", "empty"],
  ["-5", "negative"],
  ["2.850", "ambiguous"],
  ["12O", "unreadable"],
  ["1.2.3", "unreadable"],
  ["25 1", "unreadable"],
  ["251/2", "unreadable"],
  ["1/0", "unreadable"],
  ["3' 14\"", "unreadable"],
  ["1e3", "unreadable"],
  ["1/3", "too-precise"],
  ["0.0000001", "too-precise"],
  ["99999999999", "too-large"],
])("%j is refused as %s", (text, problem) => {
  expect(parseLength(text, { unit: "mm" })).toEqual({ ok: false, problem });
});

test("the decimal mark settles only what has two readings", () => {
  expect(parseLength("2.850", { unit: "mm", decimal: "," })).toEqual({ ok: true, value: 2850e6 });
  expect(parseLength("2.850", { unit: "mm", decimal: "." })).toEqual({ ok: true, value: 2.85e6 });
  expect(parseLength("59,5", { unit: "mm", decimal: "." })).toEqual({ ok: true, value: 59.5e6 });
});

test("lengths are shown without rounding", () => {
  const inches = { unit: "in", locale: "en" } as const;
  expect(formatLength(3_175_000, inches)).toBe("1/8");
  expect(formatLength(647_700_000, { ...inches, withUnit: true })).toBe('25 1/2"');
  expect(formatLength(2_540_000, inches)).toBe("0.1");
  expect(formatLength(3_200_000, inches)).toBe("3.2 mm");
  expect(formatLength(0, { unit: "cm", locale: "en" })).toBe("0");
  expect(formatLength(595e6, { unit: "cm", locale: "tr", withUnit: true })).toBe("59,5 cm");
  expect(formatSize(2800e6, 1000e6, { unit: "cm", locale: "en", withUnit: true })).toBe("280 × 100 cm");
  expect(formatSize(254e6, 100e6, inches)).toBe('10" × 100 mm');
});

const lengths = fc.oneof(
  fc.integer({ min: 0, max: 1e10 }),
  fc.nat(20_000).map((n) => n * 396_875),
  fc.nat(5e6).map((n) => n * 10_000),
);

test("every length reads back as it is shown, in every unit and locale", () => {
  const styles = fc.record({
    unit: fc.constantFrom(...LENGTH_UNITS, "m"),
    locale: fc.constantFrom("en", "tr", "de-CH", "pt-BR"),
    withUnit: fc.boolean(),
  });
  fc.assert(
    fc.property(lengths, styles, (value, style) => {
      const reading = { unit: style.unit, decimal: decimalMarkOf(style.locale) };
      expect(parseLength(formatLength(value, style), reading)).toEqual({ ok: true, value });
      expect(lengthFromNumber(lengthToNumber(value))).toBe(value);
    }),
    seeded,
  );
});

test("what was typed is what is shown", () => {
  const typed = fc.stringMatching(/^[1-9]\d{0,3}(\.\d{0,3}[1-9])?$/);
  fc.assert(
    fc.property(typed, fc.constantFrom("mm", "cm"), (text, unit) => {
      const parsed = parseLength(text, { unit, decimal: "." });
      expect(parsed.ok && formatLength(parsed.value, { unit, locale: "en" })).toBe(text);
    }),
    seeded,
  );
});

test("any text gives a whole length or a problem", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."0123.,/ '\"-m½".split("")) }),
  );
  fc.assert(
    fc.property(texts, (text) => {
      const parsed = parseLength(text, { unit: "in" });
      expect(parsed.ok ? Number.isSafeInteger(parsed.value) && parsed.value >= 0 : parsed.problem.length > 0).toBe(
        true,
      );
    }),
    { ...seeded, numRuns: 3000 },
  );
});

test("an inch shop reads stock to a sixteenth and cuts to a thousandth, and exact figures as they are", () => {
  const sizes = [1_647_425_000, 466_725_000] as const;
  const style = { unit: "in", locale: "en", withUnit: true } as const;
  expect(formatSize(...sizes, { ...style, rounding: "stock" })).toBe('64 13/16" × 18 3/8"');
  expect(formatSize(...sizes, { ...style, rounding: "cut" })).toBe('64.859" × 18 3/8"');
  expect(formatLength(396_875 * 65, { ...style, rounding: "stock" })).toBe('1 1/64"');
});

test("a rounded length is never more than the true one, nor a step less", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 4e9 }), fc.constantFrom("stock", "cut"), (length, rounding) => {
      const shown = parseLength(formatLength(length, { unit: "in", locale: "en", rounding }), {
        unit: "in",
        decimal: ".",
      });
      const lost = length - (shown.ok ? shown.value : NaN);
      expect(lost).toBeGreaterThanOrEqual(0);
      expect(lost).toBeLessThan(rounding === "stock" ? 1_587_500 : 25_400);
    }),
    seeded,
  );
});
