import { Alert, Button, Group, Text } from "@mantine/core";
import { IconInfoCircle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { RemnantRule } from "../../../shop/settings/remnant-rule.ts";
import { api } from "../../host/api.ts";
import { query, useAction, useFormat, useStrings } from "../../ui/index.ts";
import { RevaluationDialog } from "./revaluation-dialog.tsx";

/** Tells of remnants that an earlier rule valued. `withOffer`, it also offers margins to an upgraded shop. */
export function ValuationNotice({ withOffer }: { withOffer?: boolean }): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const format = useFormat();
  const valuation = useQuery(query.remnants.valuation.queryOptions()).data;
  const decline = useAction(() => api.remnants.declineMargins(), { done: t("declined") });
  const [proposed, setProposed] = useState<RemnantRule>();
  if (!valuation) return null;

  const { rule, usual, outOfLine } = valuation;
  const isOffer = withOffer && valuation.isOffered;
  return (
    <>
      {(isOffer || outOfLine > 0) && (
        <Alert color="gray" icon={<IconInfoCircle />} py="xs" flex="none" role="status" className="no-print">
          <Group gap="xs" wrap="nowrap">
            <Text size="sm" flex={1}>
              {isOffer ? t("offer") : t("outOfLine", { count: outOfLine, number: format.number(outOfLine) })}
            </Text>
            <Button
              variant="default"
              size="xs"
              onClick={() => setProposed(isOffer ? { ...rule, remnantMargins: usual.remnantMargins } : rule)}
            >
              {t("seeEffect")}
            </Button>
            {isOffer && (
              <Button variant="default" size="xs" onClick={() => decline.mutate()}>
                {t("decline")}
              </Button>
            )}
          </Group>
        </Alert>
      )}
      {proposed && <RevaluationDialog rule={proposed} onClose={() => setProposed(undefined)} />}
    </>
  );
}
