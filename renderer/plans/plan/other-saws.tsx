import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import { IconBulb } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { SlabSaving } from "../../../shop/advice/other-saws.ts";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { query, useStrings } from "../../ui/index.ts";
import { hasLocks } from "../figures.ts";
import { useStartPlanning } from "../start-planning.ts";

const POLL_MILLISECONDS = 400;

/** The trial plans end when the page is left. Those that were cut short are tried again at the next visit. */
async function findSavings(planId: number, signal: AbortSignal): Promise<SlabSaving[]> {
  const task = await api.advice.otherSaws.start({ planId });
  while (!signal.aborted) {
    const { result, error, stopped } = await api.advice.otherSaws.status(task);
    if (stopped || error !== null) throw new Error(error ?? "The trial plans gave way to other work.");
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
  await api.tasks.stop(task);
  throw signal.reason;
}

/** Shows nothing until trial plans, made in the background, have found a way to open fewer slabs. */
export function OtherSaws({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const planning = useStartPlanning();
  const { data: saws } = useQuery(query.saws.list.queryOptions());
  const { id, version, state, change, edited, changes, request } = detail;
  const isOpenToChange = state === "draft" && !change && !edited && !hasLocks(detail) && changes.length === 0;
  const { data: savings = [] } = useQuery({
    queryKey: ["other saws", id, version, saws],
    queryFn: ({ signal }) => findSavings(id, signal),
    enabled: isOpenToChange && saws !== undefined,
    staleTime: "static",
    retry: false,
  });
  if (!isOpenToChange || savings.length === 0) return null;
  const best = savings.find(({ saw }) => saw);
  return (
    <Alert color="blue" role="status" icon={<IconBulb />} py="xs" flex="none">
      <Stack gap={6}>
        {savings
          .filter((saving) => saving === best || !saving.saw)
          .map(({ saw, slabs: count }) => (
            <Group key={saw?.id ?? 0} justify="space-between" gap="xs" wrap="nowrap">
              <Text size="sm">{saw ? t("sawSaves", { saw: saw.name, count }) : t("thirdStageSaves", { count })}</Text>
              {saw && (
                <Button
                  size="compact-sm"
                  variant="default"
                  flex="none"
                  loading={planning.isPending}
                  onClick={() => planning.mutate({ ...request, sawId: saw.id, kerf: undefined, trim: undefined })}
                >
                  {t("planOnSaw")}
                </Button>
              )}
            </Group>
          ))}
      </Stack>
    </Alert>
  );
}
