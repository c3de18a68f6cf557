import type { TaskStatus } from "../../shop/tasks.ts";

interface Polled {
  state: { data?: TaskStatus<unknown, unknown>; error: Error | null };
}

/** Query options that follow a task to its end, also while the window is behind another. */
export const UNTIL_ENDED = {
  refetchInterval: ({ state }: Polled): number | false => !state.error && state.data?.state === "running" && 200,
  refetchIntervalInBackground: true,
};
