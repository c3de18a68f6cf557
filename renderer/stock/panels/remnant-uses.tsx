import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Use } from "../../../shop/rack/uses.ts";
import { type Column, DataTable, query, Section, useStrings } from "../../ui/index.ts";

export const orderHref = ({ orderId }: Use): string => `/orders/${orderId}`;
export const lineName = ({ reference, position }: Use): string => `${reference}/${position}`;

/** All the open lines that one remnant could give. */
export function RemnantUses({ remnantId }: { remnantId: number }): ReactNode {
  const t = useStrings("screens/stock-rack");
  const uses = useQuery(query.remnants.uses.queryOptions({ input: { id: remnantId } })).data ?? [];
  if (uses.length === 0) return null;
  const columns: Column<Use>[] = [
    { key: "line", title: t("line"), width: 150, value: lineName },
    { key: "label", title: t("label"), value: (use) => use.label },
    ...(["length", "width"] as const).map((side): Column<Use> => ({
      key: side,
      title: t(side),
      kind: "length",
      measures: "cut",
      value: (use) => use[side],
    })),
    { key: "pieces", title: t("pieces"), kind: "number", value: (use) => use.pieces },
    { key: "dueOn", title: t("dueOn"), kind: "date", value: (use) => use.dueOn },
  ];
  return (
    <Section title={t("couldGive")} hint={t("couldGiveHint")}>
      <DataTable
        label={t("couldGive")}
        rows={uses}
        columns={columns}
        rowKey={(use) => use.lineId}
        rowHref={orderHref}
        maxHeight={260}
      />
    </Section>
  );
}
