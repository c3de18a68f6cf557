import { type ReactNode, useMemo, useState } from "react";
import {
  type GridColumn,
  isBlank,
  SheetGrid,
  TICKED,
  useCommonColumns,
  useGridProblems,
  useReaders,
  useStrings,
} from "../ui/index.ts";
import { stockStrings } from "./strings.ts";

type Row = Record<"length" | "width" | "sawnEdges", string>;
const createRow = (): Row => ({ length: "", width: "", sawnEdges: "" });

interface Salvage {
  grid: ReactNode;
  /** `undefined` while a cell cannot be read; the grid then marks it. */
  read: () => { length: number; width: number; sawnEdges: boolean }[] | undefined;
}

/** The sound rectangles that are kept from a broken panel or piece. */
export function useSalvage(): Salvage {
  const t = useStrings(stockStrings);
  const { length: readLength } = useReaders();
  const { size } = useCommonColumns();
  const [rows, setRows] = useState<Row[]>([]);
  const columns = useMemo<GridColumn<keyof Row>[]>(
    () => [...size, { key: "sawnEdges", title: t("sawnEdges"), tick: true, width: 70 }],
    [size, t],
  );
  const { problems, accept } = useGridProblems(rows, columns);
  return {
    grid: (
      <SheetGrid
        label={t("salvage")}
        rows={rows}
        onChange={setRows}
        columns={columns}
        problems={problems}
        createRow={createRow}
        maxHeight={200}
      />
    ),
    read: () => {
      if (!accept()) return undefined;
      return rows
        .filter((row) => !isBlank(row, columns))
        .map((row) => ({
          length: readLength(row.length).value!,
          width: readLength(row.width).value!,
          sawnEdges: row.sawnEdges === TICKED,
        }));
    },
  };
}
