import { useQuery } from "@tanstack/react-query";
import type { Paper } from "../../sheets/input.ts";
import { query } from "../ui/index.ts";

/** From the status that the app has read already, so a preview never starts on the wrong paper. */
export function useShopPaper(): Paper {
  return useQuery(query.app.status.queryOptions()).data?.settings.paper ?? "A4";
}
