import { Button, Group, SegmentedControl, Text } from "@mantine/core";
import { IconFileTypePdf, IconPrinter } from "@tabler/icons-react";
import { useState, type ComponentType, type ReactNode } from "react";
import { useParams } from "wouter";
import { host } from "../host/host.ts";
import { useShopPaper } from "../print/shop-paper.ts";
import { printScreen } from "../ui/print-screen.ts";
import {
  ChoiceSelect,
  DateInput,
  listAddress,
  Page,
  Problem,
  TabLinks,
  useAction,
  useFilters,
  useFormat,
  useStrings,
} from "../ui/index.ts";
import { BlocksReport } from "./blocks-report.tsx";
import { OrdersReport } from "./orders-report.tsx";
import { daysOf, PERIOD_NAMES, type Days, type PeriodName } from "./periods.ts";
import { ProfitReport } from "./profit-report.tsx";
import type { ReportProps, View } from "./report.tsx";
import "./reports.css";
import { StockReport } from "./stock-report.tsx";
import { YieldReport } from "./yield-report.tsx";

const REPORTS = {
  profit: { Report: ProfitReport, period: "twelveMonths", views: ["month", "plan", "order", "customer", "stone"] },
  yield: { Report: YieldReport, period: "twelveMonths", views: ["month", "plan", "stone"] },
  stock: { Report: StockReport, period: "thisYear", views: ["stone", "age"] },
  blocks: { Report: BlocksReport, period: "all", views: [] },
  orders: { Report: OrdersReport, period: "all", views: [] },
} satisfies Record<string, { Report: ComponentType<ReportProps>; period: PeriodName; views: View[] }>;

const REPORT_NAMES = Object.keys(REPORTS) as (keyof typeof REPORTS)[];

export default function ReportsScreen(): ReactNode {
  const t = useStrings("screens/reports");
  const format = useFormat();
  const { report } = useParams();
  const [now] = useState(() => new Date());
  const name = REPORT_NAMES.find((each) => each === report) ?? "profit";
  const { Report, period: usualPeriod } = REPORTS[name];
  const views: View[] = REPORTS[name].views;
  const { values, set } = useFilters({ by: views[0] ?? "", period: usualPeriod, from: "", to: "" });
  const view = views.find((each) => each === values.by) ?? views[0];
  const period = PERIOD_NAMES.find((each) => each === values.period) ?? usualPeriod;
  const days = daysOf(period, { from: values.from || undefined, to: values.to || undefined }, now);
  const choose = (change: Days): void => set({ period: "chosen", from: days.from ?? "", to: days.to ?? "", ...change });

  const title = view
    ? t("titleBy", { report: t(name), group: t(`by.${view}`).toLocaleLowerCase(format.locale) })
    : t(name);
  const dates =
    days.from || days.to
      ? [days.from, days.to].map((day) => (day ? format.date(day) : "…")).join(" – ")
      : t("period.all");
  const addressOf = (each: string): string => listAddress(`/reports/${each}`);
  return (
    <Page title={t("reports")} actions={<PrintButtons name={`${t(name)} ${dates}`} />}>
      <TabLinks
        label={t("reports")}
        current={addressOf(name)}
        tabs={REPORT_NAMES.map((each) => ({ href: addressOf(each), label: t(each) }))}
      />
      <Group gap="xs" className="no-print">
        <ChoiceSelect
          aria-label={t("period")}
          w={170}
          value={period}
          values={PERIOD_NAMES}
          nameOf={(each) => t(`period.${each}`)}
          onChange={(chosen) => (chosen === "chosen" ? choose({}) : set({ period: chosen, from: "", to: "" }))}
        />
        <DateInput
          aria-label={t("from")}
          w={150}
          value={days.from ?? null}
          onChange={(from) => choose({ from: from ?? "" })}
        />
        <span aria-hidden>–</span>
        <DateInput aria-label={t("to")} w={150} value={days.to ?? null} onChange={(to) => choose({ to: to ?? "" })} />
        {view && (
          <SegmentedControl
            ml="auto"
            aria-label={t("groupBy")}
            value={view}
            onChange={(by) => set({ by })}
            data={views.map((value) => ({ value, label: t(`by.${value}`) }))}
          />
        )}
      </Group>
      <Text className="print-only">{dates}</Text>
      {days.from && days.to && days.from > days.to ? (
        <Problem>{t("backwards")}</Problem>
      ) : (
        <Report key={title} title={title} days={days} view={view} />
      )}
    </Page>
  );
}

function PrintButtons({ name }: { name: string }): ReactNode {
  const t = useStrings("screens/reports");
  const paper = useShopPaper();
  const print = useAction(() => printScreen(paper));
  const savePdf = useAction(() => printScreen(paper, name));
  return (
    <>
      {host.kind === "desktop" && (
        <Button variant="default" leftSection={<IconFileTypePdf size={16} />} onClick={() => savePdf.mutate()}>
          {t("savePdf")}
        </Button>
      )}
      <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => print.mutate()}>
        {t("print")}
      </Button>
    </>
  );
}
