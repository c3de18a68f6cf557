import type { ReactNode } from "react";
import { useParams } from "wouter";
import { Page, TabLinks, useStrings } from "../ui/index.ts";
import { BuyTab } from "./buy/buy-tab.tsx";
import { CompareTab } from "./compare/compare-tab.tsx";
import { CurveTab } from "./curve-tab.tsx";
import { QuoteTab } from "./quote/quote-tab.tsx";
import { WhyNotTab } from "./why-not-tab.tsx";

const TABS = [
  { name: "quote", Tab: QuoteTab },
  { name: "buy", Tab: BuyTab },
  { name: "why-not", Tab: WhyNotTab },
  { name: "compare", Tab: CompareTab },
  { name: "panels", Tab: CurveTab },
] as const;

export default function AdviceScreen(): ReactNode {
  const t = useStrings("screens/advice");
  const { tab } = useParams<{ tab?: string }>();
  const open = TABS.find(({ name }) => name === tab) ?? TABS[0];
  return (
    <Page title={t("advice")} subtitle={t("subtitle")}>
      <TabLinks
        label={t("advice")}
        tabs={TABS.map(({ name }) => ({ href: `/advice/${name}`, label: t(name) }))}
        current={`/advice/${open.name}`}
      />
      <open.Tab />
    </Page>
  );
}
