// `#catalogues` under Node, as package.json maps it.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The build copies the catalogues beside each bundle. */
const FOLDER = join(import.meta.dirname, import.meta.url.endsWith(".ts") ? "../../language" : "language");

const catalogues = new Map<string, object>();

export function readCatalogue(language: string, name: string): object {
  const file = join(FOLDER, language, `${name}.json`);
  const catalogue: object = catalogues.get(file) ?? JSON.parse(readFileSync(file, "utf8"));
  catalogues.set(file, catalogue);
  return catalogue;
}
