import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { connectTo } from "../../../db/open.ts";
import { auditShop } from "../../../shop/audit/audit.ts";
import { openRecords, shopFile } from "../../../shop/storage/database.ts";
import { MARMARA } from "../../e2e/serve.ts";
import { scratchFolder } from "../../scratch-folder.ts";
import { line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

/** Plan 1 is at the saw, and plan 2 is a draft. */
async function busyShop() {
  const at = await workshop({ audited: false });
  await at.stock(slab("A", { quantity: 4 }));
  await at.order([line()]);
  await at.release();
  await at.order([line({ quantity: 10 })]);
  at.draft();
  return at;
}

function standingOf(db) {
  return {
    faults: auditShop(db).faults,
    panels: db.all("SELECT state, count(*) AS count FROM panels GROUP BY state"),
    lines: db.all("SELECT planned, cut FROM order_lines"),
    plans: db.column("SELECT state FROM plans"),
  };
}

function standingIn(dataDir) {
  const db = openRecords(dataDir);
  const standing = standingOf(db);
  db.close();
  return standing;
}

function kill(dataDir, action, atWrite) {
  const list = join(dataDir, "slabs.csv");
  const rows = Array.from({ length: action === "import" ? 20_000 : 0 }, (_, row) => `I${row},200,100,1\n`);
  writeFileSync(list, `Number,Length (cm),Width (cm),Quantity\n${rows.join("")}`);
  const program =
    action === "import"
      ? [MARMARA, "import", "panels", list, "--data", dataDir]
      : [join(import.meta.dirname, "doomed.ts"), action, dataDir];
  const { stderr, status } = spawnSync(
    process.execPath,
    ["--import", new URL("kill-switch.ts", import.meta.url).href, ...program],
    { env: { ...process.env, KILL_AT_WRITE: String(atWrite), CACHE_PAGES: action === "import" ? "300" : "1" } },
  );
  expect(String(stderr)).toBe("");
  expect(status).not.toBe(0);
  expect(spawnSync(process.execPath, [MARMARA, "audit", "--data", dataDir]).status).toBe(0);
}

test.each([
  ["release", 9, { plans: ["released", "released"] }],
  ["cut", 6, { plans: ["done", "draft"] }],
  ["import", 30_000, { panels: [{ count: 20_003 }, { count: 1 }] }],
])(
  "a process killed during a %s leaves none of it, and killed just after, all of it",
  async (action, atWrite, after) => {
    const { shop, dataDir } = await busyShop();
    const before = standingOf(shop.db);
    await shop.close();
    kill(dataDir, action, atWrite);
    expect(standingIn(dataDir)).toEqual({ ...before, faults: [] });
    kill(dataDir, action, "never");
    expect(standingIn(dataDir)).toMatchObject({ ...after, faults: [] });
  },
);

test.each([
  ["release", (api) => api.plans.release({ id: 2 })],
  ["cut", (api) => api.plans.cut({ planId: 1, position: 1 })],
])("wherever the writing of a %s is cut short, there is all of it or none", async (_name, act) => {
  const { shop, api, dataDir } = await busyShop();
  expect(shop.db.sqlite.pragma("synchronous", { simple: true })).toBe(2);
  shop.db.sqlite.pragma("wal_checkpoint(TRUNCATE)");
  const before = standingOf(shop.db);
  await act(api);
  const log = readFileSync(`${shopFile(dataDir)}-wal`);
  const copy = scratchFolder();
  const withLogUpTo = (length) => {
    copyFileSync(shopFile(dataDir), shopFile(copy));
    writeFileSync(`${shopFile(copy)}-wal`, log.subarray(0, length));
    return standingIn(copy);
  };
  // The log has a header of 32 bytes, then a frame of 4,120 for each page written.
  for (let length = 32; length < log.length; length += 4120) expect(withLogUpTo(length)).toEqual(before);
  expect(withLogUpTo(log.length - 1)).toEqual(before);
  expect(withLogUpTo(log.length)).toEqual(standingOf(shop.db));
  expect(standingOf(shop.db)).not.toEqual(before);
});

test("a failed write gives a clear message, loses nothing, and can be tried again", async () => {
  const { shop, api, dataDir, stock } = await busyShop();
  const { sqlite } = shop.db;
  const before = standingOf(shop.db);
  const bundle = slab("B", { quantity: 500 });

  sqlite.pragma(`max_page_count = ${Number(sqlite.pragma("page_count", { simple: true })) + 2}`);
  await expect(stock(bundle)).rejects.toMatchObject({
    code: "STORAGE",
    message: expect.stringContaining("The disk is full"),
  });
  sqlite.pragma("max_page_count = 1000000");

  sqlite.pragma("query_only = ON");
  await expect(api.plans.cut({ planId: 1, position: 1 })).rejects.toThrow("could not write to the disk");
  sqlite.pragma("query_only = OFF");

  const other = connectTo(shopFile(dataDir)).sqlite;
  other.exec("BEGIN IMMEDIATE");
  // The wait is cut short by a clock that leaps a minute at each look.
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 60_000));
  await expect(api.plans.release({ id: 2 })).rejects.toThrow("Another program is using");
  clock.mockRestore();
  other.exec("ROLLBACK").close();

  expect(standingOf(shop.db)).toEqual({ ...before, faults: [] });
  expect(await stock(bundle)).toHaveLength(500);
});

test("a failure in nested work takes the whole action back, even if it is caught", async () => {
  const { db } = (await workshop()).shop;
  const halfDone = () => {
    db.run("DELETE FROM grades");
    throw new Error("half done");
  };
  const carryingOn = () => expect(() => db.transaction(halfDone)).toThrow("half done");
  expect(() => db.transaction(carryingOn)).toThrow("half done");
  expect(db.column("SELECT name FROM grades")).toEqual(["A", "B", "C"]);
});
