import { Button } from "@mantine/core";
import { IconPencil, IconTag } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useParams } from "wouter";
import type { Block } from "../../../shop/blocks/types.ts";
import { api } from "../../host/api.ts";
import {
  ALL_ROWS,
  DataTable,
  Facts,
  listAddress,
  Loaded,
  Page,
  query,
  Section,
  useFormat,
  usePagedList,
  useStrings,
} from "../../ui/index.ts";
import { Movements } from "../ledger/movements.tsx";
import { panelHref, usePanelColumns } from "../panels/panel-columns.tsx";
import { StockState } from "../stock-state.tsx";
import { WriteOffDialog } from "../write-off-dialog.tsx";
import { BlockDialog } from "./block-dialog.tsx";
import { SawDialog } from "./saw-dialog.tsx";

export default function BlockPage(): ReactNode {
  const id = Number(useParams().id);
  const block = useQuery(query.blocks.get.queryOptions({ input: { id } }));
  return <Loaded query={block}>{(data) => <BlockView key={id} block={data} />}</Loaded>;
}

function BlockView({ block }: { block: Block }): ReactNode {
  const t = useStrings("screens/stock-blocks");
  const stock = useStrings("screens/stock");
  const w = useStrings("common");
  const format = useFormat();
  const [task, setTask] = useState<{ action: "edit" | "saw" | "writeOff"; block: Block }>();
  const close = (): void => setTask(undefined);
  const history = usePagedList("ledger", api.ledger.list, { blockId: block.id, descending: false });
  return (
    <Page
      title={`${w("block")} ${block.number}`}
      badge={<StockState state={block.state} />}
      subtitle={`${block.stone} · ${format.length(block.length, "stock")} × ${format.size(block.width, block.height, "stock")}`}
      back={{ href: listAddress("/stock/blocks"), label: w("blocks") }}
      actions={
        <>
          <Button
            variant="default"
            leftSection={<IconPencil size={16} />}
            onClick={() => setTask({ action: "edit", block })}
          >
            {w("edit")}
          </Button>
          {block.state === "whole" && (
            <>
              <Button variant="default" onClick={() => setTask({ action: "writeOff", block })}>
                {stock("writeOff")}
              </Button>
              <Button onClick={() => setTask({ action: "saw", block })}>{t("saw")}</Button>
            </>
          )}
        </>
      }
    >
      <Facts
        card
        note={block.note}
        facts={[
          [t("supplier"), block.supplier],
          [t("weight"), `${format.number(block.kilograms)} kg`],
          [`${w("price")} (${t(block.priceBasis)})`, format.money(block.price)],
          [t("freight"), format.money(block.freight)],
          [t("sawing"), format.money(block.sawing)],
          [t("wholeCost"), format.money(block.cost)],
          [w("received"), format.date(block.receivedOn)],
        ]}
      />
      {block.slabs > 0 && <BlockPanels block={block} />}
      <Section title={stock("history")}>
        <Loaded query={history.list}>
          {({ rows }) => <Movements label={stock("history")} rows={rows} paged={history.paged} maxHeight={300} />}
        </Loaded>
      </Section>
      {task?.action === "edit" && <BlockDialog block={task.block} onClose={close} />}
      {task?.action === "saw" && <SawDialog block={task.block} onClose={close} />}
      {task?.action === "writeOff" && (
        <WriteOffDialog
          name={block.number}
          cost={block.cost}
          onSubmit={(reason) => api.blocks.writeOff({ id: block.id, reason })}
          onClose={close}
        />
      )}
    </Page>
  );
}

function BlockPanels({ block }: { block: Block }): ReactNode {
  const t = useStrings("screens/stock-blocks");
  const stock = useStrings("screens/stock");
  const w = useStrings("common");
  const columns = usePanelColumns();
  const panels = useQuery(query.panels.list.queryOptions({ input: { blockId: block.id, limit: ALL_ROWS } }));
  const inStock = panels.data?.rows.filter(({ state }) => state === "available" || state === "reserved") ?? [];
  return (
    <Section
      title={w("panels")}
      hint={t("panelsHint", { slabs: block.slabs, inStock: block.inStock })}
      actions={
        inStock.length > 0 && (
          <Button
            variant="default"
            leftSection={<IconTag size={16} />}
            component={Link}
            href={`/print/labels?panels=${inStock.map(({ id }) => id).join(",")}`}
          >
            {stock("printLabels")}
          </Button>
        )
      }
    >
      <Loaded query={panels}>
        {({ rows }) => (
          <DataTable
            label={w("panels")}
            exportName={`${w("block")} ${block.number}`}
            rows={rows}
            columns={columns}
            rowKey={(panel) => panel.id}
            rowHref={panelHref}
            maxHeight={300}
          />
        )}
      </Loaded>
    </Section>
  );
}
