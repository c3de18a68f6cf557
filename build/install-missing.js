// Runs before `npm start` and `npm test`, on a fresh clone too: so it is plain JavaScript for Node 20, and uses no package.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function readJson(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** npm writes its hidden lock file last, so an install that was cut short counts as missing. */
function isInstalled() {
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
  );
}

if (!isInstalled()) {
  console.log("Installing Marmara's packages. This happens once.");
  // Through a shell, because on Windows npm is a batch file.
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  process.exitCode = status ?? 1;
}
