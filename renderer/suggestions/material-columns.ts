import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { Material, MaterialStock } from "../../shop/stock/types.ts";
import { cellValue, type GridColumn, query, useFormat, useReaders, useStrings } from "../ui/index.ts";
import { useChoices } from "./choices.tsx";
import { fillMaterial } from "./material-cells.ts";

type MaterialKey = keyof Material;
/** A row with an `id` is a stored record, whose empty cells mean that nothing was stated. */
type MaterialRow = Record<MaterialKey, string> & { id?: number };

export interface MaterialColumns {
  columns: GridColumn<MaterialKey>[];
  /** Each row's material, with its empty cells filled in. */
  materials: Material[];
  known: MaterialStock[] | undefined;
}

export function useMaterialColumns(rows: MaterialRow[]): MaterialColumns {
  const w = useStrings("common");
  const format = useFormat();
  const read = useReaders();
  const { stones, finishes } = useChoices();
  const known = useQuery(query.materials.list.queryOptions()).data;
  return useMemo(() => {
    const materials: Material[] = [];
    for (const row of rows) {
      const stone = row.stone.trim() || undefined;
      const finish = row.finish.trim() || undefined;
      const typed = { stone, finish, thickness: cellValue(read.lengthOrZero, row.thickness) };
      const isNew = row.id === undefined;
      materials.push(isNew ? fillMaterial(typed, materials.at(-1), known ?? []) : fillMaterial(typed, undefined, []));
    }
    const at = (index: number): Material => materials[index] ?? fillMaterial({}, materials.at(-1), known ?? []);
    const columns: GridColumn<MaterialKey>[] = [
      { key: "stone", title: w("stone"), width: 118, choices: stones, placeholder: (_, index) => at(index).stone },
      {
        key: "thickness",
        title: format.titleWithUnit(w("thickness")),
        width: 74,
        align: "right",
        read: read.lengthOrZero,
        placeholder: (_, index) => (at(index).thickness > 0 ? format.thickness(at(index).thickness) : ""),
      },
      { key: "finish", title: w("finish"), width: 76, choices: finishes, placeholder: (_, index) => at(index).finish },
    ];
    return { columns, materials, known };
  }, [rows, known, stones, finishes, w, format, read]);
}
