import type { AppStatus } from "../../shop/app/status.ts";
import { navigate } from "./address.ts";
import { query, queryClient } from "./queries.ts";
import { forgetUnsavedEdits } from "./unsaved.ts";

/** After other records were opened (the sample, the real shop, a backup), nothing read from the old ones may show. */
export function showOpenedShop(status: AppStatus): void {
  forgetUnsavedEdits();
  navigate("/");
  queryClient.setQueryData(query.app.status.queryKey(), status);
  const ofTheApp = queryClient.getQueryCache().findAll({ queryKey: query.app.key() });
  queryClient.removeQueries({ predicate: (cached) => !ofTheApp.includes(cached) });
}
