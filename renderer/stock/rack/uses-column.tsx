import { Text } from "@mantine/core";
import type { RackRow } from "../../../shop/rack/rack.ts";
import type { Use } from "../../../shop/rack/uses.ts";
import { type Column, TextLink, useFormat, useStrings } from "../../ui/index.ts";
import { lineName, orderHref } from "../panels/remnant-uses.tsx";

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
    value: (row) => row.firstUse && `${lineName(row.firstUse)}: ${piecesOf(row.firstUse)} ${moreOf(row)}`.trim(),
    render: (row) =>
      row.firstUse && (
        <>
          <TextLink href={orderHref(row.firstUse)}>{lineName(row.firstUse)}</TextLink>: {piecesOf(row.firstUse)}{" "}
          <Text span inherit c="dimmed">
            {moreOf(row)}
          </Text>
        </>
      ),
  };
}
