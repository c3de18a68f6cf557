import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { api } from "../host/api.ts";
import { confirm, notify, query, useAction, useStrings } from "../ui/index.ts";

/** Clears the drafts that can no longer be released. It is not there while there are none. */
export function StaleDrafts(): ReactNode {
  const t = useStrings("screens/plans-actions");
  const { data: drafts = [] } = useQuery(query.plans.stale.queryOptions());
  const count = drafts.length;
  const title = t("clearStale", { count });
  const clear = useAction(async () => {
    const ids = drafts.map(({ id }) => id);
    const edited = drafts.flatMap(({ id, isEdited }) => (isEdited ? id : []));
    const message = [
      t("clearStaleQuestion", { count, plans: ids.join(", ") }),
      edited.length > 0 && t("someEdited", { plans: edited.join(", ") }),
    ];
    if (!(await confirm({ title, action: title, message: message.filter(Boolean).join(" "), danger: true }))) return;
    notify(t("cleared", { count: await api.plans.discardStale({ ids }) }));
  });
  return (
    count > 0 && (
      <Button variant="default" onClick={() => clear.mutate()}>
        {title}
      </Button>
    )
  );
}
