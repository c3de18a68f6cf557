import { describe, expect, test } from "vitest";
import { InputError } from "../../../solver/format/input-error.ts";
import { parseJob } from "../../../solver/format/parse-job.ts";
import { parsePlan } from "../../../solver/format/parse-plan.ts";

const panel = { id: "B7", length: 280, width: 140, cost: 269 };
const piece = { id: "tread", length: 113, width: 30, quantity: 10 };
const job = { panels: [panel], pieces: [piece] };
const withPiece = (fields) => ({ ...job, pieces: [{ ...piece, ...fields }] });
const withPanel = (fields) => ({ ...job, panels: [{ ...panel, ...fields }] });

function refusal(parse, data) {
  try {
    parse(data);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  return "accepted";
}

describe("a job", () => {
  test("keeps every field of the format", () => {
    const full = {
      name: "lobby",
      objective: "length",
      unit: "in",
      rules: {
        layout: "free",
        firstCut: "either",
        kerf: 0.015625,
        trim: 0,
        minRemnant: { length: 10, width: 5 },
        maxOpenStacks: 2,
      },
      panels: [
        { ...panel, cost: 0, quantity: null, trim: 0, material: "M", lot: "L" },
        { ...panel, id: "B8", quantity: 0, defects: [{ x: 279.9, y: 0, length: 0.1, width: 140 }] },
      ],
      pieces: [
        { ...piece, price: 999_999_999.999999, minQuantity: 10, rotate: true, material: "M", panels: ["B8"] },
        { ...piece, id: "B7", quantity: 0, match: "floor", stack: "crate", label: "Hall", priority: -1 },
      ],
    };
    expect(parseJob(full)).toEqual(full);
  });

  test("reads null as a field left open", () => {
    expect(parseJob({ ...withPiece({ material: null }), rules: null })).toEqual(job);
  });

  test.each([
    [[], "the job must be an object, but is a list"],
    [{ panels: [] }, "pieces is missing"],
    [{ ...job, rules: { kref: 3 } }, 'rules has an unknown field "kref" (did you mean "kerf"?)'],
    [{ ...job, colour: 1 }, 'the job has an unknown field "colour" (the fields are name, objective,'],
    [{ ...job, unit: "ft" }, 'unit must be one of "mm", "cm", "m", "in", but is "ft"'],
    [{ ...job, rules: { maxOpenStacks: 0 } }, "rules.maxOpenStacks must be more than 0, but is 0"],
    [withPiece({ width: -3 }), 'pieces[0] ("tread").width must be more than 0, but is -3'],
    [withPiece({ width: 0 }), "width must be more than 0, but is 0"],
    [withPiece({ width: "30" }), 'width must be a number, but is "30"'],
    [withPiece({ width: 0.1234567 }), "width must have at most six decimal places, but is 0.1234567"],
    [withPiece({ quantity: 1.5 }), "quantity must be a whole number, but is 1.5"],
    [withPiece({ quantity: 1e9 + 1 }), "quantity must be within the limit of 1,000,000,000"],
    [withPiece({ minQuantity: 11 }), "minQuantity is 11, above the quantity of 10"],
    [withPiece({ panels: ["b7"] }), 'panels[0] is "b7", but no panel has that id (did you mean "B7"?)'],
    [withPanel({ cost: -1 }), 'panels[0] ("B7").cost must not be negative, but is -1'],
    [withPanel({ length: 1e7 }), "length must be within the limit of 1,000,000,"],
    [withPanel({ defects: [{ x: 275, y: 0, length: 6, width: 1 }] }), "defects[0] reaches outside its panel"],
    [withPanel({ defects: Array(201).fill({}) }), "defects has 201 defects, over the limit of 200"],
    [{ ...job, pieces: Array(10_001).fill(piece) }, "pieces has 10,001 lines, over the limit of 10,000"],
    [{ ...job, pieces: [piece, piece] }, 'pieces[1] ("tread").id is repeated: pieces[0] has the same id'],
    [{ ...job, pieces: [null] }, "pieces[0] must be an object, but is null"],
    [{ ...job, objective: "length", panels: [panel, { ...panel, id: "B8", width: 9 }] }, "needs panels of one size"],
  ])("is refused with the place and the cause (%#)", (data, message) => {
    expect(refusal(parseJob, data)).toContain(message);
  });

  test("with a misspelt required field names the misspelling first", () => {
    const { length, ...rest } = piece;
    expect(refusal(parseJob, { ...job, pieces: [{ ...rest, lenght: length }] }).split("\n")).toEqual([
      'pieces[0] ("tread") has an unknown field "lenght" (did you mean "length"?)',
      'pieces[0] ("tread").length is missing',
    ]);
  });

  test("with many problems shows ten and counts the rest", () => {
    const lines = refusal(parseJob, { ...job, pieces: Array(25).fill({ ...piece, width: 0 }) }).split("\n");
    expect([lines.length, lines.at(-1)]).toEqual([11, "and 15 more"]);
  });
});

describe("a plan", () => {
  test("from another tool may add fields and leave out empty ones", () => {
    const layouts = [{ panel: "B7", count: 1, note: "x", pieces: [{ piece: "tread", x: 0, y: 0 }] }];
    const uncut = [{ piece: "tread", quantity: 9, reason: "no room" }];
    expect(parsePlan({ status: "feasible", value: 1, model: "mine", seconds: 2, layouts, uncut })).toEqual({
      status: "feasible",
      value: 1,
      bound: null,
      layouts: [
        { panel: "B7", count: 1, pieces: [{ piece: "tread", x: 0, y: 0, rotated: false }], cuts: [], remnants: [] },
      ],
      uncut,
    });
  });

  test("of the wrong shape is refused with the place", () => {
    const layouts = [{ panel: "B7", count: 1, pieces: [{ piece: "tread", x: "0", y: 0 }] }];
    expect(refusal(parsePlan, { status: "feasible", layouts, uncut: [] })).toBe(
      'layouts[0].pieces[0].x must be a number, but is "0"',
    );
  });
});
