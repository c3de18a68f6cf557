import fc from "fast-check";
import { expect, test } from "vitest";
import { trayOf, withoutLock } from "../../../solver/edit/arrangement.ts";
import { HeldPiece } from "../../../solver/edit/held-piece.ts";
import { lockLayout, lockPiece, removePanel, swapPanel } from "../../../solver/edit/panel-edits.ts";
import { rectanglesOf } from "../../../solver/edit/surface.ts";
import { FIRST_CUTS, LAYOUT_KINDS } from "../../../solver/format/job.ts";
import { sawLayout } from "../../../solver/output/sawing/saw-layout.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { editJob, lay, layAll } from "./examples.ts";

const wide = { id: "wide", length: 40, width: 30 };
const thin = { id: "thin", length: 40, width: 10, rotate: true };
const places = (laid) => laid.pieces.map(({ piece, x, y }) => [piece, x, y]);

test("a piece lies a kerf from its neighbour, right at the trim, and right beside a defect", () => {
  const defects = [{ x: 1, y: 50, length: 5, width: 5 }];
  const { job, empty } = editJob(
    { kerf: 0.3, trim: 1 },
    [wide, thin, { id: "long", length: 99, width: 5 }],
    [{ defects }],
  );
  const one = layAll(job, empty, ["wide", 1, 1]);
  const faultAt = (piece, x, y, options = {}) => lay(job, one, piece, x, y, options).fault;
  expect(faultAt("wide", 41.3, 1)).toBeUndefined();
  expect(faultAt("wide", 41.299999, 1)).toEqual({ kind: "kerf", other: 0 });
  expect(faultAt("wide", 40, 1)).toEqual({ kind: "overlap", other: 0 });
  expect(faultAt("wide", 59.1, 1)).toEqual({ kind: "outside" });
  expect(faultAt("long", 1, 40)).toEqual({ kind: "too-large" });
  expect(faultAt("thin", 1, 40)).toBeUndefined();
  expect(faultAt("thin", 1, 40.1)).toEqual({ kind: "defect" });
  expect(faultAt("wide", 50, 1, { rotated: true })).toEqual({ kind: "vein" });
  expect(faultAt("thin", 50, 1, { rotated: true })).toBeUndefined();
});

test.each([
  ["two-stage-exact", "needs-trimming", undefined],
  ["two-stage", undefined, "stages"],
  ["three-stage", undefined, undefined],
])("under %s, a narrow piece in a wide strip is %s, and a second above it %s", (layout, first, second) => {
  const { job, empty } = editJob({ layout }, [wide, thin]);
  const { fault, result } = lay(job, layAll(job, empty, ["wide", 0, 0]), "thin", 40, 0);
  expect([fault?.kind, result && lay(job, result, "thin", 40, 10).fault?.kind]).toEqual([first, second]);
});

test("a pinwheel needs a free layout", () => {
  const closing = (layout) => {
    const { job, empty } = editJob({ layout }, [thin, { id: "tall", length: 10, width: 40 }]);
    return lay(job, layAll(job, empty, ["thin", 0, 0], ["tall", 40, 0], ["thin", 10, 40]), "tall", 0, 10).fault;
  };
  expect([closing("guillotine"), closing("free")]).toEqual([{ kind: "no-through-cut" }, undefined]);
});

test("each rule about a panel is named, and a lot is free again when its last piece leaves", () => {
  const panels = [
    { lot: "a" },
    { lot: "b" },
    { material: "grey" },
    { barred: { wide: "grade" } },
    { fixed: true },
    { gone: true },
  ];
  const { job, empty } = editJob({}, [{ ...wide, match: "floor" }], panels);
  const one = layAll(job, empty, ["wide", 0, 0]);
  const second = HeldPiece.lift(job, one, { piece: "wide" }).result!;
  expect([1, 2, 3, 4, 5, 6].map((id) => second.barredFrom(id)?.kind)).toEqual([
    undefined,
    "other-lot",
    "stone",
    "grade",
    "fixed",
    "gone",
  ]);
  expect(HeldPiece.lift(job, one, { panel: 1, index: 0 }).result!.barredFrom(2)).toBeUndefined();
});

test("panels change their turn to keep the limit on open crates, and a piece that no order allows is refused", () => {
  const pieces = ["a", "b"].map((id) => ({ ...wide, id, stack: id }));
  const { job, empty } = editJob({ maxOpenStacks: 1 }, pieces, [{}, {}, {}]);
  const two = layAll(job, empty, ["a", 0, 0, 1], ["b", 0, 0, 2]);
  expect(lay(job, two, "b", 40, 0).fault).toEqual({ kind: "crates" });
  expect(lay(job, two, "a", 0, 0, { panel: 3 }).result!.map(({ id }) => id)).toEqual([1, 3, 2]);
});

test("a piece snaps a kerf from its neighbour and in line with it, and is drawn out of an overlap", () => {
  const { job, empty } = editJob({ kerf: 0.3 }, [wide]);
  const held = HeldPiece.lift(job, layAll(job, empty, ["wide", 0, 10]), { piece: "wide" }).result!;
  const settle = (x, y) => held.snap(1, { x, y, rotated: false }, { snap: 2, rescue: 6, step: 0.5 });
  expect(settle(41.4, 11.2)).toMatchObject({ x: 40.3, y: 10 });
  expect(settle(36, 10)).toMatchObject({ x: 40.3, y: 10 });
  expect(settle(50.2, 20.1)).toMatchObject({ x: 50, y: 20 });
  expect(settle(500, -500)).toMatchObject({ x: 60, y: 0 });
  const corner = { x: 0, y: 0, rotated: false };
  expect([held.step(1, corner, "x", 1), held.step(1, corner, "y", 1, 0.5), held.step(1, corner, "y", -1)]).toEqual([
    { ...corner, x: 40.3 },
    { ...corner, y: 0.5 },
    corner,
  ]);
});

test("a piece that is laid back where it was leaves the plan, and so its stored cuts, as it was", () => {
  const { job, empty } = editJob({}, [wide]);
  const one = layAll(job, empty, ["wide", 5, 5]);
  expect(HeldPiece.lift(job, one, { panel: 1, index: 0 }).result!.layAt(1, { x: 5, y: 5, rotated: false }).result).toBe(
    one,
  );
});

test("what is locked stays, and unlocking one piece of a layout leaves the others locked", () => {
  const { job, empty } = editJob({}, [wide], [{}, {}]);
  const whole = lockLayout(job, layAll(job, empty, ["wide", 0, 0], ["wide", 40, 0]), 1, true).result!;
  expect(lay(job, whole, "wide", 0, 30).fault).toEqual({ kind: "layout-locked" });
  const partly = lockPiece(job, whole, { panel: 1, index: 1 }, false).result!;
  const liftFault = (index) => HeldPiece.lift(job, partly, { panel: 1, index }).fault?.kind;
  expect([liftFault(0), liftFault(1), removePanel(job, partly, 1).fault?.kind]).toEqual([
    "piece-locked",
    undefined,
    "holds-locks",
  ]);
});

test("in a swap, pieces keep their distance from the trim, dodge a defect if they can, and else go to the tray", () => {
  const defects = [{ x: 50, y: 5, length: 5, width: 5 }];
  const { job, empty } = editJob({}, [wide], [{ trim: 2 }, {}, { defects }, { length: 50, width: 40 }, { width: 20 }]);
  const two = layAll(job, empty.slice(0, 1), ["wide", 2, 2], ["wide", 42, 2]);
  const onto = (id) => swapPanel(job, two, 1, id);
  expect(places(onto(2).result!.arrangement[0])).toEqual([
    ["wide", 0, 0],
    ["wide", 40, 0],
  ]);
  expect(places(onto(3).result!.arrangement[0])).toEqual([
    ["wide", 0, 0],
    ["wide", 55, 0],
  ]);
  expect(onto(4).result!.displaced).toEqual([{ kind: "no-room" }]);
  expect(onto(5).fault).toEqual({ kind: "too-large" });
});

function faultsOf(job, arrangement, rules = job.rules) {
  const panels = [...job.panels.values()];
  const pieces = [...job.pieces.values()].map((piece) => ({
    ...piece,
    panels: panels.filter(({ barred }) => !barred[piece.id]).map(({ shape }) => shape.id),
  }));
  const whole = { rules, panels: panels.map(({ shape }) => shape), pieces };
  const layouts = arrangement
    .filter((laid) => laid.pieces.length > 0)
    .map(({ id, pieces: laid, cuts, remnants }) => ({
      panel: `P${id}`,
      count: 1,
      pieces: laid.map(withoutLock),
      cuts,
      remnants,
    }));
  const uncut = [...trayOf(job, arrangement)].map(([piece, quantity]) => ({
    piece,
    quantity,
    reason: "not-placed" as const,
  }));
  const plan = { status: "feasible" as const, value: 0, bound: null, layouts, uncut };
  return verify(whole, { ...plan, value: verify(whole, plan).value }).faults;
}

test("the judge allows a place just when the verifier would", () => {
  const side = fc.constantFrom(10, 15, 20, 30, 45);
  const piece = fc.record({
    length: side,
    width: side,
    rotate: fc.boolean(),
    stack: fc.constantFrom("a", "b", "c"),
    match: fc.constantFrom(undefined, undefined, "floor"),
  });
  const rules = fc.record({
    layout: fc.constantFrom(...LAYOUT_KINDS),
    firstCut: fc.constantFrom(...FIRST_CUTS),
    kerf: fc.constantFrom(0, 0.3),
    trim: fc.constantFrom(0, 1.5),
    maxOpenStacks: fc.constantFrom(undefined, undefined, 2),
    minRemnant: fc.constant({ length: 20, width: 10 }),
  });
  const move = fc.record({
    from: fc.nat(),
    panel: fc.constantFrom(1, 1, 1, 2, 3),
    x: fc.nat(90),
    y: fc.nat(50),
    turn: fc.nat(5),
    pull: fc.nat(2),
  });
  const seen = new Set();
  const property = fc.property(
    rules,
    fc.array(piece, { minLength: 4, maxLength: 4 }),
    fc.array(move, { minLength: 60, maxLength: 60 }),
    (rule, sizes, moves) => {
      const panels = [
        { lot: "a" },
        { lot: "a", defects: [{ x: 30, y: 20, length: 9, width: 9 }] },
        { lot: "b", barred: { 0: "grade" } },
      ];
      const { job, empty } = editJob(
        rule,
        sizes.map((size, id) => ({ ...size, id: String(id), quantity: 60 })),
        panels,
      );
      let arrangement: any = empty;
      for (const { from, panel, x, y, turn, pull } of moves) {
        const onPanels = arrangement.flatMap(({ id, pieces }) => pieces.map((_, index) => ({ panel: id, index })));
        const origin =
          from % 3 === 0 && onPanels.length > 0 ? onPanels[from % onPanels.length] : { piece: String(from % 4) };
        const held = HeldPiece.lift(job, arrangement, origin).result!;
        const wanted = { x, y, rotated: turn === 0 };
        const spot = pull > 0 ? held.snap(panel, wanted, { snap: 6, rescue: 12, step: 1 }) : wanted;
        const { fault, result } = held.layAt(panel, spot);
        seen.add(fault?.kind);
        for (const free of held.freePlaces(panel, false)) expect(held.layAt(panel, free).fault).toBeUndefined();
        if (result) {
          arrangement = result;
          expect(faultsOf(job, arrangement)).toEqual([]);
          continue;
        }
        // With no cuts to replay, the verifier judges all but the sawing, and the maker of cuts judges that.
        const forced = held.without.map((laid) => ({
          ...laid,
          pieces: laid.id === panel ? [...laid.pieces, { piece: held.piece.id, ...spot }] : laid.pieces,
          cuts: [],
          remnants: [],
        }));
        const isOfSaw = ["stages", "no-through-cut", "needs-trimming"].includes(fault.kind);
        expect(faultsOf(job, forced, { ...rule, layout: "free" }).length > 0).toBe(!isOfSaw);
        const pieces = rectanglesOf(job, forced.find(({ id }) => id === panel)!.pieces);
        if (isOfSaw) expect(() => sawLayout(rule, job.panels.get(panel).shape, pieces)).toThrow("cannot be sawn");
      }
    },
  );
  fc.assert(property, { seed: 14, numRuns: 40 });
  const kinds = ["crates", "defect", "grade", "needs-trimming", "other-lot", "outside", "overlap", "stages", "vein"];
  expect([...seen]).toEqual(expect.arrayContaining([undefined, ...kinds]));
});
