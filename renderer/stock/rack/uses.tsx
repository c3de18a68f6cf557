import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { RackRow } from "../../../shop/rack/rack.ts";
import type { Use } from "../../../shop/rack/uses.ts";
import { type Column, DataTable, query, Section, TextLink, useFormat, useStrings } from "../../ui/index.ts";

const orderHref = ({ orderId }: Use): string => `/orders/${orderId}`;
const lineName = ({ reference, position }: Use): string => `${reference}/${position}`;

/** The most urgent line that each remnant could give, and how many more there are. */
export function useUsesColumn(): Column<RackRow> {
  const t = useStrings("screens/stock-rack");
  const format = useFormat();
  const piecesOf = ({ pieces, label, length, width }: Use): string =>
    label ? `${pieces} × ${label}` : t("piecesOf", { pieces, size: format.size(length, width, "cut") });
  const moreOf = ({ useCount }: RackRow): string =>
    useCount > 1 ? t("moreLines", { count: useCount - 1, number: format.number(useCount - 1) }) : "";
  return {
    key: "uses",
    title: t("couldGive"),
    sortable: false,
    value: (row) => row.firstUse && [lineName(row.firstUse), piecesOf(row.firstUse), moreOf(row)].join(" ").trim(),
    render: (row) =>
      row.firstUse && (
        <>
          <TextLink href={orderHref(row.firstUse)}>{lineName(row.firstUse)}</TextLink> {piecesOf(row.firstUse)}{" "}
          <Text span inherit c="dimmed">
            {moreOf(row)}
          </Text>
        </>
      ),
  };
}

/** All the open lines that one remnant could give. */
export function Uses({ remnantId }: { remnantId: number }): ReactNode {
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
