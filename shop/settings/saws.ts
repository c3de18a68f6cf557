import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { FIRST_CUTS, LAYOUT_KINDS, type FirstCut, type LayoutKind } from "../../solver/format/job.ts";
import { refusals } from "../errors.ts";
import { id, margin, name } from "../fields.ts";
import { checkVersion, found } from "../guards.ts";
import { nameKey } from "../text.ts";

const refusal = refusals("shop/settings");

export interface Saw {
  id: number;
  name: string;
  layout: LayoutKind;
  firstCut: FirstCut;
  kerf: number;
  trim: number;
  /** The most crates open at once, or `null` for no limit. */
  maxOpenStacks: number | null;
  version: number;
}

/** With an `id` and `version` it edits that saw; without, it adds one. */
export const sawInput = z.strictObject({
  id: id.optional(),
  version: id.optional(),
  name,
  layout: z.enum(LAYOUT_KINDS).default("two-stage"),
  firstCut: z.enum(FIRST_CUTS).default("length"),
  kerf: margin,
  trim: margin,
  maxOpenStacks: z.int().positive().max(1000).nullable().default(null),
});

export function listSaws(db: Db): Saw[] {
  return db.all(`
    SELECT id, name, layout, first_cut AS firstCut, kerf, trim, max_open_stacks AS maxOpenStacks, version
    FROM saws WHERE NOT archived ORDER BY id`);
}

export function getSaw(db: Db, sawId: number): Saw {
  const saw = listSaws(db).find((each) => each.id === sawId);
  if (!saw) throw refusal("noSuchSaw", {}, { code: "NOT_FOUND" });
  return saw;
}

export function saveSaw(db: Db, input: z.input<typeof sawInput>): Saw {
  const { id: sawId, version = 0, firstCut, maxOpenStacks, ...rest } = sawInput.parse(input);
  const row = { ...rest, first_cut: firstCut, max_open_stacks: maxOpenStacks };
  return db.transaction(() => {
    const saws = listSaws(db);
    if (saws.some((saw) => saw.id !== sawId && nameKey(saw.name) === nameKey(row.name))) {
      throw refusal("sawNameTaken", { name: row.name }, { field: "name" });
    }
    if (sawId === undefined) return getSaw(db, db.insert("saws", row));
    const old = found(saws.find((saw) => saw.id === sawId));
    checkVersion(old.name, old.version, version);
    db.update("saws", sawId, { ...row, version: version + 1 });
    return getSaw(db, sawId);
  });
}

/** Plans keep their own copy of the saw. If it was the default, the first that remains takes its place. */
export function archiveSaw(db: Db, sawId: number): void {
  db.transaction(() => {
    db.update("saws", getSaw(db, sawId).id, { archived: 1 });
    const [first] = listSaws(db);
    if (!first) throw refusal("lastSaw");
    db.run("UPDATE settings SET value = ? WHERE name = 'defaultSawId' AND value = ?", `${first.id}`, `${sawId}`);
  });
}
