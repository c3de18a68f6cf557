import { Checkbox, Group, Stack, Text, Title } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { squareMetres } from "../../../measure/area.ts";
import { sumBy } from "../../../measure/sum.ts";
import type { Order } from "../../../shop/orders/types.ts";
import { type CellProblem, type GridNote, SheetGrid, useFormat, useStrings } from "../../ui/index.ts";
import { createLine, type LineRow, type OrderDraft } from "./draft.ts";
import { LineWarnings } from "./line-warnings.tsx";
import { LinesExport } from "./lines-export.tsx";
import { type Line, type Lines, lineValue, RULE_COLUMNS } from "./use-lines.ts";

interface OrderLinesProps extends Lines {
  order: Order | undefined;
  draft: OrderDraft;
  problems: CellProblem[];
  onChange: (rows: LineRow[]) => void;
}

export function OrderLines({ order, draft, columns, lines, stock, problems, onChange }: OrderLinesProps): ReactNode {
  const t = useStrings("screens/orders-editor");
  const orders = useStrings("screens/orders");
  const format = useFormat();
  const [rulesWanted, setRulesWanted] = useState(false);
  const rulesUsed = draft.rows.some((row) => RULE_COLUMNS.some((key) => row[key] !== ""));
  if (rulesUsed && !rulesWanted) setRulesWanted(true);
  const filled = lines.filter((line) => line !== undefined);
  const valueOf = (line: Line | undefined): number => (line ? lineValue(line, draft.minimumArea ?? 0) : 0);
  const pieces = sumBy(filled, (line) => line.quantity);

  const stored = new Map(order?.lines.map((line) => [line.id, line]));
  const progress = (["planned", "cut", "remaining"] as const).map((key): GridNote<LineRow> => ({
    title: orders(key),
    width: 46,
    align: "right",
    show: (row, index) => {
      const { planned = 0, cut = 0 } = stored.get(row.id ?? 0) ?? {};
      return format.number({ planned, cut, remaining: (lines[index]?.quantity ?? 0) - planned - cut }[key]);
    },
  }));
  const value: GridNote<LineRow> = {
    title: orders("value"),
    width: 96,
    align: "right",
    show: (_, index) => format.money(valueOf(lines[index])),
  };
  const unplanned = lines.map((line) => {
    const { planned = 0, cut = 0 } = stored.get(line?.id ?? 0) ?? {};
    return line && line.quantity > planned + cut && line.length > 0 && line.width > 0 ? line : undefined;
  });
  // Beside the columns for rules there is no room for counts that are all nought.
  const showsProgress =
    order !== undefined && order.state !== "quote" && (!rulesWanted || order.remaining < order.quantity);
  return (
    <Stack gap="xs">
      <Group gap="md">
        <Title order={2}>{t("lines")}</Title>
        <Text c="dimmed" size="sm" flex={1}>
          {t("pieces", { count: pieces, number: format.number(pieces) })} ·{" "}
          {format.area(sumBy(filled, (line) => line.quantity * squareMetres(line.length, line.width)))} ·{" "}
          <b>{format.money(sumBy(filled, valueOf))}</b>
        </Text>
        <Checkbox
          size="xs"
          className="no-print"
          label={t("showRules")}
          checked={rulesWanted}
          disabled={rulesUsed}
          onChange={(event) => setRulesWanted(event.currentTarget.checked)}
        />
        {order && <LinesExport order={order} />}
      </Group>
      <SheetGrid
        label={t("lines")}
        rows={draft.rows}
        onChange={onChange}
        columns={rulesWanted ? columns : columns.filter(({ key }) => !RULE_COLUMNS.includes(key))}
        notes={showsProgress ? [...progress, value] : [value]}
        problems={problems}
        createRow={createLine}
        maxHeight={Math.max(260, innerHeight - 350)}
      />
      {order?.state !== "done" && order?.state !== "cancelled" && (
        <LineWarnings lines={unplanned} stock={stock} promised={draft.promised} goneSlabs={order?.goneSlabs ?? []} />
      )}
    </Stack>
  );
}
