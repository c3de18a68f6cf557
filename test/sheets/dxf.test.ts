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
    expect(Object.keys(dxf.tables.layer.layers)).toEqual([
      "PANEL",
      "PIECES",
      "CUTS",
      "REMNANTS",
      "DEFECTS",
      "TEXT",
      "MOVES",
    ]);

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

    // Every cut of the plan lies on one line, and every line starts and ends where a cut does.
    const trims = job.rules!.trim && name !== "free" ? 4 : 0;
    const lines = on("CUTS")
      .slice(trims)
      .map(({ vertices: [a, b] }) => (a.y === b.y ? ["length", a.y, a.x, b.x] : ["width", a.x, a.y, b.y]));
    const onLines = lines.map(([along, middle, start, end]) => {
      const cuts = layout.cuts.filter(
        (cut) =>
          cut.along === along && round(cut.at + job.rules!.kerf! / 2) === middle && cut.from >= start && cut.to <= end,
      );
      expect([Math.min(...cuts.map(({ from }) => from)), Math.max(...cuts.map(({ to }) => to))]).toEqual([start, end]);
      return cuts;
    });
    expect([onLines.flat().length, new Set(onLines.flat()).size]).toEqual([layout.cuts.length, layout.cuts.length]);
  }
});

test("the stone that must move is outlined on a layer of its own, with an arrow as long as the move", () => {
  const job = {
    rules: { kerf: 4 },
    panels: [{ id: "slab", length: 1000, width: 504, cost: 1 }],
    pieces: [
      { id: "sill", length: 600, width: 300, quantity: 1 },
      { id: "riser", length: 1000, width: 200, quantity: 1 },
    ],
  };
  const [{ text }] = planDxfFiles(job, stripPlan(job), { thickness: () => 20e6 });
  const { on } = read(text);
  const [outline, arrow] = on("MOVES").map(({ vertices }) => vertices?.flatMap(({ x, y }) => [x, y]).join());
  expect([outline, arrow]).toEqual([corners({ x: 0, y: 304, length: 1000, width: 200 }), "500,404,500,474"]);
  expect(on("MOVES").at(-1).text).toBe("Before cut 2: Slide 70 mm up");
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
