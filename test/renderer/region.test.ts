import { expect, onTestFinished, test, vi } from "vitest";
import { regionalLocale } from "../../renderer/host/region.ts";

test("a browser's language with a POSIX modifier still gives a locale that Intl takes", () => {
  vi.stubGlobal("navigator", { language: "en-US@posix" });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(regionalLocale()).toBe("en-US");
});
