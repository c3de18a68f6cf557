import Sqlite from "better-sqlite3";
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { openRecords, shopFile } from "../../shop/storage/database.ts";
import { releasedShop } from "../db/released-shop.ts";
import { MARMARA } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";

/** Root may write anywhere, so it gives that power up. */
const UNPRIVILEGED = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] : [];

function node(words: string[], env = {}) {
  const [program, ...rest] = [...UNPRIVILEGED, process.execPath, ...words];
  return spawnSync(program, rest, { encoding: "utf8", env: { ...process.env, ...env } });
}

const contentsOf = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "base64")]);

/** A shop whose last change, a note on each panel, lies in the log if that is among the `suffixes` kept. */
function lockedShop(format: string, suffixes: string[]) {
  const source = releasedShop("HUF", 0);
  if (format === "today's") openRecords(source).close();
  const sqlite = new Sqlite(shopFile(source)).exec("UPDATE panels SET note = 'Last words'");
  if (!suffixes.includes("-wal")) sqlite.pragma("wal_checkpoint(TRUNCATE)");
  const dataDir = scratchFolder();
  for (const suffix of suffixes) {
    copyFileSync(shopFile(source) + suffix, shopFile(dataDir) + suffix);
    chmodSync(shopFile(dataDir) + suffix, 0o444);
  }
  sqlite.close();
  chmodSync(dataDir, 0o555);
  onTestFinished(() => chmodSync(dataDir, 0o755));
  return dataDir;
}

describe.skipIf(process.platform === "win32")("a shop in a read-only folder", () => {
  test.each([
    ["today's", [""]],
    ["today's", ["", "-wal", "-shm"]],
    ["the released", [""]],
    ["the released", ["", "-wal"]],
  ])("is audited, exported and backed up: %s format, with the files %j", (format, suffixes) => {
    const dataDir = lockedShop(format, suffixes);
    expect(node(["-e", "fs.writeFileSync(process.argv[1], '')", join(dataDir, "new")]).stderr).toContain("EACCES");
    const before = contentsOf(dataDir);
    const [out, temporary] = [scratchFolder(), scratchFolder()];
    const marmara = (...words) => node([MARMARA, ...words, "--data", dataDir], { TMPDIR: temporary });

    expect(marmara("audit")).toMatchObject({ status: 0, stdout: expect.stringContaining("panels: 12") });
    expect(marmara("export", "panels", join(out, "panels.csv"), "--decimal", ".").status).toBe(0);
    expect(readFileSync(join(out, "panels.csv"), "utf8")).toMatch(/\nK1-01,.*,100\.01,.*,Last words/);
    expect(marmara("backup", shopFile(out)).status).toBe(0);
    expect(openRecords(out).closeAfter((db) => db.column("SELECT DISTINCT note FROM panels"))).toEqual(["Last words"]);
    expect([contentsOf(dataDir), readdirSync(temporary)]).toEqual([before, []]);
  });
});
