import { Alert, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { squareMetres } from "../../../measure/area.ts";
import type { PayingPrice, WhyNot } from "../../../shop/advice/why-not.ts";
import type { PlanDetail, PlanLine } from "../../../shop/plans/types.ts";
import { Certainty } from "../../tasks/question.tsx";
import { useFormat, useStrings } from "../../ui/index.ts";
import { linesByPiece } from "../layout-facts.ts";
import { useWording } from "../wording.ts";

interface PayingPricesProps {
  detail: PlanDetail;
  line: PlanLine;
  uncut: number;
  answer: WhyNot;
}

export function PayingPrices({ detail, line, uncut, answer: { some, all, proven } }: PayingPricesProps): ReactNode {
  const t = useStrings("screens/plans-uncut");
  const format = useFormat();
  const wording = useWording();
  const lines = linesByPiece(detail);

  function describe({ price, more, panels, displaced }: PayingPrice): ReactNode {
    const values = {
      price: format.money(price),
      rate: wording.rate(price, squareMetres(line.length, line.width)),
      more,
      count: more,
    };
    const names = displaced.flatMap(({ id, change }) => {
      const other = lines.get(id);
      return other ? `${-change} × ${wording.line(other)} (${other.reference})` : [];
    });
    return (
      <Text size="sm">
        <b>{t(price <= line.piecePrice ? "paysAlready" : more === uncut ? "allPay" : "somePay", values)}</b>{" "}
        {panels > 0 && t("morePanels", { count: panels })}{" "}
        {names.length > 0 && t("displaces", { lines: names.join(", ") })}
      </Text>
    );
  }
  return (
    <Alert color="gray" role="status" mt="xs" p="xs">
      <Stack gap={4}>
        {some && some.price !== all?.price && describe(some)}
        {all && describe(all)}
        {some && !all && proven && <Text size="sm">{t("notAllFit")}</Text>}
        {!some && <Text size="sm">{t(proven ? "noneFit" : "noneFound")}</Text>}
        {!detail.job.rules?.remnantValue && some && <Text size="sm">{t("wholeSlabs")}</Text>}
        <Certainty proven={proven} />
      </Stack>
    </Alert>
  );
}
