import { spawnSync } from "node:child_process";
import { MARMARA } from "../e2e/serve.ts";

/** Runs the built command to its end. */
export const marmara = (...words: string[]) => spawnSync(process.execPath, [MARMARA, ...words], { encoding: "utf8" });
