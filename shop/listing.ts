import type { Db } from "../db/db.ts";
import type { Page } from "./fields.ts";
import { readSettings } from "./settings/settings.ts";
import { searchWords } from "./text.ts";

/** The conditions of a query, with their parameters. */
export class Filter {
  readonly parameters: unknown[] = [];
  readonly #conditions: string[] = [];

  /** Adds a condition whose every `?` stands for `value`, unless that is undefined. A list is passed as JSON. */
  add(condition: string, value: string | number | readonly (string | number)[] | undefined): this {
    if (value === undefined) return this;
    this.#conditions.push(`(${condition})`);
    const parameter = Array.isArray(value) ? JSON.stringify(value) : value;
    this.parameters.push(...Array.from(condition.matchAll(/\?/g), () => parameter));
    return this;
  }

  /** Every word of `text` must be in one of the `search` columns. */
  search(text: string, ...columns: string[]): this {
    for (const word of searchWords(text)) this.add(columns.map((column) => `instr(${column}, ?)`).join(" OR "), word);
    return this;
  }

  get sql(): string {
    return this.#conditions.join(" AND ") || "TRUE";
  }
}

/** An SQL expression to order by; as `words`, in the order of the shop's language. */
export type Ordering = string | { words: string };

interface PageQuery {
  /** The tables, with `id` and `tieBreak`, which orders rows that are otherwise equal. */
  from: string;
  id: string;
  tieBreak: string;
  filter: Filter;
  by: Ordering;
}

interface Paging {
  descending: boolean;
  offset: number;
  limit: number;
}

function totalsOf<Name extends string>(
  db: Db,
  { from, filter }: Pick<PageQuery, "from" | "filter">,
  amounts: Record<Name, string>,
): Record<Name | "total", number> {
  const sums = Object.entries<string>(amounts).map(([name, amount]) => `total(${amount}) AS ${name}`);
  return db.one(
    `SELECT ${["count(*) AS total", ...sums].join(", ")} FROM ${from} WHERE ${filter.sql}`,
    ...filter.parameters,
  );
}

export function comparer(db: Db): (a: string, b: string) => number {
  const collator = new Intl.Collator(readSettings(db).language, { numeric: true });
  return (a, b) => collator.compare(a, b);
}

/** The ids on one page, so that the costly columns are read for those rows alone. */
function pageOfIds(
  db: Db,
  { from, id, tieBreak, filter, by }: PageQuery,
  { descending, offset, limit }: Paging,
): number[] {
  const source = `FROM ${from} WHERE ${filter.sql}`;
  if (typeof by === "string") {
    const order = `${by} ${descending ? "DESC" : "ASC"}${by === tieBreak ? "" : ` NULLS LAST, ${tieBreak}`}`;
    return db.column(`SELECT ${id} ${source} ORDER BY ${order} LIMIT ? OFFSET ?`, ...filter.parameters, limit, offset);
  }
  // SQLite knows no language's alphabet, so the distinct words are ordered here.
  const compare = comparer(db);
  const groups = db.all<{ words: string; ids: string }>(
    `SELECT coalesce(${by.words}, '') AS words, json_group_array(${id} ORDER BY ${tieBreak}) AS ids ${source} GROUP BY 1`,
    ...filter.parameters,
  );
  return groups
    .toSorted((a, b) => (descending ? -1 : 1) * compare(a.words, b.words))
    .flatMap((group) => JSON.parse(group.ids) as number[])
    .slice(offset, offset + limit);
}

interface List<Row, Amount extends string> extends PageQuery {
  /** SQL expressions to add up over all pages. */
  amounts: Record<Amount, string>;
  read: (db: Db, ids: number[]) => Row[];
}

/** One page of a list, with the number of rows and the sums over all its pages. */
export function listPage<Row, Amount extends string>(
  db: Db,
  list: List<Row, Amount>,
  paging: Paging,
): Page<Row> & Record<Amount, number> {
  return { rows: list.read(db, pageOfIds(db, list, paging)), ...totalsOf(db, list, list.amounts) };
}
