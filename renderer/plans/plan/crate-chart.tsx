import { type ReactNode, useMemo } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { useWeightColumn } from "../../print/saw-work.tsx";
import { type Column, DataTable, Section, useStrings } from "../../ui/index.ts";
import { type Crate, cratesOf, type LayoutFacts, mostOpen } from "../layout-facts.ts";
import { useWording } from "../wording.ts";

/** A bar for each order, in a table: that sorts, exports and reads aloud, and takes a thousand orders. */
export function CrateChart({ detail, layouts }: { detail: PlanDetail; layouts: LayoutFacts[] }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const wording = useWording();
  const crates = useMemo(() => cratesOf(layouts), [layouts]);
  const weight = useWeightColumn(detail);
  const last = detail.panelCount;
  const room = detail.saw.maxOpenStacks;
  const widthOf = (panels: number): string => `${(100 * panels) / last}%`;
  const columns: Column<Crate>[] = [
    { key: "order", title: common("order"), width: 110, value: (crate) => crate.reference },
    { key: "customer", title: common("customer"), width: 190, value: (crate) => crate.customer },
    { key: "due", title: common("due"), kind: "date", width: 108, value: (crate) => crate.dueOn },
    { key: "pieces", title: common("pieces"), kind: "number", width: 76, value: (crate) => crate.pieces },
    weight,
    { key: "revenue", title: common("revenue"), kind: "money", width: 112, value: (crate) => crate.revenue },
    { key: "opens", title: t("opens"), kind: "number", width: 80, value: (crate) => crate.opens },
    {
      key: "span",
      title: t("openSpan", { last }),
      render: ({ opens, closes }) => (
        <div className="crate-track" role="img" aria-label={`${opens}–${closes}`}>
          <div style={{ marginLeft: widthOf(opens - 1), width: widthOf(closes - opens + 1) }} />
        </div>
      ),
    },
    { key: "closes", title: t("closes"), kind: "number", width: 84, value: (crate) => crate.closes },
  ];
  const hint = [t("cratesHint"), t("mostOpen", { most: mostOpen(crates) }), room !== null && t("roomFor", { room })];
  return (
    <Section title={t("cratesTitle")} hint={hint.filter(Boolean).join(" ")}>
      <DataTable
        label={t("crates")}
        exportName={`${wording.plan(detail)} ${t("crates")}`}
        rows={crates}
        columns={columns}
        rowKey={(crate) => crate.orderId}
        rowHref={(crate) => `/orders/${crate.orderId}`}
      />
    </Section>
  );
}
