import { Alert, Button, Group, Text } from "@mantine/core";
import { IconHelpCircle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { formatMoney } from "../../measure/money.ts";
import { api } from "../host/api.ts";
import { confirm, query, useAction, useFormat, useStrings } from "../ui/index.ts";

/** Asked once after an upgrade, in a shop whose amounts an earlier release showed differently on different computers. */
export function DecimalsQuestion(): ReactNode {
  const t = useStrings("screens/settings");
  const format = useFormat();
  const question = useQuery(query.settings.decimalsQuestion.queryOptions()).data;
  const settle = useAction(api.settings.settleDecimals, { done: t("saved") });
  if (!question) return null;
  const { name, of, digits } = question;
  const amountWith = (currencyDigits: number): string => formatMoney(question.amount, { ...format, currencyDigits });

  async function answer(chosen: number): Promise<void> {
    const title = t("decimalsConfirm", { amount: amountWith(chosen) });
    const message = t(chosen === digits[0] ? "decimalsKeep" : "decimalsMove");
    if (await confirm({ title, message, action: t("decimalsAction") })) settle.mutate({ digits: chosen });
  }
  return (
    <Alert color="yellow" icon={<IconHelpCircle />} title={t("decimalsTitle")} flex="none">
      <Text size="sm">
        {t("decimalsWhy", { currency: format.currency })}{" "}
        {t(of === "panel" ? "decimalsOfPanel" : "decimalsOfOrder", { name })}
      </Text>
      <Group gap="xs" mt="xs">
        {digits.map((each) => (
          <Button key={each} variant="default" size="xs" onClick={() => answer(each)}>
            {amountWith(each)}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
