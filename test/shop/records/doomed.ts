// Run as a child process: does one action on a shop, and is killed at once afterwards.
import { cutPanel } from "../../../shop/plans/cut.ts";
import { releasePlan } from "../../../shop/plans/release.ts";
import { openRecords } from "../../../shop/storage/database.ts";

const [action, dataDir] = process.argv.slice(2);
const db = openRecords(dataDir);
if (action === "release") releasePlan(db, 2);
if (action === "cut") cutPanel(db, { planId: 1, position: 1 });
process.kill(process.pid, "SIGKILL");
