// The build replaces this module by its value, so that the product neither carries the assembler nor waits for it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import compile from "watr/compile";

/** The WebAssembly of each `.wat` file in this folder, by the file's name. */
export const ASSEMBLED: Record<string, number[]> = Object.fromEntries(
  readdirSync(import.meta.dirname)
    .filter((file) => file.endsWith(".wat"))
    .map((file) => [file, [...compile(readFileSync(join(import.meta.dirname, file), "utf8"))]]),
);
