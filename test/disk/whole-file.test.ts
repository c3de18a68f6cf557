import fs, { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { fillWhole, writeAllWhole, writeWhole } from "../../disk/whole-file.ts";
import { scratchFolder } from "../scratch-folder.ts";

let folder: string;
let file: string;
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

beforeEach(() => {
  folder = scratchFolder();
  file = join(folder, "plan.json");
  writeFileSync(file, "old");
});

/** Only Windows refuses a rename for a moment, so its answer is played here. */
function refuseRenames(codes: string[]) {
  const { renameSync } = fs;
  const attempt = (from, to) => {
    if (codes.length > 0) throw Object.assign(new Error("refused"), { code: codes.shift() });
    renameSync(from, to);
  };
  vi.spyOn(fs, "renameSync").mockImplementation(attempt);
  vi.spyOn(fs.promises, "rename").mockImplementation(async (from, to) => attempt(from, to));
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
}

test.for([
  ["writeWhole", (path: string) => writeWhole(path, "new")],
  ["fillWhole", async (path: string) => fillWhole(path, (temporary) => writeFileSync(temporary, "new"))],
] as const)("%s outlasts a virus scanner, and gives up at once on another failure", async ([, write]) => {
  refuseRenames(["EIO", "EPERM", "EBUSY", "EACCES"]);
  await expect(write(file)).rejects.toMatchObject({ code: "EIO" });
  expect(contents()).toEqual({ "plan.json": "old" });
  await write(file);
  expect(contents()).toEqual({ "plan.json": "new" });
});

test("of files that belong together, none is replaced if the last fails half way", async () => {
  function* failing() {
    yield "half";
    throw new Error("the disk is full");
  }
  const writing = writeAllWhole([
    [file, "new"],
    [join(folder, "second"), failing()],
  ]);
  await expect(writing).rejects.toThrow("the disk is full");
  expect(contents()).toEqual({ "plan.json": "old" });
});

test.skipIf(process.platform === "win32")("links, permissions and the longest name are kept", async () => {
  const longest = "n".repeat(255);
  chmodSync(file, 0o600);
  symlinkSync("plan.json", join(folder, "link"));
  symlinkSync(longest, join(folder, "dangling"));
  await writeWhole(join(folder, "link"), "new");
  await writeWhole(join(folder, "dangling"), "made");
  expect(contents()).toEqual({ "plan.json": "new", link: "new", dangling: "made", [longest]: "made" });
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});
