import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { carryDown } from "../../renderer/stock/panels/carry-down.ts";
import { snapRectangle } from "../../renderer/stock/panels/snap.ts";
import { fillMaterial } from "../../renderer/suggestions/material-cells.ts";
import { readDay, writeDay } from "../../renderer/ui/days.ts";

const CM = 10_000_000;

describe("a typed day", () => {
  test.each([
    ["3.4.26", "tr-TR", "2026-04-03"],
    ["3/4/2026", "en-US", "2026-03-04"],
    ["3/4/2026", "en-GB", "2026-04-03"],
    ["2026-04-03", "en-US", "2026-04-03"],
    ["30.02.2026", "tr-TR", undefined],
    ["13/13/2026", "en-US", undefined],
    ["1.2.202", "tr-TR", undefined],
    ["soon", "en-GB", undefined],
  ])("%s in %s is %s", (text, locale, day) => expect(readDay(text, locale)).toBe(day));

  test("reads back as it is written", () => {
    const days = fc.date({ min: new Date("2000-01-01"), max: new Date("2099-12-31"), noInvalidDate: true });
    const locales = fc.constantFrom("tr-TR", "en-GB", "en-US", "en-CA", "en-ZA", "en-IN");
    fc.assert(
      fc.property(days, locales, (date, locale) => {
        const day = date.toISOString().slice(0, 10);
        expect(readDay(writeDay(day, locale), locale)).toBe(day);
      }),
      { seed: 1 },
    );
  });
});

test("a drawn defect covers all of the drag that is on the panel, and no more than the panel", () => {
  const panel = { length: 200.5 * CM, width: 99.7 * CM };
  const point = fc.record({ x: fc.integer({ min: -5 * CM, max: 210 * CM }), y: fc.integer({ min: 0, max: 99 * CM }) });
  fc.assert(
    fc.property(point, point, fc.constantFrom("cm" as const, "in" as const), (from, to, unit) => {
      fc.pre(from.x >= 0 && from.x < panel.length);
      const { x, y, length, width } = snapRectangle(from, to, panel, unit)!;
      expect(x >= 0 && y >= 0 && x + length <= panel.length && y + width <= panel.width).toBe(true);
      expect(x).toBeLessThanOrEqual(Math.max(0, Math.min(from.x, to.x)));
      expect(x + length).toBeGreaterThanOrEqual(Math.min(panel.length, Math.max(from.x, to.x)));
      expect(y <= Math.min(from.y, to.y) && y + width >= Math.max(from.y, to.y)).toBe(true);
    }),
    { seed: 1 },
  );
});

describe("an empty stone, thickness or finish", () => {
  const white2 = { stone: "Afyon White", thickness: 2 * CM, finish: "Polished" };
  const white3 = { stone: "Afyon White", thickness: 3 * CM, finish: "Honed" };
  const onyx = { stone: "Onyx", thickness: 1 * CM, finish: "Brushed" };
  const known = [white2, white3, onyx];

  test("repeats the row above", () => expect(fillMaterial({}, white3, known)).toEqual(white3));

  test("does not take the thickness of another stone above", () => {
    expect(fillMaterial({ stone: "Onyx" }, white3, known)).toEqual(onyx);
  });

  test("stays unstated where the shop has more than one", () => {
    expect(fillMaterial({ stone: "Afyon White" }, undefined, known)).toEqual({
      stone: "Afyon White",
      thickness: 0,
      finish: "",
    });
    expect(fillMaterial({}, undefined, known).stone).toBe("");
  });
});

test("grade, lot and rack carry down until another is typed, a dash ends them, or the stone changes", () => {
  const typed = [
    ["B7", "3", "White", "A", "", "R1"],
    ["X", "", "White", "", "", ""],
    ["Y", "", "White", "B", "K4", ""],
    ["B9", "2", "white", "", "", "R2"],
    ["Z", "", "White", "-", "", ""],
    ["W", "", "White", "C", "", ""],
    ["G", "", "Grey", "", "", ""],
  ];
  const rows = typed.map(([number, quantity, , grade, lot, rack]) => ({ number, quantity, grade, lot, rack }));
  const { at } = carryDown(
    rows,
    typed.map(([, , stone]) => ({ stone, thickness: 0, finish: "" })),
    "",
  );
  expect(rows.map((_, index) => Object.values(at(index)).join())).toEqual([
    "A,B7,R1",
    "A,,R1",
    "B,K4,R1",
    "B,K4,R2",
    ",K4,R2",
    "C,K4,R2",
    ",,R2",
  ]);
});
