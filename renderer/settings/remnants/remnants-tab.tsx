import { Button, Checkbox, Radio, SimpleGrid, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { RemnantRule } from "../../../shop/settings/remnant-rule.ts";
import type { Valuation } from "../../../shop/stock/revaluation.ts";
import { api } from "../../host/api.ts";
import {
  forgetUnsavedEdits,
  Form,
  LengthInput,
  Loaded,
  query,
  Section,
  useAction,
  useDraft,
  useStrings,
  useUnsaved,
} from "../../ui/index.ts";
import { LastRevaluation } from "./last-revaluation.tsx";
import { MarginsPicture } from "./margins-picture.tsx";
import { RevaluationDialog } from "./revaluation-dialog.tsx";
import { ValuationNotice } from "./valuation-notice.tsx";

type Draft = Record<"keep" | "hasMargins", boolean> &
  Record<"length" | "width" | "lengthMargin" | "widthMargin", number | null>;

/** What is turned off holds the usual figures, ready to be turned on. */
function draftOf({ rule: { minRemnant, remnantMargins }, usual }: Valuation): Draft {
  return {
    keep: minRemnant !== null,
    hasMargins: remnantMargins !== null,
    ...(minRemnant ?? usual.minRemnant),
    ...(remnantMargins ?? usual.remnantMargins),
  };
}

function ruleOf({ keep, hasMargins, length, width, lengthMargin, widthMargin }: Draft): RemnantRule {
  return {
    minRemnant: keep && length && width ? { length, width } : null,
    remnantMargins: keep && hasMargins ? { lengthMargin: lengthMargin ?? 0, widthMargin: widthMargin ?? 0 } : null,
  };
}

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

export function RemnantsTab(): ReactNode {
  const valuation = useQuery(query.remnants.valuation.queryOptions());
  return (
    <Loaded query={valuation}>
      {(data) => (
        <>
          <ValuationNotice />
          <RuleForm key={JSON.stringify(data.rule)} valuation={data} />
          {data.last && <LastRevaluation revaluation={data.last} />}
        </>
      )}
    </Loaded>
  );
}

function RuleForm({ valuation }: { valuation: Valuation }): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const { draft, field, change } = useDraft(draftOf(valuation));
  const update = useAction(api.settings.update, { done: t("saved"), onSuccess: forgetUnsavedEdits });
  const [proposed, setProposed] = useState<RemnantRule>();
  const rule = ruleOf(draft);
  const dirty = differ(rule, valuation.rule);
  const needsRevaluation = differ(rule.remnantMargins, valuation.rule.remnantMargins);
  const hasMargins = rule.remnantMargins !== null;
  useUnsaved(dirty);

  function save(): void {
    if (needsRevaluation) setProposed(rule);
    else update.mutate({ minRemnant: rule.minRemnant });
  }
  return (
    <>
      <Form onSubmit={save}>
        <Section title={t("whichKept")}>
          <SimpleGrid cols={2} spacing="xl">
            <Checkbox
              label={t("keep")}
              description={t("keepHint")}
              checked={draft.keep}
              onChange={(event) => change({ keep: event.currentTarget.checked })}
            />
            <SimpleGrid cols={2}>
              {(["length", "width"] as const).map((side) => (
                <LengthInput
                  key={side}
                  rounding="stock"
                  label={t(`smallest-${side}`)}
                  required={draft.keep}
                  disabled={!draft.keep}
                  {...field(side)}
                />
              ))}
            </SimpleGrid>
          </SimpleGrid>
        </Section>
        <Section title={t("worth")}>
          <SimpleGrid cols={2} spacing="xl">
            <Stack gap="sm">
              <Radio.Group
                aria-label={t("worth")}
                value={hasMargins ? "byMargins" : "byArea"}
                onChange={(value) => change({ hasMargins: value === "byMargins" })}
              >
                <Stack gap="sm">
                  {(["byMargins", "byArea"] as const).map((way) => (
                    <Radio key={way} value={way} label={t(way)} description={t(`${way}Hint`)} disabled={!draft.keep} />
                  ))}
                </Stack>
              </Radio.Group>
              {hasMargins && (
                <SimpleGrid cols={2}>
                  {(["lengthMargin", "widthMargin"] as const).map((side) => (
                    <LengthInput
                      key={side}
                      rounding="stock"
                      label={t(side)}
                      description={t(`${side}Hint`)}
                      required
                      allowZero
                      {...field(side)}
                    />
                  ))}
                </SimpleGrid>
              )}
            </Stack>
            {rule.remnantMargins && <MarginsPicture margins={rule.remnantMargins} smallest={rule.minRemnant} />}
          </SimpleGrid>
        </Section>
        <Button type="submit" w="fit-content" disabled={!dirty} loading={update.isPending}>
          {t(needsRevaluation ? "seeEffect" : "save")}
        </Button>
      </Form>
      {proposed && (
        <RevaluationDialog rule={proposed} onClose={() => setProposed(undefined)} onDone={forgetUnsavedEdits} />
      )}
    </>
  );
}
