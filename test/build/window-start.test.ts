import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { electronBinary, openWindow, whyNoWindow } from "../../build/window-start.ts";
import { scratchFolder } from "../scratch-folder.ts";

test("a window is tried only where there is a display", () => {
  expect(whyNoWindow("linux", {}, [])).toBe("there is no display");
  expect(whyNoWindow("linux", { WAYLAND_DISPLAY: "wayland-0" }, ["--sample"])).toBeUndefined();
  expect(whyNoWindow("win32", {}, [])).toBeUndefined();
  expect(whyNoWindow("darwin", {}, ["--port=80"])).toBe("a port was asked for");
});

test("a failed download gives no binary, and a finished one is not repeated", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "install.js"), "throw new Error('offline')");
  expect(electronBinary(folder)).toBeUndefined();

  mkdirSync(join(folder, "dist"));
  writeFileSync(join(folder, "dist/electron"), "");
  writeFileSync(join(folder, "path.txt"), "electron");
  writeFileSync(join(folder, "install.js"), "require('fs').rmSync(__dirname + '/path.txt')");
  expect(electronBinary(folder)).toBe(join(folder, "dist/electron"));
});

test("a program that cannot start gives its reason in one line", async () => {
  const failing = ["-e", "console.error('noise\\nlibgtk is missing'); process.exit(127)"];
  expect(await openWindow(process.execPath, failing)).toBe("Electron did not start (libgtk is missing)");
  expect(await openWindow(join(scratchFolder(), "none"), [])).toMatch(/^Electron did not start \(.*ENOENT\)$/);
  expect(await openWindow(process.execPath, ["-e", ""])).toBeUndefined();
});
