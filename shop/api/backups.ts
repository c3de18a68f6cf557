import { createReadStream } from "node:fs";
import { z } from "zod";
import { backupFile, restoreBackup } from "../app/restore.ts";
import { appStatus } from "../app/status.ts";
import { refusals } from "../errors.ts";
import { name } from "../fields.ts";
import { listBackups } from "../storage/backups.ts";
import { fileOrParcel } from "../work/parcels.ts";
import { appProcedure, procedure } from "./procedure.ts";

const refusal = refusals("shop/backups");

const byName = z.strictObject({ name });

export const backupsRouter = {
  list: appProcedure.handler(({ context }) => listBackups(context.shop.dataDir)),
  make: procedure.handler(({ context: { shop } }) => {
    if (shop.isSample) throw refusal("sampleHasNone");
    return shop.perform("backup", "backUp", { dataDir: shop.dataDir, kind: "manual" });
  }),
  audit: procedure.handler(({ context: { shop } }) => {
    if (shop.isSample) throw refusal("sampleHasNone");
    return shop.perform("audit", "audit", { dataDir: shop.dataDir });
  }),
  /** A backup's content, or a part of it, to be saved somewhere else. */
  download: appProcedure
    .input(
      byName
        .extend({ from: z.int().min(0).default(0), to: z.int().positive().optional() })
        .refine(({ from, to = Infinity }) => from < to),
    )
    .handler(async ({ context, input }) => {
      const { from: start, to = Infinity } = input;
      const parts: Blob[] = [];
      const stream = createReadStream(backupFile(context.shop.dataDir, input.name), {
        start,
        end: to - 1,
        highWaterMark: 2 ** 20,
      });
      for await (const chunk of stream) parts.push(new Blob([chunk]));
      return new File(parts, input.name, { type: "application/vnd.sqlite3" });
    }),
  /** From the list, or from a file. It always restores the real shop, also when that is damaged or not yet started. */
  restore: appProcedure
    .input(z.union([byName, z.strictObject({ file: fileOrParcel })]))
    .handler(async ({ context: { shop }, input }) => {
      await restoreBackup(shop, "file" in input ? { file: shop.parcels.take(input.file) } : input);
      return appStatus(shop);
    }),
};
