import { squareMetres } from "../../measure/area.ts";
import { sumBy } from "../../measure/sum.ts";
import { FIELDS_OF, type Field } from "./columns/fields.ts";
import { columnLetter } from "./file/sheet.ts";
import { priceOfOne } from "./job-rows.ts";
import {
  isComplete,
  MAY_BE_KEPT,
  type Line,
  type Item,
  type LeftOutReason,
  type Problem,
  type Question,
  type Reading,
  type Remark,
} from "./reading.ts";
import type { Proposal } from "./store/import-list.ts";

export const ROW_FILTERS = ["all", "attention", "leftOut"] as const;
export type RowFilter = (typeof ROW_FILTERS)[number];

export interface PreviewRow {
  row: number;
  cells: (string | number)[];
  /** One, or one for each table that stands side by side. */
  items: Item[];
  leftOut?: LeftOutReason | "taken";
  /** Whether the user can tick and untick it. */
  canTake: boolean;
  problems: Problem[];
  hasWarning: boolean;
}

export interface Preview {
  sheets: string[];
  sheet: string;
  headerRow: number;
  /** What a column can be matched to. */
  fields: readonly Field[];
  columns: { letter: string; title: string; field: Field | null; table: number }[];
  questions: Question[];
  /** Those of the whole file. A row's are with the row. */
  problems: string[];
  remarks: Pick<Remark, "level" | "message">[];
  /** Of the rows that will be taken. `area` is in m², and `value` in major units. */
  totals: { rows: number; quantity: number; area: number; value: number; orders: number };
  counts: Record<RowFilter | "bad", number>;
  rows: PreviewRow[];
  isReady: boolean;
}

export interface RowPage {
  filter: RowFilter;
  offset: number;
  limit: number;
}

/** The lines of tables that stand side by side, as the one row that they are in the sheet. */
function cellsOf(lines: Line[]): Line["cells"] {
  return lines.reduce<Line["cells"]>((cells, line) => [...cells, ...line.cells.slice(cells.length)], []);
}

function previewRows({ lines, columns }: Reading, { problems, remarks, skipped }: Proposal): PreviewRow[] {
  const problemsOf = Map.groupBy(problems, ({ row }) => row);
  const warned = new Set(remarks.filter(({ level }) => level === "warning").flatMap(({ rows }) => rows));
  const reasonOf = ({ item, leftOut }: Line): PreviewRow["leftOut"] => (item && skipped.has(item) ? "taken" : leftOut);
  const isOneTable = !columns.at(-1)?.table;
  const rows = isOneTable
    ? lines.map((line) => [line])
    : [
        ...Map.groupBy(
          lines.toSorted((a, b) => a.row - b.row),
          ({ row }) => row,
        ).values(),
      ];
  return rows.map((parts) => {
    const [{ row, cells }] = parts;
    const leftOut = parts.every(reasonOf) ? reasonOf(parts[0]) : undefined;
    return {
      row,
      cells: isOneTable ? cells : cellsOf(parts),
      items: parts.flatMap((line) => (line.item && !reasonOf(line) ? line.item : [])),
      leftOut,
      canTake: !leftOut || leftOut === "chosen" || MAY_BE_KEPT.some((reason) => reason === leftOut),
      problems: problemsOf.get(row) ?? [],
      hasWarning: warned.has(row),
    };
  });
}

function totalsOf({ items, orders }: Proposal): Preview["totals"] {
  const total = (ofOne: (item: Item) => number): number => sumBy(items, (item) => ofOne(item) * (item.quantity ?? 0));
  return {
    rows: items.length,
    quantity: total(() => 1),
    area: total(({ length, width }) => squareMetres(length, width)),
    value: total((item) => priceOfOne(item) ?? 0),
    orders: orders.length,
  };
}

/** All that the user needs to judge an import, with one page of its rows. */
export function previewOf(reading: Reading, proposal: Proposal, { filter, offset, limit }: RowPage): Preview {
  const all = previewRows(reading, proposal);
  const bad = all.filter(({ problems }) => problems.length > 0);
  const warned = all.filter(({ problems, hasWarning }) => hasWarning && problems.length === 0);
  const rows = { all, attention: [...bad, ...warned], leftOut: all.filter(({ leftOut }) => leftOut) };
  return {
    sheets: reading.sheets,
    sheet: reading.sheet,
    headerRow: reading.headerRow,
    fields: FIELDS_OF[reading.kind],
    columns: reading.columns.map(({ index, title, field, table = 0 }) => ({
      letter: columnLetter(index),
      title,
      field,
      table,
    })),
    questions: proposal.questions,
    problems: proposal.problems.filter(({ row }) => row === undefined).map(({ message }) => message),
    remarks: proposal.remarks.map(({ level, message }) => ({ level, message })),
    totals: totalsOf(proposal),
    counts: { all: all.length, attention: rows.attention.length, leftOut: rows.leftOut.length, bad: bad.length },
    rows: rows[filter].slice(offset, offset + limit),
    isReady: isComplete(proposal),
  };
}
