import type { Database, Statement } from "better-sqlite3";

const MOST_CACHED_STATEMENTS = 500;

/** One connection. Parameters are positional (`?`), or one object for named ones (`:name`). */
export class Db {
  readonly sqlite: Database;
  /** The clock behind every stored time, replaced to write the sample shop's past. */
  now: () => Date = () => new Date();
  readonly #statements = new Map<string, Statement>();

  constructor(sqlite: Database) {
    this.sqlite = sqlite;
  }

  /** How many migrations the file has had. */
  get format(): number {
    return Number(this.sqlite.pragma("user_version", { simple: true }));
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#prepare(sql).all(...parameters) as Row[];
  }

  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller states the shape of its row
  get<Row>(sql: string, ...parameters: unknown[]): Row | undefined {
    return this.#prepare(sql).get(...parameters) as Row | undefined;
  }

  /** For a query that always has a row, such as a sum. */
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller states the shape of its row
  one<Row>(sql: string, ...parameters: unknown[]): Row {
    const row = this.get<Row>(sql, ...parameters);
    if (row === undefined) throw new Error(`No row for: ${sql}`);
    return row;
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...parameters: unknown[]): Value[] {
    const statement = this.#prepare(sql).pluck();
    try {
      return statement.all(...parameters) as Value[];
    } finally {
      statement.pluck(false);
    }
  }

  has(sql: string, ...parameters: unknown[]): boolean {
    return this.get(sql, ...parameters) !== undefined;
  }

  /** Returns how many rows changed. */
  run(sql: string, ...parameters: unknown[]): number {
    return this.#prepare(sql).run(...parameters).changes;
  }

  /** Returns the new row's id. The table and the column names come from the code, never from a user. */
  insert(table: string, row: Record<string, unknown>): number {
    const columns = Object.keys(row);
    const sql = `INSERT INTO ${table} (${columns.join(", ")}) VALUES (?${", ?".repeat(columns.length - 1)})`;
    return Number(this.#prepare(sql).run(Object.values(row)).lastInsertRowid);
  }

  update(table: string, id: number, row: Record<string, unknown>): void {
    const assignments = Object.keys(row).map((column) => `${column} = ?`);
    this.run(`UPDATE ${table} SET ${assignments.join(", ")} WHERE id = ?`, ...Object.values(row), id);
  }

  /** All of the work or none. It takes the write lock first, so what it reads stays true; it may be nested. */
  transaction<Result>(work: () => Result): Result {
    return this.sqlite.transaction(work).immediate();
  }

  /** Several reads of one moment, while other programs may write. */
  snapshot<Result>(work: () => Result): Result {
    return this.sqlite.transaction(work).deferred();
  }

  close(): void {
    this.sqlite.close();
  }

  #prepare(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= MOST_CACHED_STATEMENTS) this.#statements.clear();
      statement = this.sqlite.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}

/** `WHERE id IN ${LIST}` takes a whole array as one parameter, in JSON. */
export const LIST = "(SELECT value FROM json_each(?))";
