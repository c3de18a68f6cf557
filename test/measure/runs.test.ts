import { expect, test } from "vitest";
import { writeRuns } from "../../measure/runs.ts";

test("three or more numbers in a row are written as a range", () => {
  expect(writeRuns([10, 2, 9, 3, 5, 8, 11])).toBe("2, 3, 5, 8–11");
});
