import { readFile } from "node:fs/promises";
import { z } from "zod";
import { backupFile, restoreBackup } from "../app/restore.ts";
import { appStatus } from "../app/status.ts";
import { refusals } from "../errors.ts";
import { name } from "../fields.ts";
import { listBackups, makeBackup } from "../storage/backups.ts";
import { appProcedure, procedure } from "./procedure.ts";

const refusal = refusals("shop/backups");

const byName = z.strictObject({ name });

export const backupsRouter = {
  list: appProcedure.handler(({ context }) => listBackups(context.shop.dataDir)),
  make: procedure.handler(({ context: { shop, db } }) => {
    if (shop.isSample) throw refusal("sampleHasNone");
    return makeBackup(db, shop.dataDir, "manual");
  }),
  /** A backup's content, to be saved somewhere else. */
  download: appProcedure.input(byName).handler(async ({ context, input }) => {
    const content = await readFile(backupFile(context.shop.dataDir, input.name));
    return new File([content], input.name, { type: "application/vnd.sqlite3" });
  }),
  /** From the list, or from a file. It always restores the real shop, also when that is damaged or not yet started. */
  restore: appProcedure
    .input(z.union([byName, z.strictObject({ file: z.instanceof(Blob) })]))
    .handler(async ({ context: { shop }, input }) => {
      await restoreBackup(shop, input);
      return appStatus(shop);
    }),
};
