import type { ReactNode } from "react";
import { ExportButton } from "./export-button.tsx";
import type { Column } from "./table-columns.ts";

interface TableExportProps<Row> {
  name: string;
  columns: Column<Row>[];
  getRows: () => Promise<readonly Row[]>;
}

export function TableExport<Row>({ name, columns, getRows }: TableExportProps<Row>): ReactNode {
  const exported = columns.flatMap(({ title, kind = "text", value }) => (value ? [{ title, kind, value }] : []));
  return (
    <ExportButton
      name={name}
      getTable={async () => ({
        columns: exported.map(({ title, kind }) => ({ title, kind })),
        rows: (await getRows()).map((row) => exported.map(({ value }) => value(row))),
      })}
    />
  );
}
