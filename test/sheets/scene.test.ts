import fc from "fast-check";
import { expect, test } from "vitest";
import { sceneOf } from "../../sheets/drawing/scene.ts";
import { meets } from "../../sheets/drawing/text-space.ts";
import { plainStyle, sheetLayouts } from "../../sheets/from-plan.ts";
import { detailScenes } from "../../sheets/pages/details.tsx";
import { Flow } from "../../sheets/pages/flow.tsx";
import { textWidth, wrap } from "../../sheets/text/measure-text.ts";
import { wordingFor } from "../../sheets/wording.ts";
import type { Job } from "../../solver/format/job.ts";
import { EXAMPLES, stripPlan } from "./examples.ts";

function drawn(job: Job) {
  const [layout] = sheetLayouts(job, stripPlan(job));
  const wording = wordingFor(plainStyle(job), layout.unit);
  const scene = sceneOf(layout, wording, { width: 539, maxHeight: 470, numbered: true });
  return { layout, scene, details: detailScenes(scene, layout, wording, new Flow(539, 740)) };
}

test("all 200 tiles have their letter and all their cuts a number, on one drawing", () => {
  const { layout, scene, details } = drawn(EXAMPLES.tiles);
  expect(scene.texts.filter(({ text }) => text === "A")).toHaveLength(200);
  expect(scene.cuts.filter(({ badge }) => badge)).toHaveLength(layout.steps.length);
  expect(scene.callOuts.map(({ text }) => text)).toEqual(["A: Mosaic tile · SO-7 · 137 × 155"]);
  expect(details).toEqual([]);
});

test("30 mm strips get call-outs that hide no number", () => {
  const { scene } = drawn(EXAMPLES.strips);
  expect(scene.callOuts.map(({ text }) => text)).toContain("C: Pencil trim · SO-8 · 1200 × 30 (68×)");
  expect(scene.callOuts.some(({ box }) => scene.cuts.some(({ badge }) => badge && meets(box, badge)))).toBe(false);
});

test.each([
  ["strips", false],
  ["mixed", true],
] as const)("each cut of %s is numbered on the drawing or on an enlarged view", (name, isEnlarged) => {
  const { layout, scene, details } = drawn(EXAMPLES[name]);
  const numbered = [scene, ...details].flatMap(({ cuts }) =>
    cuts.filter(({ badge }) => badge).map(({ step }) => step.number),
  );
  expect(details.length > 0).toBe(isEnlarged);
  expect(new Set(numbered).size).toBe(layout.steps.length);
});

test("cuts and defects are drawn at kerf 0, with the origin at the lower left", () => {
  const { layout, scene } = drawn(EXAMPLES.defects);
  const { frame } = scene.projection;
  expect([scene.cuts.length, scene.defects.length]).toEqual([layout.steps.length, 2]);
  const { rect } = scene.pieces.find(({ piece }) => piece.x0 === 0 && piece.y0 === 0)!;
  expect(rect.x).toBeCloseTo(frame.x);
  expect(rect.y + rect.h).toBeCloseTo(frame.y + frame.h);
  expect(frame.w / frame.h).toBeCloseTo(2850 / 1650);
});

test("wrapping loses no character and keeps to its width", () => {
  const font = { size: 10 };
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", size: "medium" }), fc.integer({ min: 20, max: 200 }), (text, width) => {
      const lines = wrap(text, font, width);
      expect(lines.join("").replace(/\s/g, "")).toBe(text.replace(/[\s\p{Cc}]/gu, ""));
      for (const line of lines) expect(textWidth(line, font)).toBeLessThanOrEqual(width + 1e-9);
    }),
    { seed: 3 },
  );
});
