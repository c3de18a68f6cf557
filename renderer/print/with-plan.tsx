import { Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useParams } from "wouter";
import type { PlanDetail } from "../../shop/plans/types.ts";
import { Loaded, query, TextLink, useStrings } from "../ui/index.ts";

/** Loads the plan that the address names. */
export function WithPlan({ children }: { children: (detail: PlanDetail) => ReactNode }): ReactNode {
  const { id } = useParams();
  const plan = useQuery(query.plans.get.queryOptions({ input: { id: Number(id) } }));
  if (plan.data || !plan.error) return <Loaded query={plan}>{children}</Loaded>;
  return (
    <DeadEnd>
      <Loaded query={plan}>{children}</Loaded>
    </DeadEnd>
  );
}

/** These screens have no navigation around them, so a failure must bring its own way out. */
export function DeadEnd({ children }: { children: ReactNode }): ReactNode {
  const t = useStrings("screens/print");
  return (
    <Stack p="xl" align="flex-start">
      {children}
      <TextLink href="/plans">{t("goToPlans")}</TextLink>
    </Stack>
  );
}
