import type { ReactNode } from "react";
import type { Order, OrderLine } from "../../../shop/orders/types.ts";
import { type Column, useStrings } from "../../ui/index.ts";
import { TableExport } from "../../ui/table-export.tsx";

/** Exports the lines as they are stored, priced by the piece so that the file imports back the same. */
export function LinesExport({ order }: { order: Order }): ReactNode {
  const t = useStrings("screens/orders-editor");
  const orders = useStrings("screens/orders");
  const w = useStrings("common");
  const kit = useStrings("screens/kit");
  const columns: Column<OrderLine>[] = [
    { key: "label", title: t("label"), value: (line) => line.label },
    { key: "length", title: w("length"), kind: "length", value: (line) => line.length },
    { key: "width", title: w("width"), kind: "length", value: (line) => line.width },
    { key: "quantity", title: w("quantity"), kind: "number", value: (line) => line.quantity },
    { key: "stone", title: w("stone"), value: (line) => line.stone },
    { key: "thickness", title: w("thickness"), kind: "length", value: (line) => line.thickness || null },
    { key: "finish", title: w("finish"), value: (line) => line.finish },
    { key: "price", title: w("price"), kind: "money", value: (line) => line.piecePrice },
    { key: "mayTurn", title: t("mayTurn"), value: (line) => kit(line.mayTurn ? "yes" : "no") },
    { key: "leastGrade", title: t("leastGrade"), value: (line) => line.leastGrade },
    ...(["planned", "cut", "remaining"] as const).map((key): Column<OrderLine> => ({
      key,
      title: orders(key),
      kind: "number",
      value: (line) => line[key],
    })),
  ];
  return <TableExport name={order.reference} columns={columns} getRows={async () => order.lines} />;
}
