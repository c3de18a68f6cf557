import { useQuery } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { query, refreshQueries } from "../ui/queries.ts";

const CHECK_MILLISECONDS = 3000;

/** Reads the screen's records again when another window, or the command line, has changed any. */
export function useFreshRecords(): { connected: boolean } {
  const { data: revision, isError } = useQuery(
    query.app.revision.queryOptions({ refetchInterval: CHECK_MILLISECONDS }),
  );
  const seen = useRef(revision);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== revision) void refreshQueries();
    seen.current = revision;
  }, [revision]);
  return { connected: !isError };
}
