import type { Command } from "commander";
import { auditFolder } from "../../shop/audit/audit-folder.ts";
import { CommandFailure } from "../failure.ts";
import { dataOption } from "../options.ts";

export function define(command: Command): void {
  command
    .description("check the database, and the stock against the ledger")
    .addOption(dataOption())
    .action(({ data }: { data: string }) => {
      const { faults, panels, orders, movements } = auditFolder(data);
      if (faults.length > 0) throw new CommandFailure(["the audit failed.", ...faults].join("\n  "));
      console.log(
        `The records are sound, and agree with the ledger (panels: ${panels}, orders: ${orders}, movements: ${movements}).`,
      );
    });
}
