import fc from "fast-check";
import { expect, test } from "vitest";
import { plainStyle, sheetLayouts } from "../../sheets/from-plan.ts";
import { checkListOf } from "../../sheets/pages/cut-list.ts";
import { wordingFor } from "../../sheets/wording.ts";
import { roomText } from "../../sheets/work-wording.ts";
import { type Job, LAYOUT_KINDS } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { verify } from "../../solver/verify/verify.ts";
import { EXAMPLES, stripPlan } from "./examples.ts";
import { randomPlan } from "./random-plans.ts";
import { type Printed, saw, type Table } from "./sawyer.ts";

const MM = 1e6;

/** Each layout's table, and its list as the sheet prints it. */
function sheetsOf(job: Job, plan: Plan, blade: number, thickness: number) {
  const wording = wordingFor(plainStyle(job), "mm");
  return sheetLayouts(job, plan, { running: { blade: blade * MM }, thickness: () => thickness * MM }).map(
    (layout, n) => {
      const { items } = checkListOf(layout, wording, 500);
      const list = items.flatMap((item, place): Printed[] => {
        if (item.kind === "slide") {
          const below = items.slice(place + 1, place + 3).flatMap((next) => (next.kind === "slid" ? next.text : []));
          return [{ slide: item.text, what: below.join(" ") }];
        }
        if (item.kind !== "entry") return [];
        const fromCorner = /\d/.test(item.second ?? "") ? Number(item.second) : undefined;
        return [{ cut: Number(item.name), set: Number(item.main), fromCorner, note: item.note }];
      });
      const { pieces, remnants } = plan.layouts[n];
      const placed = pieces.map(({ piece, x, y, rotated }) => {
        const { length, width } = job.pieces.find(({ id }) => id === piece)!;
        return rotated ? { x, y, length: width, width: length } : { x, y, length, width };
      });
      const [slab] = job.panels;
      const room = (side: RegExp) => Number(side.exec(roomText(layout, wording) ?? "")?.[1] ?? 0);
      const table: Table = {
        slab,
        corner: [slab.trims?.left ?? job.rules!.trim ?? 0, slab.trims?.bottom ?? job.rules!.trim ?? 0],
        kept: [...placed, ...remnants],
        kerf: job.rules!.kerf!,
        blade,
        thickness,
        lines: new Map(
          layout.steps.map(({ number, along, at, from, to }) => [
            number,
            { axis: along === "length" ? 1 : 0, at: at / MM, span: [from / MM, to / MM] },
          ]),
        ),
        room: [room(/([\d.]+) mm to the/), room(/([\d.]+) mm above/)],
      };
      return { layout, table, list };
    },
  );
}

const cases = fc.record({
  seed: fc.nat(1e6),
  kind: fc.constantFrom(...LAYOUT_KINDS.filter((kind) => kind !== "free")),
  blade: fc.constantFrom(300, 350, 400, 500, 725),
  thickness: fc.constantFrom(10, 20, 30, 50),
});

function sheetOf({ seed, kind, blade, thickness }) {
  const { job, plan } = randomPlan(seed, kind);
  expect(verify(job, plan).faults).toEqual([]);
  return sheetsOf(job, plan, blade, thickness)[0];
}

test("sawn as printed, the blade touches no piece or remnant, no parts collide, and all come free at their size", () => {
  const seen = { slides: 0, nestedSlides: 0, joined: 0 };
  fc.assert(
    fc.property(cases, (each) => {
      const { layout, table, list } = sheetOf(each);
      expect(saw(table, list)).toBeUndefined();
      for (const { slides, parts } of layout.steps) {
        seen.slides += slides.length;
        seen.nestedSlides += slides.filter(({ bounds }) => Object.keys(bounds).length === 4).length;
        seen.joined += Number(parts > 1);
      }
    }),
    { seed: 14, numRuns: 400 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

test("without its slides, every sheet that has some ruins a piece, unless the blade stops within the margin", () => {
  const sheets = fc.sample(cases, { seed: 15, numRuns: 100 }).map(sheetOf);
  const withSlides = sheets.filter(({ list }) => list.some((step) => "slide" in step));
  expect(withSlides.length).toBeGreaterThan(50);
  for (const { table, list } of withSlides) {
    const cutsAlone = list.filter((step) => "cut" in step);
    // Thicker stone makes up the margin.
    expect(saw(table, cutsAlone) ?? saw({ ...table, thickness: table.thickness + 10 }, cutsAlone)).toMatch(
      /blade touches/,
    );
  }
});

test("no slide of a kitchen's can be left out, or made half as far", () => {
  for (const { table, list } of sheetsOf(EXAMPLES.kitchen, stripPlan(EXAMPLES.kitchen), 400, 20)) {
    expect(saw(table, list)).toBeUndefined();
    for (const [n, step] of list.entries()) {
      if (!("slide" in step)) continue;
      expect(saw(table, list.toSpliced(n, 1))).toMatch(/blade touches|collide/);
      expect(saw(table, list.with(n, { ...step, slide: step.slide.replace("70", "35") }))).toMatch(
        /blade touches|collide/,
      );
    }
  }
});

test("a free layout has no blade, and nothing to slide", () => {
  const { job, plan } = randomPlan(1, "free");
  expect(sheetLayouts(job, plan)).toMatchObject([{ blade: undefined, steps: [] }]);
});
