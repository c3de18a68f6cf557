import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { sumBy } from "../../../measure/sum.ts";
import type { JudgedOffer, Shortage, ShortLine } from "../../../shop/advice/shortfall.ts";
import { useWording } from "../../plans/wording.ts";
import { type Column, DataTable, Section, TextLink, useFormat, useStrings } from "../../ui/index.ts";

export function ShortageCard({ shortage }: { shortage: Shortage }): ReactNode {
  const t = useStrings("screens/advice-buy");
  const format = useFormat();
  const { lines, offers, remnantValue } = shortage;
  const short = sumBy(lines, (line) => line.short);
  const uncovered = sumBy(lines, (line) => line.uncovered);
  const cover = t("cover", {
    cost: format.money(sumBy(offers, (offer) => offer.take * offer.cost)),
    revenue: format.money(sumBy(lines, (line) => (line.short - line.uncovered) * line.piecePrice)),
  });
  return (
    <Section title={format.material(shortage)}>
      <Text>
        {t("short", { count: short })} <b>{uncovered === short ? t("noCover") : cover}</b>{" "}
        {remnantValue > 0 && `${t("comesBack", { worth: format.money(remnantValue) })} `}
        {uncovered > 0 && uncovered < short && t("uncovered", { count: uncovered })}
      </Text>
      {offers.length > 0 && (
        <OfferTable offers={offers.toSorted((a, b) => b.take - a.take)} name={format.material(shortage)} />
      )}
      {offers.length > 0 && (
        <Text size="xs" c="dimmed">
          {t("oneMoreHint")}
        </Text>
      )}
      <ShortLineTable lines={lines} />
    </Section>
  );
}

function OfferTable({ offers, name }: { offers: JudgedOffer[]; name: string }): ReactNode {
  const t = useStrings("screens/advice-buy");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const source = ({ block }: JudgedOffer): string => (block ? t("sawBlock", { number: block.number }) : t("buySlabs"));
  const columns: Column<JudgedOffer>[] = [
    {
      key: "source",
      title: t("source"),
      value: source,
      render: (offer) =>
        offer.block ? (
          <>
            <TextLink href={`/stock/block/${offer.block.id}`}>{source(offer)}</TextLink> ·{" "}
            {t("blockFacts", { panels: offer.block.panels, cost: format.money(offer.block.cost) })}
          </>
        ) : (
          source(offer)
        ),
    },
    {
      key: "size",
      title: common("size"),
      width: 180,
      value: (offer) => format.size(offer.length, offer.width, "stock"),
    },
    { key: "cost", title: t("costEach"), kind: "money", width: 110, value: (offer) => offer.cost },
    { key: "take", title: t("take"), kind: "number", width: 110, value: (offer) => offer.take },
    { key: "total", title: t("total"), kind: "money", width: 120, value: (offer) => offer.take * offer.cost },
    {
      key: "oneMore",
      title: t("oneMore"),
      kind: "money",
      width: 150,
      value: ({ worth, cost }) => (worth === null ? null : worth - cost),
    },
  ];
  return (
    <DataTable
      label={`${t("source")}: ${name}`}
      exportName={name}
      rows={offers}
      columns={columns}
      rowKey={(_, index) => index}
    />
  );
}

function ShortLineTable({ lines }: { lines: ShortLine[] }): ReactNode {
  const t = useStrings("screens/advice-buy");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  const columns: Column<ShortLine>[] = [
    { key: "order", title: common("order"), value: (line) => line.reference },
    { key: "piece", title: common("piece"), value: wording.line },
    { key: "size", title: common("size"), value: (line) => format.size(line.length, line.width, "cut") },
    { key: "due", title: common("due"), kind: "date", value: (line) => line.dueOn },
    { key: "short", title: t("shortColumn"), kind: "number", width: 120, value: (line) => line.short },
    { key: "uncovered", title: t("uncoveredColumn"), kind: "number", width: 150, value: (line) => line.uncovered },
  ];
  return (
    <DataTable
      label={t("shortLines")}
      maxHeight={220}
      rows={lines}
      columns={columns}
      rowKey={(line) => line.lineId}
      rowHref={(line) => `/orders/${line.orderId}`}
    />
  );
}
