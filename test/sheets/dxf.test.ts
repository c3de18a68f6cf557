import DxfParser from "dxf-parser";
import { expect, test } from "vitest";
import { planDxfFiles } from "../../sheets/dxf.ts";
import type { Job, Rectangle } from "../../solver/format/job.ts";
import { EXAMPLES, stripPlan } from "./examples.ts";

const round = (value: number) => Math.round(value * 1e7) / 1e7;
const corners = ({ x, y, length, width }: Rectangle) =>
  [x, y, x + length, y, x + length, y + width, x, y + width].map(round).join();

function read(text: string) {
  const dxf = new DxfParser().parseSync(text)!;
  const on = (layer: string) => dxf.entities.filter((entity) => entity.layer === layer) as any[];
  const points = (layer: string) => on(layer).map(({ vertices }) => vertices.flatMap(({ x, y }: any) => [x, y]).join());
  return { dxf, on, points };
}

test.each([
  ["kitchen", 4],
  ["inches", 1],
  ["defects", 4],
  ["free", 4],
] as const)("%s reads back to the plan's coordinates", (name, units) => {
  const job: Job = EXAMPLES[name];
  const plan = stripPlan(job);
  const files = planDxfFiles(job, plan);
  expect(files.map((file) => file.name)).toEqual(
    plan.layouts.map((_, n) => `layout-0${n + 1}-${units === 1 ? "in" : "mm"}.dxf`),
  );
  for (const [n, layout] of plan.layouts.entries()) {
    const { dxf, on, points } = read(files[n].text);
    expect(dxf.header.$INSUNITS).toBe(units);
    expect(Object.keys(dxf.tables.layer.layers)).toEqual(["PANEL", "PIECES", "CUTS", "REMNANTS", "DEFECTS", "TEXT"]);

    const pieces = layout.pieces.map(({ piece, x, y, rotated }) => {
      const { length, width } = job.pieces.find(({ id }) => id === piece)!;
      return rotated ? { x, y, length: width, width: length } : { x, y, length, width };
    });
    expect(points("PANEL")).toEqual([corners({ x: 0, y: 0, ...job.panels[0] })]);
    expect(points("PIECES").sort()).toEqual(pieces.map(corners).sort());
    expect(on("PIECES").every(({ shape }) => shape)).toBe(true);
    expect(points("REMNANTS")).toEqual(layout.remnants.map(corners));
    expect(points("DEFECTS")).toEqual((job.panels[0].defects ?? []).map(corners));
    expect(on("TEXT")).toHaveLength(pieces.length + layout.remnants.length);

    const cuts = layout.cuts.map(({ along, at, from, to }) => {
      const middle = round(at + job.rules!.kerf! / 2);
      return (along === "length" ? [from, middle, to, middle] : [middle, from, middle, to]).join();
    });
    const trims = job.rules!.trim && name !== "free" ? 4 : 0;
    expect(points("CUTS").slice(trims)).toEqual(cuts);
  }
});

test.each([
  ["Şişli ığdır\n0\nEOF", "Sisli igdir 0 EOF"],
  ["Größe Столешница", "Grosse Stoleshnitsa"],
  ["%%d a^J \\U+0041", "% %d a J /U+0041"],
  ["％％d", "% %d"],
])("the label %j is written in plain ASCII, and cannot break the file", (label, written) => {
  const job = { ...EXAMPLES.tiles, pieces: [{ id: "a", label, length: 900, width: 300, quantity: 1 }] };
  const [{ text }] = planDxfFiles(job, stripPlan(job));
  expect(text).toMatch(/^[ -~\r\n]*$/);
  expect(read(text).on("TEXT")[0].text).toBe(`A: ${written} - 900 x 300 mm`);
});
