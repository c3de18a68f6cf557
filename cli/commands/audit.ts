import type { Command } from "commander";
import { auditShop } from "../../shop/audit/audit.ts";
import { withRecords } from "../../shop/storage/database.ts";
import { CommandFailure } from "../failure.ts";
import { dataOption } from "../options.ts";

export function define(command: Command): void {
  command
    .description("check the database, and the stock against the ledger")
    .addOption(dataOption())
    .action(async ({ data }: { data: string }) => {
      const { faults, panels, orders, movements } = await withRecords(data, { create: false }, auditShop);
      if (faults.length > 0) throw new CommandFailure(["the audit failed.", ...faults].join("\n  "));
      console.log(
        `The records are sound, and agree with the ledger (panels: ${panels}, orders: ${orders}, movements: ${movements}).`,
      );
    });
}
