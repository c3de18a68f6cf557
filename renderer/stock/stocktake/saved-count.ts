import { useLocalStorage } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { query } from "../../ui/index.ts";
import type { Count } from "./count.ts";

export type SetCount = (count: Count | null | ((old: Count | null) => Count | null)) => void;

/** A count is no record until it is finished, so it waits on this computer, through a reload or a crash. */
export function useSavedCount(): [Count | null, SetCount] {
  const status = useQuery(query.app.status.queryOptions()).data;
  const [count, setCount] = useLocalStorage<Count | null>({
    key: `stocktake ${status?.sample ? "sample" : "shop"} ${status?.dataDir}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  return [count, setCount];
}
