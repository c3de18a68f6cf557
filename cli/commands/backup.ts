import type { Command } from "commander";
import { backUpTo } from "../../shop/storage/copy-out.ts";
import { dataOption } from "../options.ts";

export function define(command: Command): void {
  command
    .description("write a consistent copy of the shop's records, also while the app runs")
    .argument("<FILE>", "the copy to write")
    .addOption(dataOption())
    .action((file: string, { data }: { data: string }) => {
      backUpTo(data, file);
      console.log(`Backed up to ${file}`);
    });
}
