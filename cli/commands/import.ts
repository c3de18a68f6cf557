import { basename } from "node:path";
import { Argument, Option, type Command } from "commander";
import { ShopError } from "../../shop/errors.ts";
import { IMPORT_KINDS, type ImportKind } from "../../shop/imports/columns/fields.ts";
import type { Reading } from "../../shop/imports/reading.ts";
import { recallFields } from "../../shop/imports/store/column-matches.ts";
import {
  digestOf,
  propose,
  storeProposal,
  type Imported,
  type Proposal,
} from "../../shop/imports/store/import-list.ts";
import type { Details } from "../../shop/imports/store/review.ts";
import { hasShop, withBlankShop } from "../../shop/storage/database.ts";
import { changeRecords } from "../../shop/storage/for-commands.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { counted } from "../counted.ts";
import { dataOption } from "../options.ts";
import { checkComplete, openFile, printRemarks } from "../read-spreadsheet.ts";
import { addReadingOptions, type ReadingFlags } from "../reading-options.ts";

interface ImportFlags extends ReadingFlags {
  data: string;
  taken?: Details["takenNumbers"];
}

export function define(command: Command): void {
  addReadingOptions(command)
    .description("add a spreadsheet to the shop, all or nothing: panels to stock, pieces as orders")
    .addArgument(new Argument("<KIND>", "what the file lists").choices(IMPORT_KINDS))
    .argument("<FILE>", "an .xlsx, .xls, .ods, CSV or text file")
    .addOption(dataOption())
    .addOption(
      new Option("--taken <WHAT>", "for rows whose panel number the shop already has").choices(["skip", "renumber"]),
    )
    .action(importFile);
}

function summary(kind: ImportKind, { quantity, orderIds }: Imported): string {
  if (kind === "panels") return `Added ${counted(quantity, "panel")} to stock.`;
  return `Added ${counted(quantity, "piece")} in ${counted(orderIds.length, "order")}.`;
}

async function importFile(kind: ImportKind, file: string, flags: ImportFlags): Promise<void> {
  const { bytes, read } = openFile(file);
  const source = { name: basename(file), digest: digestOf(bytes) };
  const checked = (db: Parameters<typeof propose>[0], reading: Reading): Proposal => {
    const proposal = propose(db, reading, source, { takenNumbers: flags.taken }, "en");
    checkComplete(file, proposal);
    return proposal;
  };
  // A file that is refused starts no shop.
  const first = hasShop(flags.data) ? undefined : read(kind, flags);
  if (first) withBlankShop((db) => checked(db, first));
  const imported = await changeRecords(flags.data, (db) => {
    const reading = first ?? read(kind, flags, (titles) => recallFields(db, kind, titles));
    return db.transaction(() => {
      const proposal = checked(db, reading);
      printRemarks(file, proposal.remarks);
      return storeProposal(db, proposal, source);
    });
  }).catch((error: unknown) => {
    const isBadList = error instanceof ShopError && error.code === "REFUSED";
    throw isBadList ? new InputError(`${file}: ${error.message}`) : error;
  });
  console.log(summary(kind, imported));
}
