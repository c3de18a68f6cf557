import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { logFile, openLog } from "../../../shop/hosting/log.ts";
import { scratchFolder } from "../../scratch-folder.ts";

test("the log holds the time, the stack and the cause, and starts afresh when it is large", () => {
  const folder = join(scratchFolder(), "new");
  const log = openLog(folder);
  log("x".repeat(1_000_001));
  log("Saving failed", new Error("outer", { cause: new Error("inner") }));
  expect(readFileSync(logFile(folder), "utf8")).toMatch(
    /^\d{4}-\S+Z Saving failed: Error: outer\n +at [^]*Error: inner/,
  );
  expect(statSync(`${logFile(folder)}.1`).size).toBeGreaterThan(1_000_000);
});
