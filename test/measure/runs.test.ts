import { expect, test } from "vitest";
import { writeRuns } from "../../measure/runs.ts";

test("numbers that follow each other are written as a range, and keep their order", () => {
  expect(writeRuns([8, 9, 10, 2, 3, 5])).toBe("8–10, 2–3, 5");
});
