import { Affix, Button, Group, Paper, Progress, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useSyncExternalStore } from "react";
import type { WorkStatus } from "../../shop/work/long-work.ts";
import { api } from "../host/api.ts";
import { hasSlowCall, watchSlowCalls } from "../host/slow-calls.ts";
import { query, useAction, useFormat, useStrings } from "../ui/index.ts";

const CHECK_MILLISECONDS = 200;
/** Above dialogs, since a save that waits may have come from one. */
const LAYER = 390;

/** While this window waits for an answer: what the shop is busy with, how far it is, and Stop. */
export function LongWork(): ReactNode {
  return useSyncExternalStore(watchSlowCalls, hasSlowCall) && <WorkCards />;
}

function WorkCards(): ReactNode {
  const running = useQuery(query.work.list.queryOptions({ refetchInterval: CHECK_MILLISECONDS, gcTime: 0 })).data ?? [];
  return (
    <Affix position={{ bottom: 20, right: 20 }} zIndex={LAYER} className="no-print">
      <Stack gap="xs" w={400}>
        {[...Map.groupBy(running, ({ kind }) => kind)].map(
          ([kind, alike]) => kind !== "background" && <WorkCard key={kind} kind={kind} alike={alike} />,
        )}
      </Stack>
    </Affix>
  );
}

interface WorkCardProps {
  kind: Exclude<WorkStatus["kind"], "background">;
  /** Several saves may wait for the same lock. */
  alike: WorkStatus[];
}

function WorkCard({ kind, alike }: WorkCardProps): ReactNode {
  const t = useStrings("screens/work");
  const format = useFormat();
  const stop = useAction(() => Promise.all(alike.map(({ id }) => api.work.stop({ id }))));
  const [{ fraction, stopped }] = alike;
  const isUnknown = fraction === 0;
  return (
    <Paper withBorder shadow="lg" p="md" radius="md">
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <div role="status">
          <Text fw={600}>{t(stopped ? "stopping" : kind)}</Text>
          <Text size="sm" c="dimmed">
            {t(`${kind}Hint`)}
          </Text>
        </div>
        {kind !== "open" && (
          <Button size="xs" variant="default" flex="none" disabled={stopped} onClick={() => stop.mutate()}>
            {t("stop")}
          </Button>
        )}
      </Group>
      <Group gap="xs" mt="sm" wrap="nowrap" h={18}>
        <Progress.Root flex={1}>
          <Progress.Section
            value={isUnknown ? 100 : 100 * fraction}
            animated={isUnknown}
            withAria={!isUnknown}
            aria-label={isUnknown ? undefined : t(kind)}
          />
        </Progress.Root>
        {!isUnknown && (
          <Text size="xs" c="dimmed" w={32} ta="right">
            {format.percent(Math.floor(100 * fraction) / 100)}
          </Text>
        )}
      </Group>
    </Paper>
  );
}
