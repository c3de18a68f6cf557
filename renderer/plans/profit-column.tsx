import { useQuery } from "@tanstack/react-query";
import type { PlanSummary } from "../../shop/plans/types.ts";
import { type Column, query, useFormat, useStrings } from "../ui/index.ts";
import { profitShown, profitWithRemnants } from "./figures.ts";

/** Once a shop counts remnants, a plan from before is marked: its figure is not of the same kind as its neighbours'. */
export function useProfitColumn(): Column<PlanSummary> {
  const t = useStrings("screens/plans-detail");
  const format = useFormat();
  const isRuleOn = Boolean(useQuery(query.settings.get.queryOptions()).data?.remnantMargins);
  return {
    key: "profit",
    title: t("profit"),
    kind: "money",
    width: 132,
    value: profitShown,
    render: (plan) =>
      isRuleOn && !plan.countsRemnants && plan.remnantValue > 0 ? (
        <abbr title={t("wholeMark", { profit: format.money(profitWithRemnants(plan)) })}>
          {format.money(plan.profit)}
        </abbr>
      ) : (
        format.money(profitShown(plan))
      ),
  };
}
