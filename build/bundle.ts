// Usage: node build/bundle.ts [node] [renderer] [desktop]. With no argument, all three.
import react from "@vitejs/plugin-react";
import { cp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build, type InlineConfig, type Plugin } from "vite";
import { LANGUAGES } from "../language/languages.ts";

import { catalogueFaults, unbundledCatalogues } from "./check-catalogues.ts";

const root = join(import.meta.dirname, "..");
const shared = { configFile: false, logLevel: "warn", root } satisfies InlineConfig;

/** highs finds its wasm, and better-sqlite3 its native module, beside itself. */
const EXTERNAL = ["highs", "better-sqlite3", "electron"];

/** What runs in a process or a thread of its own. Each is found by this name. */
const WORKER_ENTRIES = {
  "solver-process": "shop/solving/solver-process.ts",
  "solver-worker": "solver/threads/worker.ts",
  "import-worker": "shop/imports/uploads/worker.ts",
  "chore-worker": "shop/work/worker.ts",
};

/** The notices of the libraries that a bundle holds. */
const license = { fileName: "licenses.md" };

const assembledKernels: Plugin = {
  name: "assembled-kernels",
  async load(id) {
    if (!id.endsWith("solver/kernels/assembled.ts")) return undefined;
    const { ASSEMBLED } = await import("../solver/kernels/assembled.ts");
    return `export const ASSEMBLED = ${JSON.stringify(ASSEMBLED)};`;
  },
};

/** A bundle's entries and chunks lie flat in one folder. */
async function bundleForNode(
  folder: string,
  input: Record<string, string>,
  format: "es" | "cjs" = "es",
): Promise<void> {
  const extension = format === "es" ? "js" : "cjs";
  await build({
    ...shared,
    plugins: [assembledKernels],
    define: { "process.env.NODE_ENV": '"production"' },
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      target: "node20",
      outDir: join(root, "dist", folder),
      license,
      rolldownOptions: {
        input,
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `[name]-[hash].${extension}` },
      },
    },
  });
}

/** Node reads a catalogue from beside the bundle when it first needs it. */
async function copyCatalogues(folder: string): Promise<void> {
  for (const language of LANGUAGES) {
    await cp(join(root, "language", language), join(root, "dist", folder, "language", language), { recursive: true });
  }
}

/** The command and the package's exports. */
async function node(): Promise<void> {
  await bundleForNode("node", { cli: "cli/main.ts", index: "index.ts", ...WORKER_ENTRIES });
  await copyCatalogues("node");
}

async function desktop(): Promise<void> {
  await bundleForNode("desktop", { main: "electron/main.ts" });
  await bundleForNode("desktop/preload", { preload: "electron/preload.ts" }, "cjs");
  await bundleForNode("desktop/workers", WORKER_ENTRIES);
  await copyCatalogues("desktop");
  await copyCatalogues("desktop/workers");
  // This folder is unpacked from the app's archive, away from the package.json that marks its files as modules.
  await writeFile(join(root, "dist/desktop/workers/package.json"), '{ "type": "module" }\n');
}

/** The page has only some of the catalogues, and a screen that asked for another would fail only when it was opened. */
const hasItsCatalogues: Plugin = {
  name: "has-its-catalogues",
  generateBundle() {
    const missing = unbundledCatalogues(join(root, "language"), [...this.getModuleIds()]);
    if (missing.length > 0) this.error(missing.join("\n"));
  },
};

async function renderer(): Promise<void> {
  await build({
    ...shared,
    root: join(root, "renderer"),
    plugins: [react(), hasItsCatalogues],
    build: {
      outDir: join(root, "dist/renderer"),
      emptyOutDir: true,
      license,
      // For older browsers `light-dark()` would be rewritten into something that ignores the theme.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      // The content security policy allows no font in a data: address.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
    },
  });
}

const faults = catalogueFaults(join(root, "language"), LANGUAGES);
if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exit(1);
}

const asked = process.argv.slice(2);
for (const [name, bundle] of Object.entries({ node, renderer, desktop })) {
  if (asked.length === 0 || asked.includes(name)) await bundle();
}
