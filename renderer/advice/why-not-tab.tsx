import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { UncutLines } from "../plans/uncut/uncut-lines.tsx";
import { Loaded, query, useStrings } from "../ui/index.ts";
import { OneDraft } from "./drafts.tsx";

export function WhyNotTab(): ReactNode {
  const t = useStrings("screens/advice");
  return <OneDraft hint={t("whyNotHint")}>{(planId) => <UncutOf planId={planId} />}</OneDraft>;
}

function UncutOf({ planId }: { planId: number }): ReactNode {
  const t = useStrings("screens/advice");
  const plan = useQuery(query.plans.get.queryOptions({ input: { id: planId } }));
  return (
    <Loaded query={plan}>
      {(detail) => (detail.uncutPieces > 0 ? <UncutLines detail={detail} /> : <Text>{t("nothingUncut")}</Text>)}
    </Loaded>
  );
}
