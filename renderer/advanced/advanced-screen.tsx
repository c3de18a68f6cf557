import { Button, NativeSelect } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { IconPlayerPlay, IconPlayerStop } from "@tabler/icons-react";
import { skipToken, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { api } from "../host/api.ts";
import { showInTaskbar } from "../tasks/taskbar.ts";
import { Caution, Loaded, Page, query, useAction, useStrings } from "../ui/index.ts";
import { type ListedMethod, MethodPicker, type Picks } from "./method-picker.tsx";
import { Results } from "./results.tsx";

const POLL_MILLISECONDS = 400;
const SECONDS = [2, 5, 10, 30, 60, 300];
const MOST_ORDERS_LISTED = 200;
/** Stands in the place of an order's id. */
const EXAMPLES = "examples";

/** Kept while the window is open, so that a comparison is still there after a look at another screen. */
interface Setup {
  orderId: string;
  seconds: number;
  picks: Picks;
  taskId?: string;
}

export default function AdvancedScreen(): ReactNode {
  const methods = useQuery(query.methods.list.queryOptions());
  const orders = useQuery(query.orders.list.queryOptions({ input: { states: ["open"], limit: MOST_ORDERS_LISTED } }));
  const toPlan = orders.data?.rows.filter(({ remaining }) => remaining > 0) ?? [];
  const hasOrders = toPlan.length > 0 || (orders.data?.total ?? 0) > MOST_ORDERS_LISTED;
  return (
    <Loaded query={orders}>
      {() => (
        <Loaded query={methods}>
          {(listed) => <Comparison methods={listed} orders={toPlan} hasOrders={hasOrders} />}
        </Loaded>
      )}
    </Loaded>
  );
}

interface ComparisonProps {
  methods: ListedMethod[];
  orders: { id: number; reference: string }[];
  hasOrders: boolean;
}

function Comparison({ methods, orders, hasOrders }: ComparisonProps): ReactNode {
  const t = useStrings("screens/advanced");
  const common = useStrings("screens/plans");
  const defaultValue = { orderId: "", seconds: 5, picks: {} };
  const [setup, setSetup] = useSessionStorage<Setup>({
    key: "method-comparison",
    defaultValue,
    getInitialValueInEffect: false,
  });
  const change = (changes: Partial<Setup>): void => setSetup((before) => ({ ...before, ...changes }));
  const status = useQuery({
    ...query.methods.status.queryOptions({ input: setup.taskId ? { taskId: setup.taskId } : skipToken }),
    refetchInterval: ({ state }) => !state.error && state.data?.state === "running" && POLL_MILLISECONDS,
  });
  // The shop forgets a comparison when it is restarted or switched.
  const task = status.error ? undefined : status.data;
  const stop = useAction(api.tasks.stop);
  const compare = useAction(api.methods.compare, {
    onSuccess: ({ taskId }) => {
      change({ taskId });
      showInTaskbar("busy");
    },
  });

  const order = orders.find(({ id }) => `${id}` === setup.orderId);
  const isOnExamples = !hasOrders || setup.orderId === EXAMPLES;
  const request = isOnExamples ? undefined : { orderIds: order && [order.id] };
  const chosen = methods
    .filter(({ name }) => !setup.picks[name]?.leftOut)
    .map(({ name }) => ({ name, options: setup.picks[name]?.options ?? {} }));
  const isRunning = task?.state === "running";
  const startOrStop = (): void =>
    isRunning
      ? stop.mutate({ taskId: task.taskId })
      : compare.mutate({ request, methods: chosen, secondsEach: setup.seconds });

  const actions = (
    <>
      <NativeSelect
        aria-label={t("orders")}
        data={[
          { value: "", label: t("allOpenOrders"), disabled: !hasOrders },
          { value: EXAMPLES, label: t("examplesOnly") },
          ...orders.map(({ id, reference }) => ({ value: `${id}`, label: reference })),
        ]}
        value={isOnExamples ? EXAMPLES : (order?.id ?? "")}
        onChange={(event) => change({ orderId: event.currentTarget.value })}
        maw={220}
      />
      <NativeSelect
        aria-label={t("timeEach")}
        data={SECONDS.map((seconds) => ({ value: `${seconds}`, label: t("seconds", { seconds }) }))}
        value={setup.seconds}
        onChange={(event) => change({ seconds: Number(event.currentTarget.value) })}
      />
      <Button
        variant={isRunning ? "default" : "filled"}
        leftSection={isRunning ? <IconPlayerStop size={16} /> : <IconPlayerPlay size={16} />}
        disabled={!isRunning && chosen.length === 0}
        onClick={() => compare.isPending || startOrStop()}
      >
        {t(isRunning ? "stop" : "compare")}
      </Button>
    </>
  );
  return (
    <Page title={t("advanced")} subtitle={task?.isWaiting ? common("waitingTurn") : t("subtitle")} actions={actions}>
      {!hasOrders && <Caution>{t("noOrders")}</Caution>}
      {task?.progress && <Results runs={task.progress} />}
      <MethodPicker methods={methods} picks={setup.picks} onChange={(picks) => change({ picks })} />
    </Page>
  );
}
