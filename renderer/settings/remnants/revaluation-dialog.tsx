import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { RemnantRule } from "../../../shop/settings/remnant-rule.ts";
import type { RevaluationEffect } from "../../../shop/stock/revaluation.ts";
import { api } from "../../host/api.ts";
import { Caution, Facts, FormDialog, Loaded, notify, query, useFormat, useStrings } from "../../ui/index.ts";
import { MarginsPicture } from "./margins-picture.tsx";

interface RevaluationDialogProps {
  rule: RemnantRule;
  onClose: () => void;
  onDone?: () => void;
}

/** Shows what valuing the rack by this rule would do. Nothing changes until it is accepted. */
export function RevaluationDialog({ rule, onClose, onDone }: RevaluationDialogProps): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const preview = useQuery(query.remnants.preview.queryOptions({ input: rule, gcTime: 0 }));

  async function accept(): Promise<void> {
    const { changed, gain } = preview.data!;
    await api.remnants.revalue({ ...rule, shown: { changed, gain } });
    notify(t("revalued"));
    onDone?.();
  }
  return (
    <FormDialog
      title={t("revalueTitle")}
      action={t("accept")}
      size={700}
      disabled={!preview.data}
      onSubmit={accept}
      onClose={onClose}
    >
      <Text>{t(rule.remnantMargins ? "byMarginsHint" : "byAreaHint")}</Text>
      {rule.remnantMargins && <MarginsPicture margins={rule.remnantMargins} smallest={rule.minRemnant} />}
      <Loaded query={preview}>{(effect) => <Effect effect={effect} />}</Loaded>
    </FormDialog>
  );
}

function Effect({ effect }: { effect: RevaluationEffect }): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const format = useFormat();
  const counted = (count: number): { count: number; number: string } => ({ count, number: format.number(count) });
  const { remnants, changed, before, after, gain, worthless, plansAtSaw, reserved } = effect;
  return (
    <>
      <Facts
        card
        facts={[
          [t("changed"), t("someOf", { some: format.number(changed), all: format.number(remnants) })],
          [t("before"), format.money(before)],
          [t("after"), format.money(after)],
          [t("gain"), format.money(gain)],
        ]}
        note={worthless > 0 ? t("worthless", counted(worthless)) : undefined}
      />
      {plansAtSaw > 0 && (
        <Caution>
          {t("plansAtSaw", counted(plansAtSaw))} {reserved > 0 && t("reserved", counted(reserved))} {t("offeredLater")}
        </Caution>
      )}
      <Text size="sm" c="dimmed">
        {t("oneEntry")}
      </Text>
    </>
  );
}
