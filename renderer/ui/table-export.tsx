import type { ReactNode } from "react";
import { ExportButton } from "./export-button.tsx";
import type { Column } from "./table-columns.ts";

interface TableExportProps<Row> {
  name: string;
  columns: Column<Row>[];
  getRows: () => Promise<readonly Row[]>;
}

const ROWS_BETWEEN_PAUSES = 2000;

/** Lets the window draw and take clicks meanwhile. */
async function mapWithPauses<Row, Result>(rows: readonly Row[], convert: (row: Row) => Result): Promise<Result[]> {
  const results: Result[] = [];
  for (const row of rows) {
    if (results.push(convert(row)) % ROWS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return results;
}

export function TableExport<Row>({ name, columns, getRows }: TableExportProps<Row>): ReactNode {
  const exported = columns.flatMap(({ title, kind = "text", value }) => (value ? [{ title, kind, value }] : []));
  return (
    <ExportButton
      name={name}
      getTable={async () => ({
        columns: exported.map(({ title, kind }) => ({ title, kind })),
        rows: await mapWithPauses(await getRows(), (row) => exported.map(({ value }) => value(row))),
      })}
    />
  );
}
