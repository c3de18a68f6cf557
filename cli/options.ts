import { existsSync, statSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import { defaultDataDir } from "../shop/storage/data-folder.ts";

function folder(path: string): string {
  if (path !== "" && (!existsSync(path) || statSync(path).isDirectory())) return path;
  throw new InvalidArgumentError("It must name a folder.");
}

export function dataOption(): Option {
  return new Option("--data <DIR>", "the shop's data folder").argParser(folder).default(defaultDataDir());
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
