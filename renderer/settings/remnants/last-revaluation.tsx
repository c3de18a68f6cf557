import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { RemnantRule } from "../../../shop/settings/remnant-rule.ts";
import type { Revaluation } from "../../../shop/stock/revaluation.ts";
import { api } from "../../host/api.ts";
import { confirm, Facts, Section, useAction, useFormat, useStrings } from "../../ui/index.ts";

/** One that changed only the rule has no movement in the ledger's list, so it can be undone here too. */
export function LastRevaluation({ revaluation }: { revaluation: Revaluation }): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const format = useFormat();
  const undo = useAction(api.ledger.undo, { done: t("undone") });
  const { entryId, at, before, after, changed, gain } = revaluation;
  const nameOf = ({ remnantMargins: margins }: RemnantRule): string =>
    margins ? t("marginsOf", { size: format.size(margins.lengthMargin, margins.widthMargin, "stock") }) : t("areaRule");

  async function askToUndo(): Promise<void> {
    const message = t("undoMessage", { rule: nameOf(before) });
    if (await confirm({ title: t("undoTitle"), message, action: t("undo") })) undo.mutate({ entryId });
  }
  return (
    <Section
      title={t("last")}
      actions={
        <Button variant="default" loading={undo.isPending} onClick={askToUndo}>
          {t("undo")}
        </Button>
      }
    >
      <Facts
        facts={[
          [t("when"), format.dateTime(at)],
          [t("ruleBefore"), nameOf(before)],
          [t("ruleAfter"), nameOf(after)],
          [t("changed"), format.number(changed)],
          [t("gain"), format.money(gain)],
        ]}
      />
    </Section>
  );
}
