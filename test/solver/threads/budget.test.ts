import { expect, test } from "vitest";
import { usualThreads } from "../../../solver/threads/budget.ts";

const GB = 2 ** 30;

test.each([
  [64, 256 * GB, 10],
  [16, 4 * GB, 5],
  [8, 0.5 * GB, 1],
  [4, 8 * GB, 4],
])("%i cores with %i bytes start %i threads", (cores, bytes, threads) => {
  expect(usualThreads(cores, bytes)).toBe(threads);
});
