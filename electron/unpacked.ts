import { join } from "node:path";

/** Worker threads and wasm are not known to load from an asar archive, so their scripts are shipped beside it. */
export function unpackedScript(name: "solver-process" | "import-worker" | "chore-worker"): string {
  return join(import.meta.dirname.replace(/app\.asar(?=[\\/])/, "app.asar.unpacked"), "workers", `${name}.js`);
}
