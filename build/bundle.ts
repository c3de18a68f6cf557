// Usage: node build/bundle.ts [node] [renderer]. With no argument, both.
import react from "@vitejs/plugin-react";
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build, type InlineConfig } from "vite";

const root = join(import.meta.dirname, "..");
const nodeFolder = join(root, "dist/node");

/** Bundles and their chunks lie flat in one folder, so that each finds the others beside itself. */
const NODE_ENTRIES = {
  cli: "cli/main.ts",
  "solver-process": "shop/solving/solver-process.ts",
  "solver-worker": "solver/search/worker.ts",
};

/** highs finds its wasm, and better-sqlite3 its native module, beside itself. */
const EXTERNAL = ["highs", "better-sqlite3", "electron"];

const shared = { configFile: false, logLevel: "warn", root } satisfies InlineConfig;

async function bundleNode(): Promise<void> {
  await build({
    ...shared,
    define: { "process.env.NODE_ENV": '"production"' },
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      target: "node20",
      outDir: nodeFolder,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(NODE_ENTRIES).filter(([, file]) => existsSync(join(root, file)))),
        output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
      },
    },
  });
  // The desktop app unpacks this folder from its archive, away from the project's own package.json.
  await writeFile(join(nodeFolder, "package.json"), '{ "type": "module" }\n');
}

async function bundleRenderer(): Promise<void> {
  await build({
    ...shared,
    root: join(root, "renderer"),
    plugins: [react()],
    build: {
      outDir: join(root, "dist/renderer"),
      emptyOutDir: true,
      // The content security policy allows no font in a data: address.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
    },
  });
}

const parts = process.argv.slice(2);
if (parts.length === 0 || parts.includes("node")) await bundleNode();
if (parts.length === 0 || parts.includes("renderer")) await bundleRenderer();
