import { Button, Select } from "@mantine/core";
import { IconListCheck } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { api } from "../../host/api.ts";
import { ALL_ROWS, EmptyState, useAction, useStrings, words } from "../../ui/index.ts";
import { useChoices } from "../choices.tsx";
import { StockPage } from "../stock-page.tsx";
import { Counting, type CountingTask } from "./counting.tsx";
import { stocktakeStrings } from "./strings.ts";

export default function StocktakeScreen(): ReactNode {
  const t = useStrings(stocktakeStrings);
  const w = useStrings(words);
  const { racks } = useChoices();
  const [task, setTask] = useState<CountingTask>();
  // The list is fixed when the count begins: a panel received meanwhile must not turn up as missing.
  const start = useAction(async (rack: string) => {
    const { rows } = await api.panels.list({ rack: rack || undefined, limit: ALL_ROWS });
    setTask({ rack, expected: rows });
  });
  return (
    <StockPage>
      {task ? (
        <Counting {...task} onEnd={() => setTask(undefined)} />
      ) : (
        <EmptyState icon={IconListCheck} title={t("title")} hint={t("hint")}>
          {racks.length > 0 && (
            <Select
              aria-label={w("rack")}
              placeholder={t("chooseRack")}
              searchable
              limit={200}
              data={racks}
              value={null}
              onChange={(rack) => rack && start.mutate(rack)}
            />
          )}
          <Button variant="default" loading={start.isPending} onClick={() => start.mutate("")}>
            {t("countAll")}
          </Button>
        </EmptyState>
      )}
    </StockPage>
  );
}
