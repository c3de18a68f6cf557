// Run as a child process: does one action on a shop, and is killed just before its nth write, or at once after the last.
import { openRecords } from "../../../shop/database.ts";
import { cutPanel } from "../../../shop/plans/cut.ts";
import { releasePlan } from "../../../shop/plans/release.ts";
import { addPanels } from "../../../shop/stock/add.ts";
import { slab } from "./inputs.ts";

const [dataDir, action, lastWrite] = process.argv.slice(2);
const db = openRecords(dataDir);
const die = () => process.kill(process.pid, "SIGKILL");

// A small cache makes SQLite write unfinished work to the disk, which is the harder case.
db.sqlite.pragma(`cache_size = ${action === "import" ? 300 : 1}`);
let writes = 0;
const run = db.run.bind(db);
db.run = (...parameters) => (++writes === Number(lastWrite) ? die() : run(...parameters));

if (action === "release") releasePlan(db, 2);
if (action === "cut") cutPanel(db, { planId: 1, position: 1 });
if (action === "import")
  addPanels(
    db,
    Array.from({ length: 20_000 }, (_, row) => slab(`I${row}`)),
  );
die();
