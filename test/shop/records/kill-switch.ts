// Loaded before a program: kills it just before its write number KILL_AT_WRITE, or else as it closes its records.
import Sqlite from "better-sqlite3";

const die = () => process.kill(process.pid, "SIGKILL");
const statement = Object.getPrototypeOf(new Sqlite(":memory:").prepare("SELECT 1"));
const { run } = statement;
const { close } = Sqlite.prototype as any;
let writes = 0;

statement.run = function (...parameters) {
  if (/^\s*(INSERT|UPDATE|DELETE)/.test(this.source)) {
    // A small cache makes SQLite write unfinished work to the disk, which is the harder case.
    if (++writes === 1) this.database.pragma(`cache_size = ${process.env.CACHE_PAGES}`);
    if (writes === Number(process.env.KILL_AT_WRITE)) die();
  }
  return run.apply(this, parameters);
};

Sqlite.prototype.close = function () {
  if (writes > 0) die();
  return close.call(this);
};
