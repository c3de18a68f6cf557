import { Button, Group, Progress, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { IconCut } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { PlanSummary } from "../../shop/plans/types.ts";
import { planCode } from "../print/sheet-plan.ts";
import { EmptyState, Loaded, Page, query, TextLink, useFormat, useStrings } from "../ui/index.ts";

const MOST_LISTED = 500;

export default function SawListScreen(): ReactNode {
  const t = useStrings("screens/saw");
  const plans = useQuery(query.plans.list.queryOptions({ input: { states: ["released"], limit: MOST_LISTED } }));
  return (
    <Page title={t("saw")} subtitle={t("subtitle")}>
      <Loaded query={plans}>
        {({ rows }) =>
          rows.length === 0 ? (
            <EmptyState icon={IconCut} title={t("nothingReleased")} hint={t("nothingReleasedHint")}>
              <Button component={Link} href="/plans">
                {t("goToPlans")}
              </Button>
            </EmptyState>
          ) : (
            <SimpleGrid cols={{ base: 1, md: 2 }}>
              {rows
                .toSorted((a, b) => a.id - b.id)
                .map((plan) => (
                  <PlanCard key={plan.id} plan={plan} />
                ))}
            </SimpleGrid>
          )
        }
      </Loaded>
    </Page>
  );
}

function PlanCard({ plan }: { plan: PlanSummary }): ReactNode {
  const t = useStrings("screens/saw");
  const format = useFormat();
  const { id, name, panelCount, panelsCut, panelsLeft } = plan;
  const progress = t("progress", { done: panelsCut, total: panelCount });
  return (
    <Stack component="section" aria-label={planCode(id)} className="surface" p="lg" gap="sm">
      <div>
        <Title order={2} fz="xl">
          <TextLink href={`/plans/${id}`}>{planCode(id)}</TextLink> {name}
        </Title>
        <Text c="dimmed" size="sm">
          {plan.sawName} · {t("releasedOn", { date: format.date(plan.releasedAt ?? plan.createdAt) })}
        </Text>
      </div>
      <Text lineClamp={2} flex={1}>
        {plan.references.join(", ")}
      </Text>
      <Progress value={(100 * (panelCount - panelsLeft)) / panelCount} size="lg" aria-label={progress} />
      <Text size="sm">{progress}</Text>
      <Group gap="xs">
        <Button component={Link} href={`/saw/${id}`} size="lg" flex="1 0 auto">
          {t(panelsLeft < panelCount ? "carryOn" : "start")}
        </Button>
        <Button component={Link} href={`/print/plan/${id}`} size="lg" variant="default">
          {t("cutSheets")}
        </Button>
        <Button component={Link} href={`/print/plan/${id}/labels`} size="lg" variant="default">
          {t("labels")}
        </Button>
      </Group>
    </Stack>
  );
}
