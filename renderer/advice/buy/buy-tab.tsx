import { Alert, Button, Group } from "@mantine/core";
import { IconCircleCheck, IconPlus, IconShoppingCart } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import type { WantedMaterial } from "../../../shop/advice/offers.ts";
import { Certainty, useQuestion } from "../../tasks/question.tsx";
import { EmptyState, Form, Loaded, query, Section, useStrings } from "../../ui/index.ts";
import { ShortageCard } from "./shortage-card.tsx";
import { blankRow, type SlabRow, SlabRows } from "./slab-rows.tsx";

/** `?quote=7` counts that quote with the open orders. */
export function BuyTab(): ReactNode {
  const t = useStrings("screens/advice-buy");
  const quote = Number(useSearchParams()[0].get("quote"));
  const quoteIds = quote > 0 ? [quote] : undefined;
  const materials = useQuery(query.advice.materials.queryOptions({ input: { quoteIds }, gcTime: 0 }));
  return (
    <Loaded query={materials}>
      {(wanted) =>
        wanted.length > 0 ? (
          <BuyQuestion materials={wanted} quoteIds={quoteIds} />
        ) : (
          <EmptyState icon={IconShoppingCart} title={t("noOrdersTitle")} hint={t("noOrdersHint")} />
        )
      }
    </Loaded>
  );
}

function BuyQuestion({ materials, quoteIds }: { materials: WantedMaterial[]; quoteIds?: number[] }): ReactNode {
  const t = useStrings("screens/advice-buy");
  const { ask, isRunning, progress, answer } = useQuestion("buy", quoteIds?.join());
  const [rows, setRows] = useState<SlabRow[]>(() =>
    materials.map(({ id, lastSlab }) => ({ ...blankRow(id), ...lastSlab })),
  );
  const slabs = rows.flatMap(({ materialId, length, width, cost }) =>
    length && width && cost !== null ? [{ materialId, length, width, cost }] : [],
  );
  return (
    <>
      <Form onSubmit={() => ask({ slabs, quoteIds })}>
        <Section title={t("slabsTitle")} hint={`${t("slabsHint")} ${quoteIds ? t("withQuote") : ""}`}>
          <SlabRows materials={materials} rows={rows} onChange={setRows} />
          <Group justify="space-between">
            <Button
              variant="default"
              leftSection={<IconPlus size={16} />}
              onClick={() => setRows([...rows, blankRow(rows.at(-1)?.materialId ?? materials[0].id)])}
            >
              {t("addSize")}
            </Button>
            <Button type="submit" disabled={isRunning}>
              {t("ask")}
            </Button>
          </Group>
          {progress}
        </Section>
      </Form>
      {answer && <Certainty proven={answer.proven} />}
      {answer?.shortages.length === 0 && (
        <Alert color="green" role="status" icon={<IconCircleCheck />}>
          {t("enough")}
        </Alert>
      )}
      {answer?.shortages.map((shortage) => (
        <ShortageCard key={shortage.materialId} shortage={shortage} />
      ))}
    </>
  );
}
