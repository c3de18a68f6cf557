// Runs first on a fresh clone, so it is plain JavaScript for Node 20 and uses no package.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNewerNode } from "../bin/newer-node.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function readJson(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** npm writes its hidden lock file last, so an install that was cut short counts as missing. */
function hasPackages() {
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
  );
}

function npm(command) {
  // A global install from a git URL passes its --global on to this one. Warnings would only be about the old Node.
  const flags = "--global=false --location=project --loglevel=error";
  // Through a shell, because on Windows npm is a batch file.
  const { status } = spawnSync(`npm ${command} ${flags}`, { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

// Otherwise npm links the global package to its temporary clone, deletes that, and fails with a stack trace.
const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_: isGitInstall } = process.env;
if (isGitInstall && npm_config_global === "true" && npm_config_install_links !== "true") {
  console.error("To install Marmara globally from a git URL, add --install-links.");
  process.exit(1);
}

if (!hasPackages()) {
  // npm runs this script on the Node in node_modules, if there is one, and Windows cannot delete a running program.
  // The `packages` script answers this exit with an install of its own, once this Node has ended.
  if (process.platform === "win32" && process.execPath.startsWith(join(root, "node_modules"))) {
    console.error("Marmara's packages have changed, so `npm ci` has to install them again.");
    process.exit(1);
  }
  console.log("Installing Marmara's packages. This happens once.");
  // With scripts, npm 10 would ask for Python and a compiler on behalf of better-sqlite3, which comes ready built.
  npm("ci --include=dev --ignore-scripts --no-audit --no-fund");
}
if (!findNewerNode()) npm("rebuild node");
