import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { usualRunning } from "../../../measure/sawing.ts";
import { shopFile } from "../../../shop/storage/database.ts";
import { scratchFolder } from "../../scratch-folder.ts";
import { connect, workshop } from "./workshop.ts";

const MM = 1e6;

test("a saw starts with the usual figures for its kind, and keeps those that an edit leaves out", async () => {
  const { api } = await workshop();
  const waterjet = await api.saws.save({ name: "Waterjet", layout: "free", kerf: MM, trim: 0 });
  expect(waterjet.thinFeed).toBe(400 * MM);
  const { id, version } = await api.saws.save({ name: "Large", kerf: MM, trim: 0, blade: 500 * MM });
  const renamed = await api.saws.save({ id, version, name: "Larger", kerf: MM, trim: 0, cutSeconds: 5 });
  expect(renamed).toMatchObject({ blade: 500 * MM, thinFeed: 2500 * MM, cutSeconds: 5 });
});

test.each([
  [{ blade: 40 * MM }, "from 150 to 2000 mm"],
  [{ blade: 4000 * MM }, "from 150 to 2000 mm"],
  [{ thickFeed: 3000 * MM }, "cannot be faster"],
])("a saw with %j is refused", async (figures, message) => {
  const { api } = await workshop();
  await expect(api.saws.save({ name: "Odd", kerf: 0, trim: 0, ...figures })).rejects.toThrow(message);
  expect(await api.saws.list()).toHaveLength(1);
});

test("plans from before saws had blades follow today's blade, even of a removed saw, and a draft stays fresh", async () => {
  const dataDir = scratchFolder();
  copyFileSync(join(import.meta.dirname, "../../db/fixtures/format-3.db"), shopFile(dataDir));
  const { api } = connect({ dataDir });
  const draft = await api.plans.get({ id: 3 });
  expect(draft).toMatchObject({ state: "draft", changes: [], running: usualRunning(false) });

  const saw = (await api.saws.list()).find(({ id }) => id === draft.saw.id)!;
  await api.saws.save({ ...saw, blade: 500 * MM });
  expect(await api.plans.get({ id: 3 })).toMatchObject({ changes: [], running: { blade: 500 * MM } });
  await api.saws.save({ name: "Another", kerf: 0, trim: 0 });
  await api.saws.archive({ id: saw.id });
  expect(await api.plans.get({ id: 2 })).toMatchObject({ state: "released", running: { blade: 500 * MM } });
});
