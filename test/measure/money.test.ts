import fc from "fast-check";
import { expect, test } from "vitest";
import { formatArea, priceByArea, squareMetres } from "../../measure/area.ts";
import { decimalMarkOf } from "../../measure/decimal.ts";
import { formatMoney, moneyFromNumber, moneyToNumber, parseMoney, spread } from "../../measure/money.ts";

const seeded = { seed: 2, numRuns: 300 };

test.each([
  ["81", 8100],
  ["1.250,50 TL", 125_050],
  ["$1,250.50", 125_050],
  ["R$ 1 250,5", 125_050],
  ["€ 1.250,-", 125_000],
  ["CHF 1'250.50", 125_050],
  ["Rs. 1,25,000.00", 12_500_000],
  [".5", 50],
])("%s is %d cents", (text, value) => {
  expect(parseMoney(text, { currencyDigits: 2 })).toEqual({ ok: true, value });
});

test.each([
  ["1.250", "ambiguous"],
  ["-€5", "negative"],
  ["(5.00)", "negative"],
  ["0.125", "too-precise"],
  ["5 each", "unreadable"],
  ["5k", "unreadable"],
])("%s is refused as %s", (text, problem) => {
  expect(parseMoney(text, { currencyDigits: 2 })).toEqual({ ok: false, problem });
});

test("every amount reads back as it is shown", () => {
  const styles = fc.record({
    currency: fc.constantFrom("TRY", "EUR", "USD", "JPY", "KWD", "COP", "RSD"),
    currencyDigits: fc.constantFrom(0, 2, 3),
    locale: fc.constantFrom("en", "tr", "de", "fr"),
    plain: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1e11 }), styles, (value, style) => {
      const reading = { ...style, decimal: decimalMarkOf(style.locale) };
      expect(parseMoney(formatMoney(value, style), reading)).toEqual({ ok: true, value });
      expect(moneyFromNumber(moneyToNumber(value, style), style)).toBe(value);
    }),
    seeded,
  );
});

test("shares add up to the last cent, each within a cent of its due", () => {
  expect(spread(100, [1, 1, 1])).toEqual([34, 33, 33]);
  expect(spread(5, [0, 0])).toEqual([3, 2]);
  const weightLists = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 });
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), weightLists, (total, weights) => {
      const shares = spread(total, weights);
      const sum = weights.reduce((a, b) => a + b);
      expect(shares.reduce((a, b) => a + b)).toBe(total);
      for (const [i, share] of shares.entries()) expect(Math.abs(share - (total * weights[i]) / sum)).toBeLessThan(1);
    }),
    seeded,
  );
});

test("a price by area is rounded once, and respects the least billed area", () => {
  // 1.13 m × 0.3 m × 45.00 = 15.255
  expect(priceByArea(1130e6, 300e6, { rate: 4500, per: "m2" })).toBe(1526);
  expect(priceByArea(1130e6, 300e6, { rate: 4500, per: "m2", minimumArea: 0.5 })).toBe(2250);
  expect(priceByArea(609.6e6, 304.8e6, { rate: 999, per: "ft2" })).toBe(1998);
  expect(formatArea(squareMetres(2800e6, 1600e6), { unit: "cm", locale: "tr" })).toBe("4,48 m²");
  expect(formatArea(squareMetres(609.6e6, 304.8e6), { unit: "in", locale: "en" })).toBe("2.00 ft²");
});
