import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { BLADE_SIZES, type SawRunning, usualRunning } from "../../measure/sawing.ts";
import { FIRST_CUTS, LAYOUT_KINDS, type FirstCut, type LayoutKind } from "../../solver/format/job.ts";
import { refusals } from "../errors.ts";
import { id, margin, MM, name, size } from "../fields.ts";
import { checkVersion, found } from "../guards.ts";
import { nameKey } from "../text.ts";

const refusal = refusals("shop/settings");

/** What a layout depends on, and so what a plan keeps a copy of. */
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

export interface ShopSaw extends Saw, SawRunning {}

const seconds = z
  .int()
  .positive()
  .max(24 * 3600);

/**
 * With an `id` and `version` it edits that saw; without, it adds one.
 * Of how it runs, what is left out stays as it was, or is the usual.
 */
export const sawInput = z.strictObject({
  id: id.optional(),
  version: id.optional(),
  name,
  layout: z.enum(LAYOUT_KINDS).default("two-stage"),
  firstCut: z.enum(FIRST_CUTS).default("length"),
  kerf: margin,
  trim: margin,
  maxOpenStacks: z.int().positive().max(1000).nullable().default(null),
  blade: size.optional(),
  thinFeed: size.optional(),
  thickFeed: size.optional(),
  panelSeconds: seconds.optional(),
  cutSeconds: seconds.optional(),
  turnSeconds: seconds.optional(),
  slideSeconds: seconds.optional(),
  crateKilograms: z.int().positive().max(10_000).optional(),
});

const RUNNING_COLUMNS = {
  blade: "blade",
  thinFeed: "thin_feed",
  thickFeed: "thick_feed",
  panelSeconds: "panel_seconds",
  cutSeconds: "cut_seconds",
  turnSeconds: "turn_seconds",
  slideSeconds: "slide_seconds",
  crateKilograms: "crate_kilograms",
} satisfies Record<keyof SawRunning, string>;
const RUNNING_FIELDS = Object.keys(RUNNING_COLUMNS) as (keyof SawRunning)[];
const RUNNING = RUNNING_FIELDS.map((field) => `${RUNNING_COLUMNS[field]} AS ${field}`).join(", ");

export function listSaws(db: Db): ShopSaw[] {
  return db.all(`
    SELECT id, name, layout, first_cut AS firstCut, kerf, trim, max_open_stacks AS maxOpenStacks, version, ${RUNNING}
    FROM saws WHERE NOT archived ORDER BY id`);
}

export function getSaw(db: Db, sawId: number): ShopSaw {
  const saw = listSaws(db).find((each) => each.id === sawId);
  if (!saw) throw refusal("noSuchSaw", {}, { code: "NOT_FOUND" });
  return saw;
}

/** How a plan's saw runs today, even if it has been removed: a sheet must suit the blade that is fitted now. */
export function runningOf(db: Db, sawId: number): SawRunning {
  return db.one(`SELECT ${RUNNING} FROM saws WHERE id = ?`, sawId);
}

function runningRow(given: Partial<SawRunning>, otherwise: SawRunning): Record<string, number> {
  const valueOf = (field: keyof SawRunning): number => given[field] ?? otherwise[field];
  const { least, most } = BLADE_SIZES;
  if (valueOf("blade") < least || valueOf("blade") > most) {
    throw refusal("bladeSize", { least: least / MM, most: most / MM }, { field: "blade" });
  }
  if (valueOf("thickFeed") > valueOf("thinFeed")) throw refusal("thickIsFaster", {}, { field: "thickFeed" });
  return Object.fromEntries(RUNNING_FIELDS.map((field) => [RUNNING_COLUMNS[field], valueOf(field)]));
}

export function saveSaw(db: Db, input: z.input<typeof sawInput>): ShopSaw {
  const {
    id: sawId,
    version = 0,
    name,
    layout,
    firstCut,
    kerf,
    trim,
    maxOpenStacks,
    ...running
  } = sawInput.parse(input);
  const row = { name, layout, first_cut: firstCut, kerf, trim, max_open_stacks: maxOpenStacks };
  return db.transaction(() => {
    const saws = listSaws(db);
    if (saws.some((saw) => saw.id !== sawId && nameKey(saw.name) === nameKey(name))) {
      throw refusal("sawNameTaken", { name }, { field: "name" });
    }
    if (sawId === undefined) {
      return getSaw(db, db.insert("saws", { ...row, ...runningRow(running, usualRunning(layout === "free")) }));
    }
    const old = found(saws.find((saw) => saw.id === sawId));
    checkVersion(old.name, old.version, version);
    db.update("saws", sawId, { ...row, ...runningRow(running, old), version: version + 1 });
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
