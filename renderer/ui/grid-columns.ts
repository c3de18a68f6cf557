import { useMemo } from "react";
import { useFormat } from "./format.ts";
import type { GridColumn } from "./grid-rows.ts";
import { useStrings } from "./preferences.ts";
import { useReaders } from "./readers.ts";

interface CommonColumns {
  size: GridColumn<"length" | "width">[];
  quantity: GridColumn<"quantity">;
}

/** The columns that most grids have. */
export function useCommonColumns(): CommonColumns {
  const w = useStrings("common");
  const format = useFormat();
  const read = useReaders();
  return useMemo(
    () => ({
      size: (["length", "width"] as const).map((key) => ({
        key,
        title: format.titleWithUnit(w(key)),
        width: 70,
        align: "right",
        read: read.length,
        required: true,
      })),
      quantity: {
        key: "quantity",
        title: w("quantity"),
        width: 66,
        align: "right",
        read: read.count,
        placeholder: "1",
      },
    }),
    [w, format, read],
  );
}
