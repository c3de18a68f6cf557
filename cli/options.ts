import { InvalidArgumentError, Option } from "commander";
import { defaultDataDir } from "../shop/data-folder.ts";

export function dataOption(): Option {
  return new Option("--data <DIR>", "the shop's data folder").default(defaultDataDir());
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
