import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useParams } from "wouter";
import type { PlanDetail } from "../../shop/plans/types.ts";
import { Loaded, query } from "../ui/index.ts";

/** Loads the plan that the address names. */
export function WithPlan({ children }: { children: (detail: PlanDetail) => ReactNode }): ReactNode {
  const { id } = useParams();
  const plan = useQuery(query.plans.get.queryOptions({ input: { id: Number(id) } }));
  return <Loaded query={plan}>{children}</Loaded>;
}
