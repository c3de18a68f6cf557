import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // One more than the cores, since many tests wait for a process or the disk.
    maxWorkers: availableParallelism() + 1,
    // Loading the shop again for each file is slow. So a test must put back what it replaces.
    isolate: false,
    // Each process and thread that a test starts would strip and compile the same source again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, "node_modules/.cache/compiled") },
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
